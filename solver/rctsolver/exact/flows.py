"""The flow relaxation: who moves what, and how far machines must then travel, without a clock.

Every valid plan gives a solution that costs no more than its rank, so the least cost is a bound.
"""

from collections.abc import Iterator
from itertools import pairwise, permutations

from rctsolver.exact.linear import LinearProgram, Terms, each, scaled
from rctsolver.exact.makespan import least_makespan_s
from rctsolver.exact.tour import Tour
from rctsolver.exact.work import PossibleTask, PossibleWork
from rctsolver.motion.trucks import drive_s

_MOST_RELEASES = 6


class Flows:
    """With `trolley`, it is larger and also knows how long the trolley takes between tasks."""

    def __init__(self, work: PossibleWork, program: LinearProgram, *, trolley: bool) -> None:
        self.work, self.program = work, program
        spots = [*work.homes, *(stop.spot for stop in work.stops.values())]
        self.slots = sorted({spot.slot for spot in spots})
        self.tours = [
            Tour(work, self.program, crane, self.slots, trolley=trolley)
            for crane in range(len(work.homes))
        ]
        self._makespan = self.program.variable(least_makespan_s(work))
        self.program.charge([(self._makespan, 1)], work.rates.makespan_s)
        self.workloads: list[Terms] = []
        self.splits: dict[int, int] = {}
        self.trucks_busy_s: Terms = []
        """All their driving and lifts."""
        self._loops: list[int] = []
        self._choose_modes()
        for crane in range(len(self.tours)):
            self._charge_crane(crane)
        if self.splits:
            self._charge_trucks()
        self._charge_shortfall()

    def whole_numbers(self) -> list[list[int]]:
        """Variables that no plan makes fractional, kind by kind. It adds those that are counts.

        How far each crane goes comes first, since that settles the most.
        """
        total, tours = self.program.total, self.tours
        return [
            [passed for tour in tours for passed in tour.reach],
            [done for tour in tours for done in tour.does.values()],
            list(self.splits.values()),
            self._loops,
            [total(each(self.splits.values()))],
            [total(each(tour.does.values())) for tour in tours],
        ]

    def _charge_shortfall(self) -> None:
        terminal, program = self.work.terminal, self.program
        shortfall = [(program.variable(), 1.0)]
        program.charge(shortfall, self.work.rates.shortfall_slot)
        for one, other in permutations(self.workloads, 2):
            program.at_least(one + shortfall, scaled(other, terminal.objective.balance_target))

    def _done(self, task: PossibleTask) -> Terms:
        return each(self.tours[crane].does[task] for crane in task.cranes)

    def _choose_modes(self) -> None:
        program = self.program
        for index, move in enumerate(self.work.moves):
            if not move.may_split:
                program.equal(self._done(move.direct), [], 1)
                continue
            split = self.splits[index] = program.variable(0, 1)
            program.equal([*self._done(move.direct), (split, 1)], [], 1)
            for half in move.to_truck, move.from_truck:
                program.equal(self._done(half), [(split, 1)])
            for crane in sorted({*move.to_truck.cranes} & {*move.from_truck.cranes}):
                does = self.tours[crane].does
                program.at_least([(split, 1)], each([does[move.to_truck], does[move.from_truck]]))

    def _charge_crane(self, crane: int) -> None:
        program, work, tour = self.program, self.work, self.tours[crane]
        loaded_aside, empty_aside = program.variable(), program.variable()
        program.at_least(each([loaded_aside, empty_aside]), list(self._pushed_slots(crane)))
        loaded, empty = [*tour.loaded, (loaded_aside, 1)], [*tour.empty, (empty_aside, 1)]
        program.charge(loaded, work.rates.loaded_slot)
        program.charge(empty, work.rates.empty_slot)
        factor = work.terminal.objective.loaded_distance_factor
        self.workloads.append(scaled(loaded, factor) + empty)

        program.at_least([(self._makespan, 1)], tour.busy_s)
        ready = sorted({move.ready_s for move in work.problem.moves} - {0})
        for ready_s in ready[:: -(-len(ready) // _MOST_RELEASES) or 1]:
            later = [
                (done, task.work_s)
                for task, done in tour.does.items()
                if work.earliest_s[task.pick.event] >= ready_s
            ]
            program.at_least([(self._makespan, 1)], later, ready_s)

    def _pushed_slots(self, crane: int) -> Iterator[tuple[int, float]]:
        """Where another crane passes this one's home, this one must get out of its way and back."""
        program, home = self.program, self.work.homes[crane].slot
        for stretch, (start, end) in enumerate(pairwise(self.slots)):
            pushers = self.tours[:crane] if start >= home else self.tours[crane + 1 :]
            if pushers:
                pushed = program.variable(0, 1)
                passes = each([pushed, self.tours[crane].crossings[stretch]])
                for other in pushers:
                    program.at_least(passes, [(other.reach[stretch], 1)])
                yield pushed, 2 * (end - start)

    def _charge_trucks(self) -> None:
        """Trucks drive whole loops, and wait at least while they are loaded and unloaded."""
        program, work, rates = self.program, self.work, self.work.rates
        terminal, trucks = work.terminal, work.terminal.trucks
        loops = program.variable(0, 2 * len(self.splits) + trucks.count)
        self._loops.append(loops)
        for needs in work.loop_needs():
            program.at_least([(loops, 1)], [(self.splits[i], n) for i, n in needs.items()])
        loaded_m = [(split, work.moves[i].haul_m) for i, split in self.splits.items()]
        lifts_s = [(split, work.moves[i].truck_lifts_s) for i, split in self.splits.items()]
        empty_m = [(loops, terminal.loop_m), *scaled(loaded_m, -1)]
        program.charge(loaded_m, rates.truck_loaded_m)
        program.charge(empty_m, rates.truck_empty_m)
        program.charge(lifts_s, rates.truck_waiting_s)

        fleet_s = [(self._makespan, float(trucks.count))]
        busy_s = lifts_s + scaled(loaded_m, drive_s(terminal, 1, loaded=True))
        program.at_least(fleet_s, busy_s)
        homeward_s = trucks.count * drive_s(terminal, terminal.loop_m, loaded=False)
        self.trucks_busy_s = busy_s + scaled(empty_m, drive_s(terminal, 1, loaded=False))
        program.at_least(fleet_s, self.trucks_busy_s, -homeward_s)
