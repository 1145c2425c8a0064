"""Re-plan from here: say what went wrong at a moment of the replay, and get a new plan."""
