"""The Plan workspace: open a train, solve it, replay the plan."""
