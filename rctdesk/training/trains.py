"""The short trains of the dispatch game."""

from dataclasses import replace
from string import ascii_uppercase
from typing import NamedTuple

from rctdesk.training.yard import TRAINING_YARD
from rctsolver.generator import generate_train
from rctsolver.i18n import mark
from rctsolver.model import Container, Problem

_SURPRISE_CONTAINERS = 7


class ShortTrain(NamedTuple):
    key: str
    title: str
    loads: tuple[tuple[int, int, int], ...] = ()
    """Each container's bay, row and railcar. Without any, a new train is made up each time."""

    def problem(self, seed: int = 0) -> Problem:
        boxes = [Container("", *load) for load in self.loads] or generate_train(
            TRAINING_YARD, _SURPRISE_CONTAINERS, "scattered", seed=seed
        ).containers
        named = [replace(box, id=name) for box, name in zip(boxes, ascii_uppercase, strict=False)]
        return Problem(TRAINING_YARD, named)


TRAINS = (
    ShortTrain(
        "first",
        mark("First shift: 4 containers"),
        ((3, 1, 5), (9, 2, 10), (11, 1, 12), (18, 3, 16)),
    ),
    ShortTrain(
        "truck",
        mark("With the truck: 6 containers"),
        ((19, 1, 2), (5, 2, 6), (8, 3, 10), (11, 1, 9), (13, 2, 14), (16, 3, 18)),
    ),
    ShortTrain(
        "busy",
        mark("A busy middle: 8 containers"),
        (
            *((17, 2, 3), (2, 1, 5), (10, 3, 7), (7, 1, 9)),
            *((12, 2, 10), (9, 2, 12), (11, 1, 14), (20, 3, 16)),
        ),
    ),
    ShortTrain("surprise", mark("A new train each time")),
)
