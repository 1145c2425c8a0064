"""Reading and writing manifests, terminals and plans."""
