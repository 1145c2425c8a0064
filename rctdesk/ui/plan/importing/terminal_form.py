"""The short form that sets up a terminal, with a drawing that follows each value."""

from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from rctdesk.files.profiles import profile_path, profile_paths, save_profile
from rctdesk.files.seen_files import SeenFiles
from rctdesk.files.terminal_fit import SIZES
from rctdesk.files.terminal_layout import STOP
from rctdesk.files.terminal_proposal import CRANE_COUNT, GAP_M, LENGTH, TerminalProposal
from rctdesk.formatting import sentences, with_full_stop
from rctdesk.replay import Replay
from rctdesk.ui.look.fields import NumberBox, numbers_are_settled
from rctdesk.ui.look.saving import ask_about_changed_file
from rctdesk.ui.look.styling import set_style_property
from rctdesk.ui.look.widgets import STRETCH, Card, Part, TabCard, button, column, label, row, rule
from rctdesk.ui.plan.editing.setting_names import in_plain_words, site_in_words
from rctdesk.ui.plan.importing.terminal_fields import CURRENCY, FieldGroup, shown_value
from rctdesk.ui.playback.clock import Clock
from rctdesk.ui.playback.selection import Selection
from rctdesk.ui.yard.view import YardView
from rctsolver import InputError
from rctsolver.i18n import tr, tr_n

_SIZES = [f"layout.{size}" for size in SIZES]
_MACHINES = [LENGTH, CRANE_COUNT, "trucks.count", GAP_M, STOP]
_CRANE_TIMES = ["cranes.gantry_m_per_s", "cranes.trolley_m_per_s", "cranes.pick_s", "cranes.drop_s"]
_TRUCK_SPEEDS = ["trucks.loaded_m_per_s", "trucks.empty_m_per_s"]
_WIDTHS = ["layout.track_to_yard_m", "layout.row_m", "layout.track_spacing_m"]
_COSTS = [CURRENCY, "cranes.loaded_cost_per_m", "cranes.empty_cost_per_m", "trucks.cost_per_m"]


def _least_sizes_note(proposal: TerminalProposal) -> str:
    # No room is added unasked: the terminal's real sizes are not known, and they shape the plan.
    if all(proposal.origin(name) != "list" for name in _SIZES):
        return ""
    return tr(
        "The sizes from the list are only the least that this one list needs: "
        "enter your terminal's real sizes, or the next list may not fit."
    )


