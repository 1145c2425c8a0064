"""The pages of the set-up panel that hold the terminal's settings."""

from dataclasses import fields, replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QLabel, QLineEdit, QWidget

from rctdesk.files.terminal_layout import following_layout, homes_for
from rctdesk.files.work import TrainWork, settings_of
from rctdesk.formatting import crane_name
from rctdesk.ui.look.fields import NumberField, UndoKeyFilter
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import STRETCH, button, column, label, tooltip
from rctdesk.ui.plan.editing.setting_names import PRESETS, SETTINGS, WEIGHTS, site_in_words
from rctdesk.ui.state.document import Document
from rctsolver import DALIAN
from rctsolver.i18n import tr
from rctsolver.model.site import MAX_SLOTS
from rctsolver.model.terminal import MAX_CRANES, MAX_CURRENCY_LENGTH

_HOMES, _CURRENCY = "cranes.homes", "objective.currency"


class Form(QWidget):
    """Lines of a title, a field and a unit."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.setProperty("role", "plain")
        self._grid = QGridLayout()
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnStretch(0, 1)
        self._grid.setColumnMinimumWidth(2, 36)
        self.parts = column(self._grid, STRETCH, margins=(10, 8))
        self.setLayout(self.parts)

    def add_line(self, title: str, field: QWidget, unit: str = "") -> tuple[QLabel, ...]:
        at, captions = self._grid.rowCount(), (label(title), label(unit, "muted"))
        field.setAccessibleName(f"{title} {unit}".strip())
        for place, widget in enumerate((captions[0], field, captions[1])):
            self._grid.addWidget(widget, at, place)
        return captions

    def add_wide(self, widget: QWidget) -> None:
        self._grid.addWidget(widget, self._grid.rowCount(), 0, 1, 3)

    def add_heading(self, title: str) -> None:
        heading = label(title, "strong")
        heading.setContentsMargins(0, 10 if self._grid.count() else 0, 0, 2)
        self.add_wide(heading)

    def show_work(self, work: TrainWork) -> None:
        raise NotImplementedError


class SettingsForm(Form):
    """A field for each setting of one section of the terminal."""

    def __init__(self, document: Document, section: str) -> None:
        super().__init__(document)
        self.fields: dict[str, NumberField] = {}
        self._titles: dict[str, QLabel] = {}
        self.footnote = label(tr("* Still Dalian's value. Check it for your terminal."), wrap=True)
        set_style_property(self.footnote, "tone", "warning")
        self.parts.insertWidget(1, self.footnote)
        self.add_first_lines()
        declared = {f"{section}.{each.name}": each for each in fields(getattr(DALIAN, section))}
        for name in (
            name for name in SETTINGS if name in declared and name not in (_HOMES, _CURRENCY)
        ):
            setting, optional = SETTINGS[name], declared[name].default is None
            low, high = (limit * setting.scale for limit in declared[name].metadata["limits"])
            whole = declared[name].type is int
            field = NumberField(0 if optional else low, high, whole=whole, step=setting.step)
            field.setSpecialValueText(tr("automatic") if optional else "")
            limits = tr("From {low:,.10g} to {high:,.10g}.").format(low=low, high=high)
            field.setToolTip(tooltip(tr(setting.title), *filter(None, (tr(setting.hint), limits))))
            field.valueChanged.connect(partial(self._typed, name, optional))
            self.add_setting(name, field)
            self.fields[name] = field

    def add_setting(self, name: str, field: QWidget) -> None:
        setting = SETTINGS[name]
        self._titles[name] = self.add_line(tr(setting.title), field, tr(setting.unit))[0]

    def add_first_lines(self) -> None:
        """For subclasses: adds lines above the section's ordinary fields."""

    def change(self, changes: dict[str, Any], topic: str | None = None) -> None:
        if work := self.document.work:
            title = tr("change to the terminal")
            self.document.edit(work.with_settings(changes), title, topic=topic)

    def show_work(self, work: TrainWork) -> None:
        settings, faulty = work.settings, {fault.field for fault in work.setting_faults}
        for name, field in self.fields.items():
            field.show_number(round((settings[name] or 0) * SETTINGS[name].scale, 8))
            set_style_property(field, "tone", "danger" if name in faulty else "")
        borrowed = _borrowed_from_dalian(work) & self._titles.keys()
        for name, title in self._titles.items():
            title.setText(tr(SETTINGS[name].title) + " *" * (name in borrowed))
        self.footnote.setVisible(bool(borrowed))

    def _typed(self, name: str, optional: bool, _: float) -> None:
        value, scale = self.fields[name].number, SETTINGS[name].scale
        value = value if scale == 1 else round(value / scale, 10)
        self.change({name: None if optional and not value else value}, name)


