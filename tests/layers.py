"""The TLHHA alone with one of its layers switched off, for the tests and the benchmark."""

from contextlib import nullcontext
from unittest.mock import patch

from rctsolver import solve
from rctsolver.search import sequencing, tlhha

LAYERS = "HR", "HR's later moves", "SA", "ECEGA", "ECEGA's crossover"


def solve_without(layer, problem, **options):
    """Without HR the areas are the paper's thirds. Without its later moves they stay where HR
    first puts them, around the dispatcher's plan. `None` switches nothing off."""
    switches = {
        "HR's later moves": patch.object(tlhha._Population, "_move_areas", lambda *_: None),
        "SA": patch.object(tlhha, "anneal_modes", _same_modes),
        "ECEGA": patch.object(sequencing.Breeder, "evolve", _same_members),
        "ECEGA's crossover": patch.object(sequencing, "order_crossover", _first_parent),
    }
    with switches.get(layer, nullcontext()):
        areas = "thirds" if layer == "HR" else "dynamic"
        return solve(problem, refine=False, areas=areas, **options)


def _same_modes(improver, instance, member, temperature, steps):
    return member


def _same_members(breeder, instance, members, temperature, steps):
    return members


def _first_parent(instance, keeper, filler, start_s, end_s):
    return keeper.genome.copy()
