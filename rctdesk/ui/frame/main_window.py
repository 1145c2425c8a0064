"""The window: a header, and under it one workspace at a time."""

from functools import partial

from PySide6.QtCore import QByteArray, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QAction,
    QCloseEvent,
    QDragEnterEvent,
    QDropEvent,
    QGuiApplication,
    QKeyEvent,
    QKeySequence,
)
from PySide6.QtWidgets import QMainWindow

from rctdesk.ui.frame.header import APP_NAME, Header, app_icon
from rctdesk.ui.frame.help import HelpDialog
from rctdesk.ui.frame.language_menu import LanguageMenu
from rctdesk.ui.frame.recovery import Recovery
from rctdesk.ui.look.focus import move_focus, press_focused_button
from rctdesk.ui.look.questions import finish_typing
from rctdesk.ui.look.scrolling import ScrollingStack
from rctdesk.ui.look.styling import apply_theme, current_theme
from rctdesk.ui.look.theme import DARK, LIGHT, THEMES
from rctdesk.ui.look.widgets import action
from rctdesk.ui.plan.opening.files import local_files
from rctdesk.ui.plan.workspace import PlanWorkspace
from rctdesk.ui.state.workspaces import WORKSPACES, BaseWorkspace, Desk
from rctsolver.i18n import tr

_USUAL_SIZE, _LEAST_SIZE = QSize(1600, 920), QSize(800, 440)