class TerminalForm(QDialog):
    """For a new terminal or, if the proposal starts from a saved one, for the profile `name`."""

    saved = Signal(object)
    """The profile's path."""

    def __init__(
        self, parent: QWidget, proposal: TerminalProposal, name: str, reason: str = ""
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(
            tr("Enlarge the terminal") if proposal.saved else tr("Set up your terminal")
        )
        self.proposal = proposal
        self._seen = SeenFiles()
        """The profile that is being enlarged: the only one that may be replaced."""
        if proposal.saved:
            self._seen.note(profile_path(name))
        self.name = QLineEdit(name, placeholderText=tr("Such as North yard"))
        self.name.setFixedWidth(240)
        caption = label(tr("&Name"), "muted")
        caption.setBuddy(self.name)
        self.yard = YardView(Clock(self), Selection(self))
        self.yard.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.yard.setMinimumHeight(110)
        self.site, self.note = label(role="muted", wrap=True), label(wrap=True)
        self.groups: list[FieldGroup] = []
        self.pages = TabCard()
        self._add_pages()
        self.cancel, self.save_button = button(tr("Cancel")), button(tr("Save terminal"), "primary")
        self.cancel.setAutoDefault(False)
        self.save_button.setDefault(True)
        advice = tr("Check the values below. All can be changed later under Set-up.")
        self.advice = label(sentences(reason, _least_sizes_note(proposal), advice), wrap=True)
        self.setLayout(
            column(
                row(label(self.windowTitle(), "title"), STRETCH, caption, self.name),
                self.advice,
                (Card(column((self.yard, 1), row(8, self.site), 2, gap=4, margins=(4, 4))), 1),
                self.pages,
                row((self.note, 1), self.cancel, self.save_button),
                margins=(20, 14),
            )
        )
        self.cancel.clicked.connect(self.reject)
        self.save_button.clicked.connect(self.accept)
        self.name.textEdited.connect(self._show)
        if isinstance(parent, QDialog):  # it covers the preview, like a page of it
            self.setGeometry(parent.geometry())
        else:
            self.resize(min(1120, parent.width() - 40), min(680, parent.height() - 30))
        self._show()
        self.field(_SIZES[0]).setFocus(Qt.FocusReason.TabFocusReason)

    def field(self, name: str) -> QWidget:
        return next(group.fields[name] for group in self.groups if name in group.fields)

    def accept(self) -> None:
        if not numbers_are_settled(self):
            return
        try:
            terminal = self.proposal.terminal()
            if not self._may_write(profile_path(self.name.text())):
                self.name.setFocus(Qt.FocusReason.TabFocusReason)
                return
            path = save_profile(self.name.text(), terminal)
        except InputError as error:
            self._say(in_plain_words(str(error)), "danger")
        else:
            super().accept()
            self.saved.emit(path)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter in a number field is for seeing the drawing change, and does not save.
        entered = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        if entered and isinstance(self.focusWidget(), NumberBox):
            self.focusNextChild()
        else:
            super().keyPressEvent(event)

    def _add_pages(self) -> None:
        self._assumed_heading = label(role="strong")
        self.assumed = label(role="muted", wrap=True)
        self.change = button(tr("Change these…"), "link")
        self.change.setAutoDefault(False)
        self.change.clicked.connect(lambda: self.pages.tabs.setCurrentIndex(1))
        self._add_page(
            tr("Layout"),
            self._group(tr("Tracks and yard"), _SIZES),
            self._group(tr("Lengths and machines"), _MACHINES),
            (column(self._assumed_heading, self.assumed, row(self.change, STRETCH), STRETCH), 1),
        )
        self._add_page(
            tr("Speeds, times and costs"),
            (self._group(tr("Cranes"), _CRANE_TIMES), 1),
            (self._group(tr("Trucks and distances"), [*_TRUCK_SPEEDS, *_WIDTHS]), 1),
            (self._group(tr("Cost of travel"), _COSTS), 1),
        )

    def _add_page(self, title: str, first: Part, second: Part, third: Part) -> None:
        page = QWidget()
        parts = first, rule(upright=True), second, rule(upright=True), third
        page.setLayout(row(*parts, gap=14, margins=(12, 8)))
        self.pages.add_page(title, page)

    def _group(self, heading: str, names: list[str]) -> FieldGroup:
        self.groups.append(group := FieldGroup(heading, names))
        group.typed.connect(self._take)
        return group

    def _take(self, name: str, value: object) -> None:
        self.proposal = self.proposal.with_value(name, value)
        self._show()

    def _may_write(self, path: Path) -> bool:
        if self._seen.has_changed(path):
            return ask_about_changed_file(self, path.stem) == "overwrite"
        if path in profile_paths() and path not in self._seen:
            self._say(tr("A terminal has this name already. Choose another."), "danger")
            return False
        return True

    def _show(self) -> None:
        proposal = self.proposal
        for group in self.groups:
            group.show_proposal(proposal)
        self._show_assumptions()
        try:
            picture = proposal.picture()
        except InputError as error:
            self._say(with_full_stop(in_plain_words(error.faults[0].message)), "danger")
            return
        self.yard.set_replay(Replay.unplanned(picture))
        self.site.setText(site_in_words(picture.terminal))
        if outside := proposal.outside():
            text = tr_n(
                "{count} container of the list lies outside this terminal.",
                "{count} containers of the list lie outside this terminal.",
                outside,
            )
            self._say(text.format(count=outside), "warning")
        else:
            self._say(tr("Manifests will open on this terminal from now on."), "")

    def _show_assumptions(self) -> None:
        """The second page in a few lines, so that nothing is assumed unseen."""
        names = [*_CRANE_TIMES, *_TRUCK_SPEEDS, *_WIDTHS, *_COSTS]
        assumed = any(self.proposal.origin(name) == "assumed" for name in names)
        self._assumed_heading.setText(
            tr("Assumed, as at Dalian") if assumed else tr("Speeds, times and costs")
        )
        set_style_property(self._assumed_heading, "tone", "warning" if assumed else "")
        gantry, _, pick, drop, loaded, empty, to_yard, _, _ = (
            shown_value(self.proposal, name) for name in names[: -len(_COSTS)]
        )
        lines = [
            tr("Cranes travel {speed:.0f} m a minute.").format(speed=gantry),
            tr("A pick takes {pick:.3g} min, a drop {drop:.3g} min.").format(pick=pick, drop=drop),
            tr("Trucks drive {loaded:.0f} km/h loaded, {empty:.0f} km/h empty.").format(
                loaded=loaded, empty=empty
            ),
            tr("The yard lies {metres:g} m from the track.").format(metres=to_yard),
            tr("Costs are in {currency}.").format(currency=self.proposal.values[CURRENCY]),
        ]
        if not self.proposal.saved:
            lines.append(tr("Energy rates and goals are under Set-up."))
        self.assumed.setText("\n".join(lines))

    def _say(self, text: str, tone: str) -> None:
        self.note.setText(text)
        set_style_property(self.note, "tone", tone)
