"""Making up a train for the terminal at hand."""

from PySide6.QtWidgets import QComboBox, QDialog, QFormLayout, QWidget

from rctdesk.replay import Replay
from rctdesk.seeds import LAST_SEED
from rctdesk.studies.wording import sentence
from rctdesk.ui.look.fields import WholeNumberBox, numbers_are_settled
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import button, column, label, row, tooltip
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.yard.view import YardView
from rctsolver import InputError, Problem, Terminal
from rctsolver.generator import generate_train
from rctsolver.i18n import mark, tr

_PATTERNS = {
    "near": mark("Near their railcars"),
    "scattered": mark("All over the yard"),
    "lopsided": mark("Mostly at the front"),
}


class GeneratorDialog(QDialog):
    """Shows the train as it is chosen. Once accepted, `problem` holds it."""

    def __init__(self, parent: QWidget, terminal: Terminal) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Make up a train"))
        self._terminal = terminal
        self.problem: Problem | None = None
        room = terminal.layout.railcars * terminal.layout.tracks
        self.loads, self.discharges = WholeNumberBox(maximum=room), WholeNumberBox(maximum=room)
        self.loads.setValue(max(1, 2 * room // 3))
        self.pattern = QComboBox()
        for key, title in _PATTERNS.items():
            self.pattern.addItem(tr(title), key)
        self.seed = WholeNumberBox(maximum=LAST_SEED)
        self.seed.setToolTip(tooltip(tr("The same seed gives the same train.")))
        self._preview = YardView(Clock(self), Selection(self))
        self._preview.setMinimumSize(860, 300)
        self.complaint = label(wrap=True)
        set_style_property(self.complaint, "tone", "danger")
        cancel, self.use = button(tr("Cancel")), button(tr("Use this train"), "primary")
        self.use.setDefault(True)
        cancel.clicked.connect(self.reject)
        self.use.clicked.connect(self.accept)
        fields = row(gap=18)
        for title, field in (
            (tr("To &load"), self.loads),
            (tr("To &discharge"), self.discharges),
            (tr("&Stacked"), self.pattern),
            (tr("S&eed"), self.seed),
        ):
            form = QFormLayout()
            form.addRow(title, field)
            fields.addLayout(form)
        foot = row((self.complaint, 1), cancel, self.use)
        self.setLayout(column(fields, (self._preview, 1), foot, gap=14, margins=(20, 18)))
        for box in self.loads, self.discharges, self.seed:
            box.valueChanged.connect(self._generate)
        self.pattern.currentIndexChanged.connect(self._generate)
        self._generate()

    @property
    def train_name(self) -> str:
        return tr("Made-up train {seed}").format(seed=self.seed.value())

    def accept(self) -> None:
        if numbers_are_settled(self) and self.problem:
            super().accept()

    def _generate(self) -> None:
        discharges, complaint = self.discharges.value(), ""
        count = self.loads.value() + discharges
        try:
            if not count:
                raise InputError(tr("a train needs at least one container"))
            pattern, seed = self.pattern.currentData(), self.seed.value()
            self.problem = generate_train(
                self._terminal, count, pattern, seed=seed, discharges=discharges
            )
        except InputError as error:
            self.problem, complaint = None, sentence(error.faults[0].message) + "."
        self.complaint.setText(complaint)
        self.use.setEnabled(self.problem is not None)
        self._preview.set_replay(Replay.unplanned(self.problem) if self.problem else None)
