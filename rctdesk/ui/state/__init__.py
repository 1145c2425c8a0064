"""What the workspaces share: the open document, its autosave, and the settings."""
