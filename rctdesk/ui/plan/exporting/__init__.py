"""Work lists, pictures and videos, from the window."""
