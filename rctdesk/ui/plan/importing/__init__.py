"""The preview that shows how a manifest was read, and lets the user mend it."""
