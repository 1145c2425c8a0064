"""Lessons: reading their files, and staging them on the model. Only staging needs the kernel."""
