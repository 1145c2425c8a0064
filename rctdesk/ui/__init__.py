"""The window, and the drawing that it shares with pictures and videos."""
