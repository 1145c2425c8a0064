"""RCT Desk: the desktop app and its commands. Nothing in here is public Python API."""
