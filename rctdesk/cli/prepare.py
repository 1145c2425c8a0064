"""`rctdesk prepare`: compile the solver into its cache, so that the first solve starts at once."""

import argparse

from rctdesk.cli.output import StatusLine, start_solver


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """This command has no arguments."""


def run(args: argparse.Namespace) -> int:
    with StatusLine() as status:
        start_solver(status)
    return 0
