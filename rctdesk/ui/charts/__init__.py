"""Charts of a plan and of the search for it."""
