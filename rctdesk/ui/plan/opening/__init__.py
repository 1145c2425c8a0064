"""The welcome page, and opening and saving files."""
