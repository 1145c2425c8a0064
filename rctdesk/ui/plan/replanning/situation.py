"""A plan at the moment when something goes wrong."""

from dataclasses import dataclass
from functools import cached_property

from rctdesk.formatting import clock_time
from rctdesk.replay import Replay
from rctsolver import Container
from rctsolver.model import Place, RailPlace


@dataclass(frozen=True)
class Situation:
    replay: Replay
    at_s: float

    @classmethod
    def at(cls, replay: Replay, time_s: float) -> "Situation":
        """The time is moved up to the plan's last re-plan, since the work before that is done."""
        return cls(replay, max([time_s, *replay.plan.replanned_at_s]))

    @cached_property
    def waiting(self) -> list[Container]:
        """The containers that no crane has begun to pick, the next one first."""
        left = [box for box in self.replay.problem.containers if self.pick_s(box.id) >= self.at_s]
        return sorted(left, key=lambda box: self.pick_s(box.id))

    def pick_s(self, container_id: str) -> float:
        return self.replay.lifts_of(container_id)[0].start_s

    def time(self, seconds: float) -> str:
        return clock_time(seconds, self.replay.problem.train.start_time)

    def free_railcar(self, direction: str) -> tuple[int, int]:
        """The first track and railcar that is free for one more load or discharge, else (1, 1)."""
        layout, waiting = self.replay.terminal.layout, {box.id for box in self.waiting}
        used: list[Place] = []
        for move in self.replay.moves.values():
            if direction == "discharge":
                used.append(move.origin)
            if direction == "load" or move.container not in waiting:
                used.append(move.destination)
        taken = {(at.track, at.railcar) for at in used if isinstance(at, RailPlace)}
        places = (
            (track, railcar)
            for track in range(1, layout.tracks + 1)
            for railcar in range(1, layout.railcars + 1)
        )
        return next((place for place in places if place not in taken), (1, 1))
