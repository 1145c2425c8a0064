"""A plan as something to watch: the scene at any time, and each machine's activities."""

from bisect import bisect_right
from dataclasses import replace
from functools import cached_property

from rctdesk.replay.activity import INSTANT_S, Activity, Machine
from rctdesk.replay.crane_activities import crane_activities
from rctdesk.replay.crane_motion import CraneMotion, change_of_hands_s
from rctdesk.replay.delay_analysis import DelayAnalysis
from rctdesk.replay.scene import BoxState, BoxStatus, CraneState, RestingPlace, Scene, TruckState
from rctdesk.replay.stowage import Stowage
from rctdesk.replay.truck_motion import TruckMotion
from rctsolver.model import Areas, Container, Lift, Move, MoveKey, Objectives, Plan, Problem


class Replay:
    """Never changes once made, so threads may share it.

    The plan may be unfinished: containers may have no lifts, or be left on a truck or spreader.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan, self.problem, self.terminal = plan, plan.problem, plan.problem.terminal
        self._lifts = plan.lifts_by_move()
        self.moves = _moves_as_made(plan, self._lifts)
        """Between the places that the plan chose; by container, in manifest order."""
        self.stowage = Stowage(plan, self.moves, self._lifts)
        self._cranes = {
            number: CraneMotion(plan, number, self.stowage)
            for number in range(1, self.terminal.cranes.count + 1)
        }
        self._trucks = {
            number: TruckMotion(plan, number) for number in range(1, self.terminal.trucks.count + 1)
        }
        self.duration_s = max(
            [self.home_s(Machine("crane", number)) for number in self._cranes]
            + [self.home_s(Machine("truck", number)) for number in self._trucks]
        )
        """Until every machine is home: a little longer than the finish time."""
        self._activities = self._all_activities()
        self._container_lifts: dict[str, list[Lift]] = {
            box.id: [] for box in self.problem.containers
        }
        for key in self.moves:
            self._container_lifts[key.container] += self._lifts[key]
        self._changes_of_hands_s = [
            [change_of_hands_s(plan, lift) for lift in self.lifts_of(container.id)]
            for container in self.problem.containers
        ]
        self._standing = [self._standing_states(box) for box in self.problem.containers]

    @classmethod
    def unplanned(cls, problem: Problem) -> "Replay":
        """The terminal before any work, for a train that has no plan yet."""
        paths = tuple(((0.0, float(home)),) for home in problem.terminal.cranes.homes)
        nothing = Objectives(1.0, 0.0, 0.0, 0.0, 0.0)
        return cls(Plan(problem=problem, lifts=(), crane_paths=paths, objectives=nothing))

    @property
    def machines(self) -> tuple[Machine, ...]:
        """Cranes, then trucks."""
        return tuple(self._activities)

    @cached_property
    def areas(self) -> Areas | None:
        return self.plan.working_areas() if self.plan.lifts else self.plan.areas

    @cached_property
    def event_times(self) -> tuple[float, ...]:
        """The start, the end, and each time at which a crane turns to something else."""
        starts = {
            activity.start_s
            for number in self._cranes
            for activity in self.activities(Machine("crane", number))
        }
        times = sorted({0.0, self.duration_s, *starts})
        following = [*times[1:], float("inf")]
        return tuple(a for a, b in zip(times, following, strict=True) if b - a > INSTANT_S)

    def home_s(self, machine: Machine) -> float:
        """When it is back home for good."""
        if machine.kind == "crane":
            return self._cranes[machine.number].legs[-1].end_s
        return self._trucks[machine.number].end_s

    def activities(self, machine: Machine) -> tuple[Activity, ...]:
        """In order and without gaps, from 0 to `duration_s`."""
        return self._activities[machine]

    def activity_at(self, machine: Machine, time_s: float) -> Activity:
        activities = self._activities[machine]
        begun = bisect_right(activities, time_s, key=lambda activity: activity.start_s)
        return activities[max(begun - 1, 0)]

    def lifts_of(self, container_id: str) -> list[Lift]:
        """Those of all its moves, in order."""
        return self._container_lifts.get(container_id, [])

    def lifts_of_move(self, move: MoveKey) -> list[Lift]:
        return self._lifts.get(move, [])

    def cranes_of(self, move: MoveKey) -> tuple[int, ...]:
        """One crane for a direct move, two for a split move, none if it is not planned."""
        return tuple(lift.crane for lift in self.lifts_of_move(move) if lift.action == "pick")

    @cached_property
    def truck_rides(self) -> list[tuple[Lift, Lift]]:
        """For each split move, the drop on the truck and the pick from it."""
        moves = map(self.lifts_of_move, self.moves)
        return [(lifts[1], lifts[2]) for lifts in moves if len(lifts) > 2]

    def scene(self, time_s: float) -> Scene:
        time_s = min(max(time_s, 0.0), self.duration_s)
        positions = {number: crane.position(time_s) for number, crane in self._cranes.items()}
        poses = {number: truck.pose(time_s) for number, truck in self._trucks.items()}
        on_crane: dict[int, str] = {}
        on_truck: dict[int, str] = {}
        boxes = []
        for changes_s, standing in zip(self._changes_of_hands_s, self._standing, strict=True):
            made = bisect_right(changes_s, time_s)
            if not made:
                boxes.append(standing[0])
                continue
            container = standing[0].container
            lift = self._container_lifts[container.id][made - 1]
            move = standing[lift.move_number - 1].move
            if lift.action == "pick":
                on_crane[lift.crane] = container.id
                at = positions[lift.crane]
                boxes.append(BoxState(container, move, "moving", "crane", at, carrier=lift.crane))
            elif lift.truck is not None:
                on_truck[lift.truck] = container.id
                at = poses[lift.truck][0]
                boxes.append(BoxState(container, move, "moving", "truck", at, carrier=lift.truck))
            else:
                boxes.append(standing[lift.move_number])
        cranes = tuple(
            CraneState(
                number,
                positions[number],
                crane.hoist(time_s),
                on_crane.get(number),
                self.activity_at(Machine("crane", number), time_s),
            )
            for number, crane in self._cranes.items()
        )
        trucks = tuple(
            TruckState(n, *pose, on_truck.get(n), self.activity_at(Machine("truck", n), time_s))
            for n, pose in poses.items()
        )
        return Scene(time_s, cranes, trucks, tuple(boxes))

    def _standing_states(self, container: Container) -> list[BoxState]:
        """Before its first move, and after each."""

        def state(move: Move, status: BoxStatus, rest: RestingPlace) -> BoxState:
            return BoxState(container, move, status, rest.kind, rest.position, rest)

        moves = [self.moves[move.key] for move in self.problem.moves_of(container.id)]
        waiting = [state(move, "waiting", self.stowage.origin(move.key)) for move in moves]
        return [*waiting, state(moves[-1], "done", self.stowage.destination(moves[-1].key))]

    def _all_activities(self) -> dict[Machine, tuple[Activity, ...]]:
        plan, until_s = self.plan, self.duration_s
        analysis = DelayAnalysis(plan, [d for truck in self._trucks.values() for d in truck.drives])
        activities = {
            Machine("crane", number): crane_activities(plan, number, crane.legs, analysis, until_s)
            for number, crane in self._cranes.items()
        }
        for number, truck in self._trucks.items():
            activities[Machine("truck", number)] = truck.activities(until_s)
        return activities


def _moves_as_made(plan: Plan, lifts: dict[MoveKey, list[Lift]]) -> dict[MoveKey, Move]:
    """A move may end at any of its destinations, and its container goes on from there."""
    moves = {}
    for container in plan.problem.containers:
        listed = plan.problem.moves_of(container.id)
        origin = listed[0].origin
        for move in listed:
            own = lifts[move.key]
            is_bound = bool(own) and own[-1].step >= 2  # a lift at its destination has been made
            end = plan.place_of(own[-1]) if is_bound else move.destination
            moves[move.key] = replace(move, origin=origin, destinations=(end,))
            origin = end
    return moves
