"""The manifest as a table, with its faults and warnings."""
