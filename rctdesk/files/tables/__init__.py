"""Files and pasted text as tables of the text that a person sees in them.

Nothing here knows what a table lists. The caller's `HeadingScore` settles separator and encoding.
"""
