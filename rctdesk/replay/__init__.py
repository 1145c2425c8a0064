"""A plan as a scene at any moment, and why each machine does what it does."""
