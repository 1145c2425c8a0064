"""The same train under other conditions. Each raises `InputError` if those cannot exist."""

from dataclasses import replace

from rctdesk.formatting import sentences
from rctsolver.i18n import tr
from rctsolver.model import UNPLACED, Layout, Problem, Terminal, Trucks
from rctsolver.motion.cranes import homes_within


def with_trucks(problem: Problem, count: int) -> tuple[Problem, str]:
    """The problem with this many trucks, and a note on anything else that had to change."""
    terminal = problem.terminal
    fitted, note = _fitted(terminal, terminal.layout, replace(terminal.trucks, count=count))
    return replace(problem, terminal=fitted), note


def with_stop_position(problem: Problem, position: int) -> tuple[Problem, str]:
    """Yard positions that the program chose are chosen again, beside where the railcars now are."""
    terminal = problem.terminal
    if position == terminal.layout.stop_position:
        return problem, ""
    layout = replace(terminal.layout, stop_position=position)
    fitted, note = _fitted(terminal, layout, terminal.trucks)
    containers = [
        replace(box, bay=UNPLACED, row=UNPLACED, tier=None) if box.position_chosen else box
        for box in problem.containers
    ]
    return replace(problem, terminal=fitted, containers=containers), note


def reweighted(problem: Problem, makespan: float, cost: float, energy: float) -> Problem:
    objective = replace(
        problem.terminal.objective, makespan_weight=makespan, cost_weight=cost, energy_weight=energy
    )
    return replace(problem, terminal=replace(problem.terminal, objective=objective))


def _fitted(terminal: Terminal, layout: Layout, trucks: Trucks) -> tuple[Terminal, str]:
    """Homes and the truck loop change only where the site, at its new length, cannot hold them."""
    last, cranes, notes = layout.last_slot, terminal.cranes, []
    if cranes.homes[-1] > last:
        homes = homes_within(cranes.homes, gap_slots=cranes.safety_gap_slots, last_slot=last)
        cranes = replace(cranes, homes=homes)
        text = tr("The site is shorter, so the cranes start at slots {slots}.")
        notes.append(text.format(slots=", ".join(map(str, cranes.homes))))
    if trucks.count and trucks.home > last:
        trucks = replace(trucks, home=last)
        notes.append(tr("The trucks start at slot {slot}, the site's last.").format(slot=last))
    if trucks.count and trucks.loop_m is not None and trucks.loop_m <= (last - 1) * layout.slot_m:
        # The lane and the return road both grow; a loop that never fitted follows the layout.
        grown_m = 2 * (last - terminal.layout.last_slot) * layout.slot_m
        trucks = replace(trucks, loop_m=trucks.loop_m + grown_m if grown_m > 0 else None)
        notes.append(tr("The truck loop is lengthened to go round the site."))
    return replace(terminal, layout=layout, cranes=cranes, trucks=trucks), sentences(*notes)
