"""Studies: one train solved again and again under other settings, to answer a question. No Qt."""
