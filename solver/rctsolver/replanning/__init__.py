"""Planning the rest of a train when part of it is done or decided."""
