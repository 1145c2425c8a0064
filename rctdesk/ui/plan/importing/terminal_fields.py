"""The fields of the terminal form, in metres and minutes, each marked with its value's origin."""

from collections.abc import Iterable
from dataclasses import fields

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QGridLayout, QLabel, QLineEdit, QWidget

from rctdesk.files.terminal_proposal import CRANE_COUNT, GAP_M, LENGTH, Origin, TerminalProposal
from rctdesk.ui.look.fields import NumberField
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import STRETCH, column, label, tooltip
from rctdesk.ui.plan.editing.setting_names import SETTINGS, SettingLabel
from rctsolver import DALIAN
from rctsolver.i18n import mark, tr
from rctsolver.model.terminal import MAX_CRANES, MAX_CURRENCY_LENGTH

CURRENCY = "objective.currency"
_M_PER_MIN, _MIN, _KM_PER_H = mark("m/min"), mark("min"), mark("km/h")
LABELS = SETTINGS | {
    LENGTH: SettingLabel(
        mark("Railcar length"), mark("m"), 0.5, mark("A yard bay is taken to be as long.")
    ),
    CRANE_COUNT: SettingLabel(mark("Cranes")),
    GAP_M: SettingLabel(
        mark("Safety gap"), mark("m"), hint=mark("The least distance between two cranes.")
    ),
    "layout.tiers": SettingLabel(mark("Tiers in a stack")),
    "cranes.gantry_m_per_s": SettingLabel(mark("Gantry speed"), _M_PER_MIN, 5, scale=60),
    "cranes.trolley_m_per_s": SettingLabel(mark("Trolley speed"), _M_PER_MIN, 5, scale=60),
    "cranes.pick_s": SettingLabel(mark("Pick time"), _MIN, 0.25, scale=1 / 60),
    "cranes.drop_s": SettingLabel(mark("Drop time"), _MIN, 0.25, scale=1 / 60),
    "trucks.loaded_m_per_s": SettingLabel(mark("Truck, loaded"), _KM_PER_H, scale=3.6),
    "trucks.empty_m_per_s": SettingLabel(mark("Truck, empty"), _KM_PER_H, scale=3.6),
    "cranes.loaded_cost_per_m": SettingLabel(mark("Crane, loaded"), mark("per m"), 0.05),
    "cranes.empty_cost_per_m": SettingLabel(mark("Crane, empty"), mark("per m"), 0.05),
    "trucks.cost_per_m": SettingLabel(mark("Truck"), mark("per m"), 0.001),
}
_ORIGINS: dict[Origin, tuple[str, str]] = {
    "list": (mark("from the list"), "good"),
    "layout": (mark("from the layout"), ""),
    "assumed": (mark("assumed"), "warning"),
}
_OWN_LIMITS = {CRANE_COUNT: (1, MAX_CRANES, True), GAP_M: (1, 100, False)}


def shown_value(proposal: TerminalProposal, name: str) -> float:
    return round(proposal.values[name] * LABELS[name].scale, 6)


class FieldGroup(QWidget):
    typed = Signal(str, object)
    """A value's name, and the value in the setting's unit."""

    def __init__(self, heading: str, names: Iterable[str]) -> None:
        super().__init__()
        self.fields: dict[str, NumberField | QLineEdit] = {}
        self.origins: dict[str, QLabel] = {}
        grid = QGridLayout()
        grid.setVerticalSpacing(4)
        grid.setHorizontalSpacing(10)
        grid.setColumnStretch(3, 1)
        for line, name in enumerate(names):
            about = LABELS[name]
            field = self.fields[name] = self._currency() if name == CURRENCY else self._number(name)
            field.setAccessibleName(f"{tr(about.title)} {tr(about.unit)}".strip())
            field.setToolTip(tooltip(tr(about.hint)))
            field.setFixedWidth(84)
            origin = self.origins[name] = label(role="small")
            origin.setMinimumWidth(76)  # so that the fields stay put when a mark goes
            parts = label(tr(about.title)), field, label(tr(about.unit), "muted"), origin
            for place, part in enumerate(parts):
                grid.addWidget(part, line, place)
        self.setLayout(column(label(heading, "strong"), grid, STRETCH, gap=6))

    def show_proposal(self, proposal: TerminalProposal) -> None:
        for name, field in self.fields.items():
            if isinstance(field, NumberField):
                field.show_number(shown_value(proposal, name))
            elif not field.hasFocus():
                field.setText(proposal.values[name])
            text, tone = _ORIGINS.get(proposal.origin(name), ("", ""))
            self.origins[name].setText(tr(text))
            set_style_property(self.origins[name], "tone", tone)

    def _number(self, name: str) -> NumberField:
        about = LABELS[name]
        low, high, whole = _OWN_LIMITS.get(name) or _limits(name)
        field = NumberField(low * about.scale, high * about.scale, whole=whole, step=about.step)

        def report() -> None:
            value = field.number
            self.typed.emit(name, value if about.scale == 1 else round(value / about.scale, 10))

        field.valueChanged.connect(report)
        return field

    def _currency(self) -> QLineEdit:
        field = QLineEdit(maxLength=MAX_CURRENCY_LENGTH)
        field.textEdited.connect(lambda text: self.typed.emit(CURRENCY, text.strip()))
        return field


def _limits(name: str) -> tuple[float, float, bool]:
    """The least and greatest value, and whether it is whole."""
    section, _, key = name.partition(".")
    declared = next(each for each in fields(getattr(DALIAN, section)) if each.name == key)
    low, high = declared.metadata["limits"]
    return low, high, declared.type is int
