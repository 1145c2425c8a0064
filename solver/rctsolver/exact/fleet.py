"""The CP-SAT model's trucks. They are alike, so it links hauls into rounds and names no truck."""

import math
from collections.abc import Iterator

from ortools.sat.python.cp_model import (
    CpModel,
    CpSolverSolutionCallback,
    IntVar,
    LinearExpr,
)

from rctsolver.exact.clock import TICKS, Amount, TickClock
from rctsolver.exact.routes import Route
from rctsolver.exact.work import PossibleWork
from rctsolver.motion.cranes import travel_s
from rctsolver.motion.trucks import drive_m, drive_s

_ROUNDING = 3
"""Ticks by which a wait may seem longer than it is, being a difference of rounded times."""


class Fleet:
    def __init__(
        self, model: CpModel, work: PossibleWork, clock: TickClock, splits: dict[int, IntVar]
    ) -> None:
        self._model, self._work, self._clock, self._splits = model, work, clock, splits
        self.links = {
            (before, after): model.new_bool_var("")
            for before in (None, *splits)
            for after in (None, *splits)
            if before != after
        }
        """Whether a truck hauls one container and next the other. None is the trucks' home."""
        self._arrivals = {index: model.new_int_var(0, TICKS, "") for index in splits}
        self._link_hauls()
        self.loops = self._count_loops()
        self._time_hauls()
        self.waiting = self._count_waiting()

    def rounds(self, solution: CpSolverSolutionCallback) -> Iterator[list[int]]:
        """The containers of each truck that is used, in order."""
        taken = [link for link, literal in self.links.items() if solution.boolean_value(literal)]
        following = dict(taken)
        for haul in (after for before, after in taken if before is None):
            hauls = []
            while haul is not None:
                hauls.append(haul)
                haul = following[haul]
            yield hauls

    def crane_waits(self, routes: list[Route]) -> Iterator[IntVar]:
        model, work, clock = self._model, self._work, self._clock
        unloading = {}
        for index, split in self._splits.items():
            move = work.moves[index]
            pick, drop = move.to_truck.pick, move.to_truck.drop
            wait = model.new_int_var(0, TICKS, "")
            there = clock.after(pick, travel_s(work.terminal, pick.spot, drop.spot))
            model.add(wait >= self._arrivals[index] - there - _ROUNDING).only_enforce_if(split)
            yield wait
            wait = model.new_int_var(0, TICKS, "")
            unloading[move.from_truck.pick] = wait, clock.after(drop, work.haul_s(move))
            yield wait
        for route in routes:
            for leg in route.legs:
                if leg.end in unloading:
                    (wait, arrival), lag_s = unloading[leg.end], route.travel_s(leg)
                    there = clock.after(leg.start, lag_s) if leg.start else clock.ticks(lag_s)
                    model.add(wait >= arrival - there - _ROUNDING).only_enforce_if(leg.taken)

    def _ends(self, before: int | None, after: int | None) -> tuple[float, float]:
        home, moves = self._work.terminal.trucks.home, self._work.moves
        return (
            home if before is None else moves[before].direct.drop.spot.slot,
            home if after is None else moves[after].direct.pick.spot.slot,
        )

    def _empty_s(self, before: int | None, after: int | None) -> float:
        terminal = self._work.terminal
        return drive_s(terminal, drive_m(terminal, *self._ends(before, after)), loaded=False)

    def _link_hauls(self) -> None:
        """Time rules out a round that does not start from home."""
        model, used = self._model, sum(self.links[None, index] for index in self._splits)
        model.add(used <= self._work.terminal.trucks.count)
        for index, split in self._splits.items():
            others = [other for other in (None, *self._splits) if other != index]
            model.add(sum(self.links[other, index] for other in others) == split)
            model.add(sum(self.links[index, other] for other in others) == split)
            model.add(used >= split)

    def _count_loops(self) -> IntVar:
        """A truck that ends where it began has driven one loop for each use of the return road."""
        model, terminal, moves = self._model, self._work.terminal, self._work.moves
        loops = model.new_int_var(0, 2 * len(self._splits) + terminal.trucks.count, "")
        drives = [(self._ends(*link), linked) for link, linked in self.links.items()]
        for index, split in self._splits.items():
            task = moves[index].direct
            drives.append(((task.pick.spot.slot, task.drop.spot.slot), split))
        model.add(loops == LinearExpr.sum([x for (start, end), x in drives if start < end]))
        for needs in self._work.loop_needs():
            model.add(loops >= sum(count * self._splits[i] for i, count in needs.items()))
        return loops

    def _time_hauls(self) -> None:
        model, moves, clock = self._model, self._work.moves, self._clock
        for (before, after), linked in self.links.items():
            if after is not None:
                way_s = self._empty_s(before, after)
                there: Amount = clock.ticks(way_s)
                if before is not None:
                    there = clock.after(moves[before].from_truck.pick, way_s)
                model.add(self._arrivals[after] >= there).only_enforce_if(linked)
        for index, split in self._splits.items():
            move = moves[index]
            drop, pick = move.to_truck.drop, move.from_truck.pick
            model.add(clock.start(drop) >= self._arrivals[index]).only_enforce_if(split)
            delivered = clock.after(drop, self._work.haul_s(move))
            model.add(clock.start(pick) >= delivered).only_enforce_if(split)

    def _count_waiting(self) -> IntVar:
        """When the trucks' last lifts end, less their driving until then."""
        model, work, clock = self._model, self._work, self._clock
        drives = [
            (self._empty_s(*link), x) for link, x in self.links.items() if link[1] is not None
        ]
        drives += [(work.haul_s(work.moves[index]), x) for index, x in self._splits.items()]
        most = TICKS * work.terminal.trucks.count
        finishing, waiting = model.new_int_var(0, most, ""), model.new_int_var(0, most, "")
        lengths = [math.ceil(seconds / clock.tick_s) + 1 for seconds, _ in drives]
        driving = LinearExpr.weighted_sum([x for _, x in drives], lengths)
        finishes, lifting = [], []
        for index, split in self._splits.items():
            move = work.moves[index]
            finishes.append(model.new_int_var(0, TICKS, ""))
            end = clock.after(move.from_truck.pick)
            model.add(finishes[-1] >= end).only_enforce_if(self.links[index, None])
            model.add(finishing >= end).only_enforce_if(split)
            lifting.append(clock.ticks(move.truck_lifts_s) * split)
        model.add(finishing >= sum(finishes))
        model.add(waiting >= finishing - driving)
        model.add(waiting >= sum(lifting))
        return waiting
