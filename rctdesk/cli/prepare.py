"""`rctdesk prepare`: compile the solver into its cache, so that the first solve starts at once."""

import argparse


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It has none."""


def run(args: argparse.Namespace) -> int:
    from rctsolver.kernels import warm_up

    warm_up()
    return 0
