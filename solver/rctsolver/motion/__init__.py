"""How cranes and trucks move, for Python code. `timing/motion.py` says the same for kernels."""
