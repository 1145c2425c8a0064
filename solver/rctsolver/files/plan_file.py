"""Plans as JSON files."""

import json
from pathlib import Path
from typing import Any

from rctsolver.checker import Violation, check
from rctsolver.files.atomic import StrPath, write_bytes
from rctsolver.files.reading import marked_encoding, naming, read_bytes, too_large
from rctsolver.i18n import tr
from rctsolver.model import Fault, InputError, Plan
from rctsolver.model.serial import plan_from_data, plan_to_data

MAX_PLAN_MB = 64
"""More than a manifest may have, since a plan holds its manifest."""


class BrokenPlanError(InputError):
    """A plan that can be read, but breaks a rule. Commands exit with status 1 on it."""

    def __init__(self, source: StrPath, violations: list[Violation]) -> None:
        text = tr("{file}: the plan breaks a rule: {cause}")
        super().__init__(Fault(text.format(file=source, cause=broken)) for broken in violations)
        self.violations = violations


def is_plan_file(path: StrPath) -> bool:
    """Whether to open a file as a plan rather than as a manifest."""
    return Path(path).suffix.lower() == ".json"


def read_plan(path: StrPath) -> Plan:
    """The plan as written, whether or not it obeys the rules. Raises `InputError` if it is none."""
    with naming(path):
        return plan_from_data(_parse(read_bytes(path, MAX_PLAN_MB)))


def read_checked_plan(path: StrPath) -> Plan:
    plan = read_plan(path)
    if violations := check(plan):
        raise BrokenPlanError(path, violations)
    return plan


def write_plan(plan: Plan, path: StrPath) -> None:
    """Raises `InputError` if the plan breaks a rule or cannot be saved; the old file then stays."""
    data = plan_to_data(plan)
    # What counts is the plan as it will be read back, with its times rounded.
    if violations := check(plan) or check(plan_from_data(data)):
        raise BrokenPlanError(path, violations)
    entries = ",\n".join(f" {_json(key)}: {_one_item_a_line(item)}" for key, item in data.items())
    content = f"{{\n{entries}\n}}\n".encode(errors="backslashreplace")
    if len(content) > MAX_PLAN_MB * 2**20:
        with naming(path):
            raise too_large(MAX_PLAN_MB)
    write_bytes(path, content)


def _parse(data: bytes) -> Any:
    try:
        text = data.decode(marked_encoding(data) or "utf-8")
    except UnicodeDecodeError:
        raise InputError(tr("this is not a plan: a plan is JSON text in UTF-8")) from None
    if not text.strip():
        raise InputError(tr("the file is empty"))
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        cause = tr("this is not a plan, or it is damaged at line {line}, column {column}: {cause}")
        raise InputError(
            cause.format(line=error.lineno, column=error.colno, cause=error.msg)
        ) from None
    except (ValueError, RecursionError):
        cause = tr("this is not a plan: it holds an endless number or is nested too deeply")
        raise InputError(cause) from None


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False)


def _one_item_a_line(value: Any) -> str:
    """Keeps a plan short enough to read and to compare line by line."""
    if isinstance(value, list) and value and isinstance(value[0], dict | list):
        return "[\n  " + ",\n  ".join(map(_json, value)) + "\n ]"
    if isinstance(value, dict) and any(isinstance(item, dict) for item in value.values()):
        return "{\n  " + ",\n  ".join(f"{_json(k)}: {_json(v)}" for k, v in value.items()) + "\n }"
    return _json(value)
