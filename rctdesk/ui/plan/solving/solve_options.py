"""How to search: the choices, and the dialog for them."""

from dataclasses import dataclass, field, fields
from typing import Annotated, Literal

import msgspec
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFormLayout,
    QWidget,
)

from rctdesk.seeds import LAST_SEED
from rctdesk.ui.look.fields import NumberBox, WholeNumberBox, numbers_are_settled
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import STRETCH, button, column, label, row, rule, tooltip
from rctsolver import InputError, TlhhaParameters
from rctsolver.i18n import mark, tr

_LONGEST_S = 3600
_METHODS = {
    "tlhha": mark("TLHHA: the paper's three layers"),
    "cega": mark("CEGA: the paper's simpler rival"),
    "ga": mark("GA: a plain genetic algorithm"),
    "exact": mark("Exact: proves the best, for short trains"),
}
_AREA_RULES = {
    "dynamic": mark("Moved by the search (DM1)"),
    "thirds": mark("Fixed thirds, crossing in the middle (DM2)"),
    "halves": mark("Fixed halves, no crossing (DM3)"),
    "static": mark("Fixed by workload, no crossing (DM4)"),
}
_PARAMETERS = {
    "population": mark("Population, at most"),
    "crossover_rate": mark("Crossover rate"),
    "mutation_rate": mark("Mutation rate"),
    "generations": mark("Generations, at most"),
    "start_temperature": mark("Start temperature"),
    "end_temperature": mark("End temperature"),
    "cooling_rate": mark("Cooling rate"),
    "chain_length": mark("Chain length, at most"),
}


@dataclass(frozen=True)
class SolveOptions:
    """The fields have the names of `solve`'s arguments."""

    seconds: Annotated[float, msgspec.Meta(ge=0.1, le=_LONGEST_S)] = 5.0
    method: Literal["tlhha", "cega", "ga", "exact"] = "tlhha"
    areas: Literal["dynamic", "thirds", "halves", "static"] = "dynamic"
    refine: bool = True
    seed: Annotated[int, msgspec.Meta(ge=0, le=LAST_SEED)] = 0
    parameters: TlhhaParameters = field(default_factory=TlhhaParameters)


class SolveOptionsDialog(QDialog):
    """Once it is accepted, `options` holds the choice."""

    def __init__(self, parent: QWidget, options: SolveOptions) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Solve options"))
        self.options = options
        self.seconds = NumberBox(minimum=0.1, maximum=_LONGEST_S, decimals=1, suffix=tr(" s"))
        self.method, self.areas = _choice(_METHODS), _choice(_AREA_RULES)
        self.refine = QCheckBox(tr("Refine the result"))
        self.refine.setToolTip(tooltip(tr("Switch it off to see the paper's algorithm alone.")))
        self.seed = WholeNumberBox(maximum=LAST_SEED)
        self.seed.setToolTip(tooltip(tr("Another seed starts the search differently.")))
        search = _form()
        search.addRow(tr("&Time"), self.seconds)
        search.addRow(tr("&Method"), self.method)
        search.addRow(tr("Crane &areas"), self.areas)
        search.addRow(tr("&Seed"), self.seed)
        search.addRow("", self.refine)
        self.parameters: dict[str, NumberBox] = {}
        tuning = _form()
        for parameter in fields(TlhhaParameters):
            box = self.parameters[parameter.name] = NumberBox(
                decimals=0 if parameter.type is int else 9
            )
            box.setRange(*parameter.metadata["limits"])
            box.setSingleStep(0.01 if box.maximum() <= 1 else 1)
            box.setFixedWidth(120)
            tuning.addRow(tr(_PARAMETERS.get(parameter.name, parameter.name)), box)
        self.complaint = label(wrap=True)
        set_style_property(self.complaint, "tone", "danger")
        reset, cancel, done = (
            button(tr("Reset all"), "link"),
            button(tr("Cancel")),
            button(tr("OK"), "primary"),
        )
        done.setDefault(True)
        reset.clicked.connect(lambda: self._show(SolveOptions()))
        cancel.clicked.connect(self.reject)
        done.clicked.connect(self.accept)
        advice = tr("The defaults suit most trains. Give a long train more time.")
        self.setLayout(
            column(
                row(
                    column(
                        label(tr("Search"), "title"),
                        search,
                        label(advice, "muted", wrap=True),
                        STRETCH,
                    ),
                    rule(upright=True),
                    column(label(tr("The paper's parameters"), "title"), tuning),
                    gap=22,
                ),
                row(reset, (self.complaint, 1), cancel, done),
                gap=16,
                margins=(22, 18),
            )
        )
        self._show(options)

    def accept(self) -> None:
        if not numbers_are_settled(self):
            return
        values = {
            name: box.value() if box.decimals() else round(box.value())
            for name, box in self.parameters.items()
        }
        try:
            parameters = TlhhaParameters(**values)  # type: ignore[arg-type]
        except InputError as error:
            self.complaint.setText(str(error))
            return
        self.options = SolveOptions(
            self.seconds.value(),
            self.method.currentData(),
            self.areas.currentData(),
            self.refine.isChecked(),
            self.seed.value(),
            parameters,
        )
        super().accept()

    def _show(self, options: SolveOptions) -> None:
        self.seconds.setValue(options.seconds)
        self.method.setCurrentIndex(self.method.findData(options.method))
        self.areas.setCurrentIndex(self.areas.findData(options.areas))
        self.refine.setChecked(options.refine)
        self.seed.setValue(options.seed)
        for name, box in self.parameters.items():
            box.setValue(getattr(options.parameters, name))
        self.complaint.clear()


def _choice(titles: dict[str, str]) -> QComboBox:
    box = QComboBox()
    for key, title in titles.items():
        box.addItem(tr(title), key)
    return box


def _form() -> QFormLayout:
    form = QFormLayout()
    form.setHorizontalSpacing(14)
    form.setVerticalSpacing(7)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return form
