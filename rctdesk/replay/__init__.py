"""From a plan to the scene at any time, and why each machine does what it does. No Qt."""

from rctdesk.replay.activity import Activity, Machine, Reason
from rctdesk.replay.replay import Replay
from rctdesk.replay.scene import BoxState, CraneState, Hoist, Position, Rest, Scene, TruckState

__all__ = [
    "Activity",
    "BoxState",
    "CraneState",
    "Hoist",
    "Machine",
    "Position",
    "Reason",
    "Replay",
    "Rest",
    "Scene",
    "TruckState",
]