class YardForm(SettingsForm):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "layout")
        self.followers = label(role="muted", wrap=True)
        self.add_heading(tr("What follows from the layout"))
        self.add_wide(self.followers)

    def change(self, changes: dict[str, Any], topic: str | None = None) -> None:
        if work := self.document.work:
            super().change(following_layout(work.settings, changes), topic)

    def show_work(self, work: TrainWork) -> None:
        super().show_work(work)
        self.followers.setText(site_in_words(work.terminal))


class CranesForm(SettingsForm):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "cranes")

    def add_first_lines(self) -> None:
        self.count = NumberField(1, MAX_CRANES, whole=True)
        self.count.valueChanged.connect(self._spread_cranes)
        self.add_line(tr("Cranes"), self.count)
        self.homes = [NumberField(1, 2 * MAX_SLOTS, whole=True) for _ in range(MAX_CRANES)]
        self._captions = []
        for number, field in enumerate(self.homes, 1):
            title = tr("Home slot of {crane}").format(crane=crane_name(number))
            self._captions.append(self.add_line(title, field))
            field.valueChanged.connect(partial(self._move_home, number))

    def show_work(self, work: TrainWork) -> None:
        super().show_work(work)
        homes = work.settings[_HOMES]
        faulty = any(fault.field == _HOMES for fault in work.setting_faults)
        self.count.show_number(len(homes))
        for index, field in enumerate(self.homes):
            for widget in field, *self._captions[index]:
                widget.setVisible(index < len(homes))
            if index < len(homes):
                field.show_number(homes[index])
                set_style_property(field, "tone", "danger" if faulty else "")

    def _spread_cranes(self) -> None:
        if work := self.document.work:
            self.change({_HOMES: homes_for(int(self.count.number), work.settings)}, "crane count")

    def _move_home(self, number: int, _: float) -> None:
        homes = tuple(field.number for field in self.homes[: int(self.count.number)])
        self.change({_HOMES: homes}, f"home {number}")


class GoalsForm(SettingsForm):
    def __init__(self, document: Document) -> None:
        super().__init__(document, "objective")
        self.currency = QLineEdit(maxLength=MAX_CURRENCY_LENGTH)
        self.currency.setFixedWidth(self.fields[WEIGHTS[0]].maximumWidth())
        self.currency.setAlignment(Qt.AlignmentFlag.AlignRight)
        setting = SETTINGS[_CURRENCY]
        self.currency.setToolTip(tooltip(tr(setting.title), tr(setting.hint)))
        self.currency.installEventFilter(UndoKeyFilter(self.currency))
        self.currency.editingFinished.connect(self._set_currency)
        self.add_setting(_CURRENCY, self.currency)

    def add_first_lines(self) -> None:
        self.add_heading(tr("What makes a plan good"))
        self.presets = {name: button(tr(name)) for name in PRESETS}
        choices, grid = QWidget(), QGridLayout()
        grid.setContentsMargins(0, 0, 0, 8)
        for index, (name, preset) in enumerate(self.presets.items()):
            preset.setCheckable(True)
            preset.clicked.connect(partial(self._use_preset, name))
            grid.addWidget(preset, *divmod(index, 2))
        choices.setLayout(grid)
        self.add_wide(choices)

    def show_work(self, work: TrainWork) -> None:
        super().show_work(work)
        if not self.currency.isModified():  # keep what the user is typing
            self.currency.setText(work.settings[_CURRENCY])
        weights = tuple(work.settings[name] for name in WEIGHTS)
        for name, preset in self.presets.items():
            preset.setChecked(PRESETS[name] == weights)

    def _set_currency(self) -> None:
        self.currency.setModified(False)
        if typed := self.currency.text().strip():
            self.change({_CURRENCY: typed})
        elif work := self.document.work:
            self.show_work(work)

    def _use_preset(self, name: str, _checked: bool = False) -> None:
        self.change(dict(zip(WEIGHTS, PRESETS[name], strict=True)))
        self.presets[name].setChecked(True)  # a second click would have unticked it


def _borrowed_from_dalian(work: TrainWork) -> set[str]:
    """On other ground, the measurements and rates that are still Dalian's."""
    ours, dalian = work.terminal.layout, DALIAN.layout
    if replace(ours, stop_position=dalian.stop_position) == dalian:
        return set()
    same = {name for name, value in settings_of(DALIAN).items() if work.settings[name] == value}
    measured = {name for name in same if SETTINGS[name].unit and not name.startswith("objective.")}
    return measured | (same & {_CURRENCY})
