"""The seeds that a user may choose."""

LAST_SEED = 2**31 - 1
"""The largest whole number that Qt's fields and CP-SAT take."""
