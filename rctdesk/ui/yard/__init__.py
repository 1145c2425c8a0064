"""The terminal, drawn. `painter` needs no widget; `view` is the widget."""
