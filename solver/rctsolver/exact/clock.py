"""Lift times for CP-SAT, in whole ticks, and the rules that bind them whoever lifts."""

import math

from ortools.sat.python.cp_model import CpModel, IntVar, LinearExpr

from rctsolver.exact.makespan import least_makespan_s
from rctsolver.exact.work import PossibleWork, Stop
from rctsolver.model import Spot
from rctsolver.motion.cranes import travel_s
from rctsolver.motion.trucks import drive_s

TICKS = 2**24

Amount = LinearExpr | int


class TickClock:
    """Rounding a valid plan's times down keeps every lag that was rounded down too."""

    def __init__(self, model: CpModel, work: PossibleWork, most_rank: float) -> None:
        self._model, self._work = model, work
        horizon_s = _serial_s(work)
        if work.rates.makespan_s > 0:
            horizon_s = min(horizon_s, most_rank / work.rates.makespan_s)
        self.tick_s = (horizon_s + 1e-3) / TICKS
        self.makespan = model.new_int_var(self.ticks(least_makespan_s(work)), TICKS, "")
        self.starts = {
            event: model.new_int_var(min(self.ticks(work.earliest_s[event]), TICKS), TICKS, "")
            for event in work.stops
        }
        for earlier, later in work.order:
            model.add(self.starts[later] >= self.after(work.stops[earlier]))
        for move in work.moves:
            model.add(self.makespan >= self.after(move.direct.drop))

    def train_done(self, latest_s: float) -> IntVar:
        """When the last lift at the train ends, which must be by `latest_s`."""
        done = self._model.new_int_var(0, math.ceil(min(TICKS, latest_s / self.tick_s)), "")
        for stop in self._work.at_train:
            self._model.add(done >= self.after(stop))
        if all(move.destination.kind == "rail" for move in self._work.problem.moves):
            self._model.add(
                done >= self.makespan
            )  # implied, but the finish time has the tighter bounds
        return done

    def ticks(self, seconds: float) -> int:
        # A hair less, so that the error of floating point never rounds a lag up.
        return max(0, math.floor(seconds / self.tick_s - 1e-6))

    def start(self, stop: Stop) -> Amount:
        return self.starts[stop.event]

    def after(self, stop: Stop, lag_s: float = 0.0) -> Amount:
        """`lag_s` after the lift ends."""
        return self.starts[stop.event] + self.ticks(stop.duration_s + lag_s)


def _serial_s(work: PossibleWork) -> float:
    """Time enough for one lift after another, each with the longest journey before it."""
    terminal, layout = work.terminal, work.terminal.layout
    corners = (
        Spot(1, layout.track_y_m(layout.tracks)),
        Spot(layout.last_slot, layout.row_y_m(layout.rows)),
    )
    journey_s = travel_s(terminal, *corners)
    if terminal.trucks.count:
        loops_s = (drive_s(terminal, terminal.loop_m, loaded=loaded) for loaded in (True, False))
        journey_s = max(journey_s, *loops_s)
    ready_s = max(move.ready_s for move in work.problem.moves)
    return ready_s + sum(stop.duration_s + journey_s for stop in work.stops.values())
