"""Work that runs in a thread while the window stays responsive."""
