"""From a plan to the scene at any time, and why each machine does what it does. No Qt."""

from rctdesk.replay.activity import Activity, DelayReason, Machine
from rctdesk.replay.replay import Replay
from rctdesk.replay.scene import (
    BoxState,
    CraneState,
    Hoist,
    RestingPlace,
    Scene,
    ScenePosition,
    TruckState,
)

__all__ = [
    "Activity",
    "BoxState",
    "CraneState",
    "DelayReason",
    "Hoist",
    "Machine",
    "Replay",
    "RestingPlace",
    "Scene",
    "ScenePosition",
    "TruckState",
]