class MainWindow(QMainWindow):
    closed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.desk = Desk(self)
        settings = self.desk.settings
        system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        apply_theme(THEMES.get(settings.get("theme", str), DARK if system_is_dark else LIGHT))
        self.setWindowIcon(app_icon())
        self.header, self._stack = Header(), ScrollingStack()
        self.setMenuWidget(self.header)
        self.setCentralWidget(self._stack.area)
        self.setMinimumSize(_LEAST_SIZE)
        self._workspaces: dict[str, BaseWorkspace] = {}
        plan = self.show_workspace("plan")
        assert isinstance(plan, PlanWorkspace)
        self.plan = plan
        self.recovery = Recovery(self.desk, self)
        self.recovery.news.connect(plan.notice.say)
        self._quitting = False
        self.setAcceptDrops(True)
        self._build_menus()
        self.header.workspace_chosen.connect(self.show_workspace)
        self.header.theme_button.clicked.connect(self.switch_theme)
        self.desk.workspace_wanted.connect(self.show_workspace)
        self.desk.presentation_wanted.connect(self._present)
        self.desk.document.changed.connect(self._show_document)
        self.desk.document.saved.connect(self._show_document)
        self._show_document()
        geometry = QByteArray.fromBase64(settings.get("window_geometry", str, "").encode())
        if not self.restoreGeometry(geometry):
            room = self.screen().availableSize()
            self.resize(_USUAL_SIZE.boundedTo(room * 0.9))
            if self.size() != _USUAL_SIZE:
                self.setWindowState(Qt.WindowState.WindowMaximized)

    def show_workspace(self, key: str) -> BaseWorkspace:
        if key not in self._workspaces:
            registration = next(each for each in WORKSPACES if each.key == key)
            self._workspaces[key] = registration.build(self.desk)
            self._stack.addWidget(self._workspaces[key])
        if not self._workspaces[key].isVisible():
            self._stack.setCurrentWidget(self._workspaces[key])
            self._workspaces[key].setFocus()
        self.header.show_workspace(key)
        return self._workspaces[key]

    def switch_theme(self) -> None:
        theme = LIGHT if current_theme() == DARK else DARK
        apply_theme(theme)
        self.desk.settings.set("theme", theme.name)

    def quit(self) -> None:
        self._quitting = True
        self.close()
        self._quitting = False

    def closeEvent(self, event: QCloseEvent) -> None:
        """Asks about unsaved work.

        If a system signal closes the window, that work stays in the autosave.
        """
        by_user = event.spontaneous() or self._quitting
        if not all(workspace.may_close() for workspace in self._workspaces.values()) or (
            by_user and not self.desk.document.may_replace()
        ):
            event.ignore()
            return
        self.recovery.autosave.end(keep=not by_user)
        self._present(False)
        self.desk.settings.set("window_geometry", self.saveGeometry().toBase64().toStdString())
        self.hide()  # the threads may take a moment
        for workspace in self._workspaces.values():
            workspace.shut_down()
        self.desk.solver_loader.shut_down()
        self.closed.emit()

    def focusNextPrevChild(self, forward: bool) -> bool:
        finish_typing()  # it may enable the next field
        return move_focus(self, forward=forward)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.isAutoRepeat() or not press_focused_button(self, event):
            super().keyPressEvent(event)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        data = event.mimeData()
        if local_files(data) or (not event.source() and not data.hasUrls() and data.hasText()):
            event.setDropAction(Qt.DropAction.CopyAction)  # a move would delete the dragged cells
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        paths, text = local_files(event.mimeData()), event.mimeData().text()
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        # Open it after returning, or the other program would hang while our dialog is open.
        QTimer.singleShot(0, self, lambda: self.plan.files.open_offered(paths, text))

    def _build_menus(self) -> None:
        menus = self.header.menus
        self.file_menu = menus.addMenu(tr("&File"))
        self.plan.files.fill_menu(self.file_menu)
        self.file_menu.addMenu(self.plan.page.exports)
        self.file_menu.addSeparator()
        recover = partial(self.recovery.offer_recovery, asked=True)
        self.file_menu.addAction(action(self, tr("Recover &unsaved work…"), recover))
        leave = action(self, tr("&Quit"), self.quit, "Ctrl+Q")
        leave.setMenuRole(QAction.MenuRole.QuitRole)
        self.file_menu.addAction(leave)
        self._build_edit_menu()
        self.view_menu = menus.addMenu(tr("&View"))
        for number, workspace in enumerate(WORKSPACES, 1):
            show = action(self, tr(workspace.title), None, f"Ctrl+{number}")
            show.triggered.connect(lambda _=False, key=workspace.key: self.show_workspace(key))
            self.view_menu.addAction(show)
        self.view_menu.addSeparator()
        self.view_menu.addActions(self.plan.view_actions)
        self.view_menu.addSeparator()
        self.view_menu.addAction(
            action(self, tr("Light or &dark theme"), self.switch_theme, "Ctrl+D")
        )
        self.language_menu = LanguageMenu(self.desk.settings, self)
        self.view_menu.addMenu(self.language_menu)
        self.help_menu = menus.addMenu(tr("&Help"))
        keys = QKeySequence.StandardKey.HelpContents
        self.help_menu.addAction(action(self, tr("&Guide and shortcuts"), self._show_help, keys))

    def _build_edit_menu(self) -> None:
        editors = self.plan.page.editors
        menu = self.header.menus.addMenu(tr("&Edit"))
        steps = [editors.undo_action, editors.redo_action, self.plan.files.paste_action]
        menu.addActions(steps)
        menu.addSeparator()
        menu.addActions([self.plan.page.replan.action, self.plan.page.solver.start_over_action])
        menu.addActions([*editors.view_actions, editors.release_action])
        # Only in the Plan workspace: elsewhere they would change a train that is not in view.
        self._stack.currentChanged.connect(
            lambda: menu.menuAction().setEnabled(self._stack.currentWidget() is self.plan)
        )

    def _show_help(self) -> None:
        shown = next(key for key, each in self._workspaces.items() if each.isVisible())
        HelpDialog(self, shown).show()

    def _present(self, presenting: bool) -> None:
        self.header.setVisible(not presenting)
        if presenting != self.isFullScreen():
            self.setWindowState(self.windowState() ^ Qt.WindowState.WindowFullScreen)

    def _show_document(self) -> None:
        document = self.desk.document
        self.header.show_document(document)
        name = ("• " if document.modified else "") + document.name
        self.setWindowTitle(f"{name} – {APP_NAME}" if name else APP_NAME)
