"""What Help says about each workspace: its steps, its words and its keys."""

from typing import NamedTuple

from rctsolver.i18n import tr

Keys = list[tuple[str, str]]
"""Key names with spaces between them, and what they do."""


class Topic(NamedTuple):
    heading: str
    steps: list[str]
    words: list[tuple[str, str]]
    keys: dict[str, Keys]
    """By heading."""


def topics() -> dict[str, Topic]:
    """By the workspace's key."""
    return {"plan": _plan(), "studies": _studies(), "training": _training()}


def _plan() -> Topic:
    steps = [
        tr("Open, drop or paste a manifest: each container's bay, row and railcar."),
        tr("Under Set-up, give the train its times and check the terminal."),
        tr("Press Solve. Stop at any time keeps the best plan found so far."),
        tr("Play the plan. Point at anything for details, and click it to follow it."),
        tr("Under Work lists, reorder a move or hand it to another crane, if you wish."),
        tr("Export the drivers' lists, and save the plan to keep it."),
    ]
    words = [
        (tr("GC1, GC2"), tr("The gantry cranes, counted from the front of the train.")),
        (tr("Slot"), tr("A place along the cranes' rail. Slot 8 is beside railcar 8.")),
        (tr("Balance"), tr("The least crane workload as a share of the greatest.")),
        (
            tr("Search"),
            tr(
                "This tab shows the score falling, and what the search is doing. Meanwhile the "
                "yard shows the best plan so far. Details adds more plots."
            ),
        ),
    ]
    planning = [
        ("Ctrl+N Ctrl+O Ctrl+V", tr("New train, open, paste")),
        ("Ctrl+S Ctrl+Shift+S", tr("Save, save as")),
        ("F5", tr("Solve, or stop solving")),
        ("Esc", tr("Stop solving, or select nothing")),
        ("Ctrl+Z Ctrl+Y", tr("Undo, redo")),
        ("Ctrl+E Ctrl+T Ctrl+L", tr("Edit manifest, set-up, work lists")),
        ("Ctrl+I Ctrl+K", tr("Insert or delete manifest rows")),
        ("Alt+Up Alt+Down", tr("Do a move earlier or later")),
        ("Alt+Right", tr("Give this move to another crane")),
        ("Ctrl+R", tr("Re-plan from here")),
        ("Ctrl+P", tr("Work lists as PDF")),
        ("Ctrl++ Ctrl+-", tr("Zoom the yard (or use the wheel)")),
        ("Ctrl+0", tr("Fit the whole yard")),
        ("Ctrl+G", tr("Show the safety gap")),
    ]
    return Topic(tr("From a manifest to a plan"), steps, words, {tr("Keys"): planning, **_shared()})


def _studies() -> Topic:
    steps = [
        tr("Open a train under Plan, or make one up."),
        tr("Choose a question on the left, and run the study."),
        tr("Stop whenever you like. Finished runs are kept, and the study goes on from them."),
        tr("Read the recommendation. Where a setting is better, a button applies it."),
        tr("Replay any run, or compare two side by side."),
    ]
    words = [
        (tr("Run"), tr("One search for a plan, with one setting.")),
        (tr("Repeats"), tr("Runs of each setting. They show how much of a difference is chance.")),
    ]
    keys = [
        ("F5", tr("Run or stop the study")),
        ("Left Right", tr("In a chart: previous or next run")),
        ("Enter", tr("Replay the chosen run")),
        ("Space", tr("In a chart: mark the run for comparing")),
        ("Esc", tr("Leave the comparison")),
    ]
    return Topic(tr("From a question to advice"), steps, words, {tr("Keys"): keys, **_shared()})


def _training() -> Topic:
    steps = [
        tr("Choose the trainee at the top, or add one."),
        tr("Work through the lessons in order. Each takes a few minutes."),
        tr("Explain a plan shows who has right of way in the open plan, and why."),
        tr("Drills ask about the open plan. In You dispatch, you give the orders."),
        tr("Records hold each trainee's scores. Present fills a projector."),
    ]
    words = [
        (tr("Safety gap"), tr("The least distance allowed between two cranes.")),
        (tr("Giving way"), tr("A crane backs off so that another can lift.")),
        (tr("Split move"), tr("A truck carries the container from one crane to another.")),
        (tr("Deadlock"), tr("Each crane waits for the other, so neither can go on.")),
    ]
    keys = {
        tr("Keys"): [
            ("Alt+1 … Alt+5", tr("Go to a page")),
            ("F11 Esc", tr("Present, stop presenting")),
            ("Enter PgDown", tr("Next step or question")),
            ("PgUp R", tr("The step before, this step again")),
            ("1 … 6", tr("Choose an answer")),
            ("PgUp PgDown", tr("Previous or next encounter")),
            ("Backspace", tr("Back from a what-if")),
            ("G C", tr("Show the safety gap, see the next crane end-on")),
        ],
        tr("You dispatch"): [
            ("1 2 Up Down", tr("Choose the crane, choose the container")),
            ("Enter T F", tr("Carry it directly, put it on the truck, take it off")),
            ("H Ctrl+Z", tr("Hint, undo")),
        ],
    }
    return Topic(tr("From lessons to practice"), steps, words, {**keys, **_shared()})


def _shared() -> dict[str, Keys]:
    return {
        tr("In a replay"): [
            ("Space", tr("Play or pause")),
            ("Left Right", tr("Previous or next event")),
            ("Shift+Left Shift+Right", tr("10 seconds back or on")),
            ("Home End", tr("To the start or the end")),
            ("+ -", tr("Faster, slower")),
            ("W A S D", tr("Pan the yard (or drag it)")),
        ],
        tr("Everywhere"): [
            ("Ctrl+1 Ctrl+2 Ctrl+3", tr("Plan, Studies, Training")),
            ("Tab Shift+Tab", tr("Next or previous control")),
            ("Ctrl+D", tr("Light or dark theme")),
            ("F1 Ctrl+Q", tr("Help, quit")),
        ],
    }
