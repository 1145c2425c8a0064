"""Samples, lessons, icons and translations, installed as `rctdesk.resources`."""
