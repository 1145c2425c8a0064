"""Changing the open train: its manifest, terminal, crane areas and plan."""
