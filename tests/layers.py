"""Switching off one layer of the TLHHA, for the tests and the benchmark."""

from unittest.mock import patch

from rctsolver.search import sequencing, tlhha


def switched_off(layer):
    """`HR` leaves the areas where they start, around the dispatcher's plan."""
    return {
        "HR": patch.object(tlhha._Run, "_move_areas", lambda *_: None),
        "SA": patch.object(tlhha, "anneal_modes", _same_modes),
        "ECEGA": patch.object(sequencing.Breeder, "evolve", lambda _, __, members, *___: members),
    }[layer]


def _same_modes(improver, instance, member, temperature, steps):
    return member
