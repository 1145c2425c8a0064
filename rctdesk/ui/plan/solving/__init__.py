"""The Solve button and its options."""
