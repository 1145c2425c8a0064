"""What is said about a plan: its figures, and cautions."""
