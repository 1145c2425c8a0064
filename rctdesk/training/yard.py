"""The small terminal where lessons and the dispatch game take place."""

from rctsolver.model import Cranes, Layout, Objective, Terminal, Trucks

TRAINING_YARD = Terminal(
    layout=Layout(railcars=20, bays=20, rows=3, stop_position=1),
    cranes=Cranes(homes=(4, 17), safety_gap_slots=2.0),
    trucks=Trucks(count=1, home=20),
    objective=Objective(balance_target=0.0),
)
"""Dalian's machines. Each bay is beside the railcar of its number, and the gap is easy to see."""
