"""The lessons to choose from, and how far the trainee has got with each."""

from PySide6.QtCore import QRectF, QSize, Qt, QUrl, Signal
from PySide6.QtGui import (
    QDesktopServices,
    QKeyEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QGridLayout, QSizePolicy

from rctdesk.training.lessons.reading import own_lessons_folder, read_library
from rctdesk.training.lessons.staging import StagedLesson, stage
from rctdesk.training.records import Trainee
from rctdesk.ui.look.focus import press_focused_button
from rctdesk.ui.look.scrolling import scrolling
from rctdesk.ui.look.styling import ThemedWidget
from rctdesk.ui.look.widgets import STRETCH, ElidedLabel, button, column, label, row
from rctdesk.ui.training.classroom import Classroom
from rctdesk.ui.training.panels import TileButton, paragraph, say
from rctdesk.ui.yard.geometry import Camera
from rctdesk.ui.yard.painter import YardPainter
from rctsolver.i18n import tr, tr_n
from rctsolver.model import InputError

_TILE_PX = 250


class LessonShelf(ThemedWidget):
    chosen = Signal(StagedLesson)

    def __init__(self, classroom: Classroom) -> None:
        super().__init__()
        self._classroom, self._columns = classroom, 0
        self.tiles: list[LessonTile] = []
        self._progress = ElidedLabel(role="muted")
        self.faults = paragraph()
        self.faults.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.go_on = button("", "primary")
        self.go_on.clicked.connect(self._go_on)
        folder = button(tr("Open the folder for your own lessons"), "link")
        folder.clicked.connect(self._open_folder)
        self.reload_button = button(tr("Reload"), "link")
        self.reload_button.clicked.connect(self.reload)
        self._grid = QGridLayout()
        self._grid.setSpacing(12)
        title = column(
            label(tr("How do two cranes share one rail?"), "figure"), self._progress, gap=2
        )
        tools = row(STRETCH, folder, self.reload_button)
        shelf = scrolling(column(self.faults, self._grid, STRETCH))
        self.setLayout(
            column(row((title, 1), self.go_on), (shelf, 1), tools, gap=10, margins=(10, 4))
        )
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        classroom.records_changed.connect(self._show_progress)
        self.reload()

    def reload(self) -> None:
        for tile in self.tiles:
            self._grid.removeWidget(tile)
            tile.deleteLater()
        self.tiles, self._columns = [], 0
        lessons, faults = read_library()
        for lesson in lessons:
            try:
                tile = LessonTile(len(self.tiles) + 1, stage(lesson))
            except InputError as error:
                faults.append(str(error))
                continue
            tile.clicked.connect(lambda _=False, staged=tile.staged: self.chosen.emit(staged))
            self.tiles.append(tile)
        heading = [tr("These lessons could not be loaded:")] if faults else []
        say(self.faults, "\n".join([*heading, *faults]), "danger")
        self.restyle()
        self._show_progress()

    def after(self, staged: StagedLesson) -> StagedLesson | None:
        later = (tile.staged for tile in self.tiles if tile.staged.lesson.key > staged.lesson.key)
        return next(later, None)

    def restyle(self) -> None:
        columns = min(max(self.width() // self.theme.px(_TILE_PX), 1), 5)
        if columns != self._columns:
            self._columns = columns
            for index, tile in enumerate(self.tiles):
                self._grid.removeWidget(tile)
                self._grid.addWidget(tile, *divmod(index, columns))
            for x in range(5):
                self._grid.setColumnStretch(x, int(x < columns))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.restyle()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if press_focused_button(self, event):
            return
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.go_on.click()
        else:
            super().keyPressEvent(event)

    def _due(self) -> list["LessonTile"]:
        """Lessons that are under way, then those not yet taken."""
        trainee = self._classroom.trainee
        begun = [tile for tile in self.tiles if tile.staged.lesson.key in trainee.bookmarks]
        return begun + [t for t in self.tiles if not trainee.best("lesson", t.staged.lesson.key)]

    def _go_on(self) -> None:
        for tile in self._due()[:1]:
            self.chosen.emit(tile.staged)

    def _show_progress(self) -> None:
        trainee, due = self._classroom.trainee, self._due()
        for tile in self.tiles:
            tile.show_progress(trainee)
        done = sum(bool(trainee.best("lesson", tile.staged.lesson.key)) for tile in self.tiles)
        text = tr("{name} has finished {done} of {count} lessons. Each takes a few minutes.")
        self._progress.setText(
            text.format(name=self._classroom.name, done=done, count=len(self.tiles))
        )
        self.go_on.setVisible(bool(due))
        if due:
            begun = due[0].staged.lesson.key in trainee.bookmarks
            text = tr("Go on with lesson {number}") if begun else tr("Start lesson {number}")
            self.go_on.setText(text.format(number=due[0].number))

    def _open_folder(self) -> None:
        folder = own_lessons_folder()
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            text = tr("{folder} cannot be made: {cause}")
            say(self.faults, text.format(folder=folder, cause=error.strerror), "danger")
            return
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(folder)):
            say(self.faults, tr("Put your own lessons in {folder}").format(folder=folder))


class LessonTile(TileButton):
    def __init__(self, number: int, staged: StagedLesson) -> None:
        super().__init__()
        self.number, self.staged, self.status = number, staged, label("", "small")
        title = f"{number}. {tr(staged.lesson.title)}"
        self.setAccessibleName(title)
        summary = paragraph(tr(staged.lesson.summary), "muted")
        words = column(
            paragraph(title, "title"), summary, STRETCH, self.status, gap=4, margins=(6, 2)
        )
        self.setLayout(column(_Thumbnail(staged), (words, 1), margins=(7, 7)))

    def show_progress(self, trainee: Trainee) -> None:
        lesson = self.staged.lesson
        if place := trainee.bookmarks.get(lesson.key):
            text = tr("At step {step} of {count}").format(step=place.step + 1, count=place.steps)
            say(self.status, text, "warning")
        elif best := trainee.best("lesson", lesson.key):
            text = tr("Done: {points} of {count} right").format(
                points=best.points, count=best.out_of
            )
            say(self.status, text, "good")
        else:
            text = tr_n("{count} question", "{count} questions", lesson.question_count)
            say(self.status, text.format(count=lesson.question_count))


class _Thumbnail(ThemedWidget):
    """A moment from the middle of the lesson."""

    _SHRINK = 0.42

    def __init__(self, staged: StagedLesson) -> None:
        super().__init__()
        self._step = staged.steps[(len(staged.steps) - 1) // 2]
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(200, self.theme.px(118))

    def paintEvent(self, event: QPaintEvent) -> None:
        replay, frame = self._step.outcome.replay, QPainterPath()
        frame.addRoundedRect(QRectF(self.rect()), 5, 5)
        camera = Camera(1.22, (replay.terminal.layout.last_slot + 1) / 2)
        yard = YardPainter(replay, self.size() / self._SHRINK, self.theme, camera=camera)
        with QPainter(self) as painter:
            painter.setRenderHints(
                QPainter.RenderHint.Antialiasing | QPainter.RenderHint.SmoothPixmapTransform
            )
            painter.setClipPath(frame)
            painter.scale(self._SHRINK, self._SHRINK)
            yard.paint(painter, self._step.until_s)
