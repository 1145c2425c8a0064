"""Plans gantry cranes and trucks."""
