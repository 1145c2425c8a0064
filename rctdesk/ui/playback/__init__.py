"""The clock and the selection that views share, and the controls for them."""
