"""Finding every column that holds container numbers, and what goes with each."""

from collections import defaultdict
from dataclasses import replace

from rctdesk.files.manifest.column_survey import ROWS_SAMPLED, ColumnSurvey, has_numbers, sample_of
from rctdesk.files.manifest.doubts import Answer
from rctdesk.files.manifest.id_columns import heading_stem, joined_number, split_numbers
from rctdesk.files.manifest.identifiers import (
    container_id,
    listed_numbers,
)
from rctdesk.files.manifest.statements import hinted_direction, is_flow_word, statement
from rctdesk.files.manifest.vocabulary import (
    EXTRA_PREFIX,
    Certainty,
    Role,
    meanings,
)
from rctsolver.i18n import tr


def join_split_numbers(survey: ColumnSurvey) -> None:
    """From here on, the first part's column stands for the whole number."""
    free = [i for i in range(survey.table.width) if survey.roles.get(i, "id") == "id"]
    free = [i for i in free if not survey.headings[i].startswith(EXTRA_PREFIX)]
    named = [
        i for i in free if min(meanings(survey.headings[i]).values(), default=9) <= Certainty.USUAL
    ]
    unnamed = [i for i in free if i not in named or "id" in meanings(survey.headings[i])]
    for parts in split_numbers({i: survey.texts[i][:ROWS_SAMPLED] for i in unnamed}):
        rows = zip(*(survey.texts[index] for index in parts), strict=True)
        survey.texts[parts[0]] = [joined_number(row) for row in rows]
        survey.values[parts[0]] = sample_of(survey.texts[parts[0]])
        survey.id_parts[parts[0]] = parts
        if [survey.roles.pop(index) for index in parts if index in survey.roles]:
            survey.roles[parts[0]] = "id"


def find_numbered_ids(survey: ColumnSurvey) -> None:
    """ "Container 1" and "Container 2" have one meaning: a row holds two containers."""
    alike = defaultdict(list)
    for index in survey.free():
        stem = heading_stem(survey.headings[index])
        certainty = meanings(stem).get("id", Certainty.LAST_RESORT)
        is_id = certainty <= Certainty.USUAL or (
            certainty is Certainty.POSSIBLE and survey.mostly(index, has_numbers)
        )
        if is_id and index not in survey.table.hidden_columns:
            alike[stem].append(index)
    first, *others = max(alike.values(), key=len, default=[0])
    others = [index for index in others if survey.texts[index] != survey.texts[first]]
    if others and not survey.is_taken("id"):
        survey.roles[first] = "id"
        _add_containers(survey, first, others)


def _add_containers(survey: ColumnSurvey, first: int, others: list[int]) -> None:
    """Where other headings repeat as often as the id's, each container has its own column."""
    survey.further_ids += others
    survey.twins = {index: (first, slot) for slot, index in enumerate(survey.further_ids, 1)}
    alike = defaultdict(list)
    for index, heading in enumerate(survey.headings):
        if survey.roles.get(index) not in ("id", "extra", "ignore") and index not in survey.twins:
            alike[heading_stem(heading)].append(index)
    for stem, (leader, *rest) in alike.items():
        is_read = meanings(stem) or leader in survey.roles
        if (
            is_read
            and len(rest) == len(survey.further_ids)
            and survey.roles.keys().isdisjoint(rest)
        ):
            survey.twins |= {index: (leader, slot) for slot, index in enumerate(rest, 1)}


def find_container_numbers(survey: ColumnSurvey, hidden: bool) -> None:
    """Container numbers, under any heading, make a better id than a running number."""
    free = [i for i in survey.free() if (i in survey.table.hidden_columns) == hidden]
    found = [index for index in free if survey.mostly(index, has_numbers)]
    if not found or survey.is_taken("id"):
        return
    first = max(found, key=lambda index: sum(map(bool, survey.texts[index])))
    survey.roles[first] = "id"
    if survey.top is not None and "id" not in meanings(heading_stem(survey.headings[first])):
        survey.tell(first, "id")


def ask_of_container_numbers(survey: ColumnSurvey) -> None:
    """Of each unread column with cells that are container numbers, and not the listed ones."""
    first = next((index for index, role in survey.roles.items() if role == "id"), None)
    if first is None:
        return
    for index in list(survey.free()):
        found = {
            n for text in set(survey.texts[index]) if len(text) > 10 for n in listed_numbers(text)
        }
        ids = (text for i in (first, *survey.further_ids) for text in survey.texts[i])
        if not found or found <= set(map(container_id, ids)):
            continue
        text = tr("column {name} holds container numbers too; are they part of this train?")
        answers = [
            Answer("plan", tr("Yes, plan them")),
            Answer("extra", tr("Keep it as a note"), (index, "extra")),
        ]
        if not survey.mostly(first, has_numbers):
            answers.insert(0, Answer("id", tr("They are the containers' ids"), (index, "id")))
        survey.rivals[index] = "id", "extra"
        key, question = f"column:{index + 1}", text.format(name=survey.name(index))
        if survey.questions.ask(key, question, answers, survey.cells_of(index)) == "plan":
            _add_containers(survey, first, [index])
            # The answer confirms the first column too, so there is nothing left to map.
            survey.warnings = [
                replace(found, remedy=None) if found.column == first else found
                for found in survey.warnings
            ]


def read_id_headings(survey: ColumnSurvey) -> None:
    """ "Discharge" in or over an id's heading says so of the containers below it."""
    for index in [i for i, role in survey.roles.items() if role == "id"] + survey.further_ids:
        heading, group = survey.headings[index], survey.all_headings.groups[index]
        for said in statement(heading), statement(group if survey.further_ids else ""):
            if said.direction and (survey.further_ids or said.direction == "discharge"):
                survey.stated.append((index, "direction", said.direction))
            facts: dict[Role, tuple[str, ...]] = {"size_ft": said.sizes, "track": said.tracks}
            survey.stated += [
                (index, role, each[0]) for role, each in facts.items() if len(each) == 1
            ]
        # The heading stands as the direction, and so is asked about like an unknown value.
        if survey.further_ids and any(
            hinted_direction(word) or is_flow_word(word) for word in (heading, *heading.split())
        ):
            survey.stated.append((index, "direction", heading))
