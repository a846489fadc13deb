"""The menus and their keys. Nothing is bound to Ctrl+Alt, which is AltGr on these keyboards."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QDialog, QMainWindow, QMenu, QTreeWidgetItem

from ...formats.document import Emphasis
from ...text.script_names import CYRILLIC, LATIN
from ...translation.resources.catalogue import shipped_catalogue
from ...workbench.settings import Settings
from ..controllers.editing import Editing
from ..controllers.files import Files
from ..controllers.job import Job
from ..controllers.language_choice import LanguageChoice
from ..controllers.looking_up import LookingUp
from ..controllers.profile_choice import ProfileChoice
from ..controllers.proofing import Proofing
from ..controllers.reviewing import Reviewing
from ..controllers.rows import Rows
from ..controllers.tools import Tools
from ..dialogs.about import show_about
from ..editor.editor import Editor
from ..editor.find_bar import FindBar
from ..toolkit.theme import DARK, LIGHT, SYSTEM
from ..toolkit.widgets import button, column, menu_text, row, table
from ..toolkit.wording import ENGLISH, interface_languages, tr
from .appearance import Appearance

PICKS_BY_KEY = 9


class Commands(NamedTuple):
    """The parts of the window that the menus act on."""

    editor: Editor
    files: Files
    editing: Editing
    rows: Rows
    finder: FindBar
    languages: LanguageChoice
    profiles: ProfileChoice
    tools: Tools
    proofing: Proofing
    reviewing: Reviewing
    looking_up: LookingUp
    job: Job
    appearance: Appearance


class Menus:
    def __init__(self, window: QMainWindow, commands: Commands, settings: Settings) -> None:
        self._window = window
        self._listed: list[tuple[QAction, str]] = []
        bar = window.menuBar()
        self._fill_file(bar.addMenu(tr("&File")), commands.files, commands.job)
        self._fill_edit(bar.addMenu(tr("&Edit")), commands)
        self._fill_translate(bar.addMenu(tr("&Translate")), commands)
        self._fill_review(bar.addMenu(tr("&Review")), commands)
        self._fill_tools(bar.addMenu(tr("T&ools")), commands)
        self._fill_view(bar.addMenu(tr("&View")), commands, settings)
        help_menu = bar.addMenu(tr("&Help"))
        self._add(help_menu, tr("Keyboard shortcuts"), self._list_shortcuts, "F1")
        self._add(help_menu, tr("About Tilmach"), partial(show_about, window))

    def _add(self, menu: QMenu, text: str, action: Callable[[], object], *keys: str) -> QAction:
        made = menu.addAction(text)
        made.setShortcuts([QKeySequence(key) for key in keys])
        made.triggered.connect(lambda: action())
        if keys:
            self._listed.append((made, made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)))
        return made

    def _fill_file(self, menu: QMenu, files: Files, job: Job) -> None:
        self._add(menu, tr("New"), files.new, "Ctrl+N")
        self._add(menu, tr("Open…"), files.open, "Ctrl+O")
        self._add(menu, tr("Open as plain text…"), files.open_as_text)
        self._add(menu, tr("Open a revised source…"), job.open_revision)
        self.recent = menu.addMenu(tr("Recent files"))
        menu.aboutToShow.connect(lambda: self._list_recent(files))
        menu.addSeparator()
        self._add(menu, tr("Save"), files.save, "Ctrl+S")
        self._add(menu, tr("Save as…"), lambda: files.save(anew=True), "Ctrl+Shift+S")
        self._add(menu, tr("Export the translation…"), files.export, "Ctrl+Shift+E")
        self._add(menu, tr("Count the words…"), job.count, "Ctrl+Shift+G")
        self._add(menu, tr("Text that stays untranslated…"), files.list_untranslated)
        self._add(menu, tr("Translate a folder…"), files.translate_folder, "Ctrl+Shift+O")
        menu.addSeparator()
        self._add(menu, tr("Quit"), self._window.close, "Ctrl+Q")

    def _list_recent(self, files: Files) -> None:
        self.recent.clear()
        for path in files.recent:
            self._add(self.recent, menu_text(str(path)), partial(files.open, path))
        self.recent.setEnabled(not self.recent.isEmpty())

    def _fill_edit(self, menu: QMenu, commands: Commands) -> None:
        editing, finder, languages, rows = commands.editing, commands.finder, commands.languages, commands.rows
        self.undo = self._add(menu, tr("Undo"), lambda: editing.step_history(back=True), "Ctrl+Z")
        self.redo = self._add(menu, tr("Redo"), lambda: editing.step_history(back=False), "Ctrl+Y", "Ctrl+Shift+Z")
        menu.addSeparator()
        self._add(menu, tr("Copy the translation"), editing.copy, "Ctrl+Shift+C")
        menu.addSeparator()
        self._add(menu, tr("Find…"), lambda: finder.begin(replacing=False), "Ctrl+F")
        self._add(menu, tr("Find next"), finder.find_next, "F3")
        self._add(menu, tr("Find previous"), lambda: finder.find_next(-1), "Shift+F3")
        self._add(menu, tr("Replace…"), lambda: finder.begin(replacing=True), "Ctrl+H")
        menu.addSeparator()
        self._add(menu, tr("Bold"), lambda: rows.toggle(Emphasis.BOLD), "Ctrl+B")
        self._add(menu, tr("Italics"), lambda: rows.toggle(Emphasis.ITALIC), "Ctrl+I")
        self._add(menu, tr("Split the sentence before this word"), rows.split, "Ctrl+Shift+J")
        self._add(menu, tr("Join with the next sentence"), rows.join, "Ctrl+J")
        self._add(menu, tr("Note on this sentence…"), rows.edit_note, "Ctrl+Shift+N")
        menu.addSeparator()
        self._add(menu, tr("Change the letter before the cursor"), languages.letters.change_last_letter, "F4")

    def _fill_translate(self, menu: QMenu, commands: Commands) -> None:
        editing, languages = commands.editing, commands.languages
        self._add(menu, tr("Next doubtful word"), lambda: editing.go_to_doubt(1), "F8", "Ctrl+.")
        self._add(menu, tr("Previous doubtful word"), lambda: editing.go_to_doubt(-1), "Shift+F8", "Ctrl+,")
        self._add(menu, tr("Next sentence"), lambda: editing.go_to_sentence(1), "Ctrl+Down")
        self._add(menu, tr("Previous sentence"), lambda: editing.go_to_sentence(-1), "Ctrl+Up")
        self._add(menu, tr("Go to the other pane"), commands.editor.switch_pane, "F6")
        self._add(menu, tr("Go to the panel under the text"), commands.editor.enter_panel, "Shift+F6")
        menu.addSeparator()
        self._add(menu, tr("Show this word's translations"), editing.open_box, "Ctrl+Space")
        picks = menu.addMenu(tr("Pick a translation"))
        picks_entry = menu.actions()[-1]
        for number in range(1, PICKS_BY_KEY + 1):
            self._add(picks, str(number), partial(editing.choose_number, number), f"Ctrl+{number}")
        self._listed[-PICKS_BY_KEY:] = [(picks_entry, f"{self._listed[-PICKS_BY_KEY][1]} … {PICKS_BY_KEY}")]
        self._add(menu, tr("Use this translation throughout"), editing.apply_everywhere, "Ctrl+Shift+Return")
        self._add(menu, tr("Keep as written"), lambda: editing.keep_as_written(throughout=False), "Ctrl+K")
        self._add(
            menu, tr("Keep as written throughout"), lambda: editing.keep_as_written(throughout=True), "Ctrl+Shift+K"
        )
        menu.addSeparator()
        self._add(menu, tr("Confirm the sentence and go on"), editing.confirm, "Ctrl+Return", "Ctrl+Enter")
        self._add(menu, tr("Use the best match from the memory"), editing.use_match, "Ctrl+M")
        self._add(menu, tr("Reset the sentence's translation"), editing.reset, "Ctrl+R")
        menu.addSeparator()
        self._add(menu, tr("Swap the languages"), languages.swap, "Ctrl+Shift+W")
        self._add(
            menu, tr("Translate the clipboard and copy the result"), commands.job.translate_clipboard, "Ctrl+Shift+V"
        )

    def _fill_review(self, menu: QMenu, commands: Commands) -> None:
        reviewing, rows, job = commands.reviewing, commands.rows, commands.job
        self._add(menu, tr("Review all"), reviewing.review_all, "Ctrl+F9")
        self._add(menu, tr("Next finding"), reviewing.go_to_next, "F9")
        self._add(menu, tr("Dismiss this sentence's findings"), reviewing.dismiss_here, "Shift+F9")
        menu.addSeparator()
        self._add(menu, tr("Export a table for a reviewer…"), job.export_table)
        self._add(menu, tr("Read the reviewer's table…"), job.import_table)
        self._add(menu, tr("Accept the reviewer's change"), lambda: rows.settle_suggestion(accept=True), "Ctrl+Shift+A")
        self._add(
            menu, tr("Reject the reviewer's change"), lambda: rows.settle_suggestion(accept=False), "Ctrl+Shift+R"
        )
        self._add(menu, tr("Accept all the reviewer's changes"), rows.accept_all)

    def _fill_tools(self, menu: QMenu, commands: Commands) -> None:
        tools, profiles, proofing = commands.tools, commands.profiles, commands.proofing
        editing, files = commands.editing, commands.files
        self._add(menu, tr("Look up"), commands.looking_up.look_up, "Ctrl+L")
        self._add(menu, tr("Concordance"), commands.looking_up.search, "Ctrl+D")
        menu.addSeparator()
        self._add(menu, tr("Add this word to the dictionary…"), tools.add_word, "F2")
        self._add(menu, tr("Dictionary…"), tools.edit_dictionary, "Ctrl+Shift+D")
        self._add(menu, tr("What Tilmach has learned…"), tools.show_learned, "Ctrl+Shift+M")
        self._add(menu, tr("Learn from past translations…"), tools.learn, "Ctrl+Shift+L")
        self._add(menu, tr("Profiles…"), profiles.manage, "Ctrl+Shift+P")
        menu.addSeparator()
        self._add(menu, tr("Correct the next misspelling"), proofing.suggest, "F7")
        self._add(menu, tr("Restore the source's missing accents"), proofing.restore_accents, "Shift+F7")
        menu.addSeparator()
        for text, script in (
            (tr("Write the source in Latin letters"), LATIN),
            (tr("Write the source in Cyrillic letters"), CYRILLIC),
        ):
            self._add(menu, text, partial(files.attempt, partial(editing.transliterate, script)))

    def _fill_view(self, menu: QMenu, commands: Commands, settings: Settings) -> None:
        look, editor = commands.appearance, commands.editor
        self._add(menu, tr("Switch between text and grid"), lambda: editor.show_grid(not editor.is_grid), "Ctrl+G")
        self._add(menu, tr("Filter the sentences"), editor.enter_filters, "Ctrl+Shift+F")
        menu.addSeparator()
        self._add(menu, tr("Larger text"), lambda: look.zoom(1), "Ctrl++", "Ctrl+=")
        self._add(menu, tr("Smaller text"), lambda: look.zoom(-1), "Ctrl+-")
        self._add(menu, tr("Normal text size"), lambda: look.zoom(0), "Ctrl+0")
        menu.addSeparator()
        tags = self._add(menu, tr("Show analyses as tags"), look.toggle_tags)
        tags.setCheckable(True)
        tags.setChecked(settings.get("tags", False))
        themes = {SYSTEM: tr("As the system"), LIGHT: tr("Light"), DARK: tr("Dark")}
        self._one_of(menu.addMenu(tr("Theme")), themes, settings.get("theme", SYSTEM), look.set_theme)
        names = {ENGLISH: "English"} | shipped_catalogue().names
        languages = {"": tr("As the system")} | {code: tr(names.get(code, code)) for code in interface_languages()}
        self._one_of(
            menu.addMenu(tr("Interface language")), languages, settings.get("interface", ""), look.set_language
        )

    def _one_of(self, menu: QMenu, choices: dict[str, str], chosen: str, choose: Callable[[str], None]) -> None:
        group = QActionGroup(menu)
        for key, text in choices.items():
            action = group.addAction(self._add(menu, text, partial(choose, key)))
            action.setCheckable(True)
            action.setChecked(key == chosen)

    def _list_shortcuts(self) -> None:
        dialog = QDialog(self._window)
        dialog.setWindowTitle(tr("Keyboard shortcuts"))
        rows = table(tr("Keyboard shortcuts"), [tr("Command"), tr("Keys")])
        for action, keys in self._listed:
            QTreeWidgetItem(rows, [action.text().rstrip("…"), keys])
        dialog.setLayout(column(rows, row(None, button(tr("Close"), dialog.accept))))
        dialog.resize(640, 600)
        dialog.exec()
