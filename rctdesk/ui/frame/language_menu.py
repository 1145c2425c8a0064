"""The window's language: which one it starts in, and the menu that chooses the next."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator
from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu, QWidget

from rctdesk.house_style import can_draw
from rctdesk.language import (
    ENGLISH,
    LANGUAGES,
    catalogue,
    current_language,
    missing_font,
    preferred_language,
    translator,
    use_language,
)
from rctdesk.ui.look.dialogs import NewsDialog
from rctdesk.ui.state.settings import Settings
from rctsolver import InputError
from rctsolver.i18n import mark, tr

_SETTING = "language"
_AT_NEXT_START = mark(
    "The language changes when RCT Desk is next started. Your open work stays as it is."
)
_installed: list[QTranslator] = []


def start_in_language(asked: str | None = None) -> str:
    """Call before any widget is made. Returns why the window is in English instead, if it is."""
    code = asked or _remembered(Settings()) or _system_language()
    obstacle = _obstacle(code)
    code = ENGLISH if obstacle else code
    use_language(code)
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    if code != ENGLISH:
        # Qt's translation covers its dialogs, context menus and key names; ours fills the gaps.
        qt = QTranslator()
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        qt.load(f"qtbase_{LANGUAGES[code].locale}", folder)
        _installed.extend(filter(QCoreApplication.installTranslator, (qt, catalogue(code))))
    return obstacle


def model_made_note() -> str:
    return tr("The Chinese translation is model-made")


class LanguageMenu(QMenu):
    """A new language applies from the next start, since a running search, study or lesson cannot be
    rebuilt.
    """

    def __init__(self, settings: Settings, parent: QWidget) -> None:
        super().__init__(parent)
        self._settings, self._window = settings, parent
        # Someone who cannot read the present language must still be able to find this menu.
        other = "语言" if current_language() == ENGLISH else "Language"
        self.setTitle(tr("&Language") + (f" / {other}" if can_draw(other) else ""))
        self._group = QActionGroup(self)
        self.choices: dict[str, QAction] = {}
        self._add_choice("", tr("As the system"))
        for code, language in LANGUAGES.items():
            self._add_choice(code, language.name if can_draw(language.name) else language.english)
        self.addSeparator()
        self.addAction(model_made_note()).setEnabled(False)
        self.choices[_remembered(settings)].setChecked(True)

    def _add_choice(self, code: str, name: str) -> None:
        self.choices[code] = choice = self.addAction(name)
        choice.setCheckable(True)
        choice.triggered.connect(lambda: self._choose(code))
        self._group.addAction(choice)

    def _choose(self, choice: str) -> None:
        code = choice or _system_language()
        obstacle = _obstacle(code)
        if obstacle and choice:
            self.choices[_remembered(self._settings)].setChecked(True)
        else:
            self._settings.set(_SETTING, choice)
        if obstacle or code != current_language():
            both = (
                [obstacle] if obstacle else [translator(code)(_AT_NEXT_START), tr(_AT_NEXT_START)]
            )
            NewsDialog(self._window, self.choices[code].text(), both).open()


def _remembered(settings: Settings) -> str:
    """The saved language. Empty if it follows the system, or is unknown to this version."""
    code = settings.get(_SETTING, str, "")
    return code if code in LANGUAGES else ""


def _system_language() -> str:
    return preferred_language(QLocale.system().uiLanguages())


def _obstacle(code: str) -> str:
    try:
        translator(code)
    except InputError as error:
        return str(error)
    return "" if can_draw(LANGUAGES[code].name) else missing_font(code)
