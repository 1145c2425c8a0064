import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rctdesk.studies.noise import SeedSample, compare, student_t

samples = st.lists(st.floats(100, 1000), min_size=2, max_size=6).map(lambda v: SeedSample(tuple(v)))


def verdict(first, second):
    return compare((SeedSample(first), SeedSample(second))).verdict


@pytest.mark.parametrize(
    ("freedom", "point"), [(1, 12.706), (4.9, 2.776), (11, 2.201), (30, 2.042), (1000, 1.962)]
)
def test_students_t_matches_the_tables(freedom, point):
    assert student_t(freedom) == pytest.approx(point, abs=0.002)


def test_the_interval_is_welchs():
    difference = compare((SeedSample((89, 90, 91)), SeedSample((99, 100, 101))))
    assert difference.gain == pytest.approx(0.1)
    assert difference.margin == pytest.approx(2.776 * (2 / 3) ** 0.5 / 100)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ((90, 91, 92), (100, 101, 102), "better"),
        ((100, 101, 102), (90, 91, 92), "worse"),
        ((80, 95, 110), (90, 100, 115), "unclear"),
        ((100, 100, 100), (100.1, 100.1, 100.1), "level"),
        ((80, 100, 120), (80, 100, 120), "unclear"),
        ((50,), (100, 100, 100), "unclear"),
        ((0, 0), (0, 0), "level"),
    ],
)
def test_verdicts(first, second, expected):
    assert verdict(first, second) == expected


def test_luck_alone_is_seldom_called_a_difference():
    rng = random.Random(1)

    def three():
        return tuple(rng.gauss(1000, 30) for _ in range(3))

    calls = sum(verdict(three(), three()) in ("better", "worse") for _ in range(2000))
    assert 0 < calls < 0.05 * 2000


@given(samples, samples)
def test_two_samples_never_both_win(first, second):
    assert [compare(pair).verdict for pair in ((first, second), (second, first))] != ["better"] * 2


def test_more_trains_narrow_the_interval():
    pair = SeedSample((96, 98, 100)), SeedSample((98, 100, 102))
    assert compare(pair).verdict == "unclear"
    assert compare(*[pair] * 8).verdict == "better"
