"""Reading and saving files safely, and plans as JSON."""
