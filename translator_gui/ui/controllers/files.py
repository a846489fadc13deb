"""Opening, saving and exporting, and asking before work is left behind."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from ...errors import AmbiguousEncoding, TilmachError
from ...formats.document import Untranslated
from ...storage import is_same_file, real_path
from ...text.script_names import LATIN
from ...translation.resources.catalogue import shipped_catalogue
from ...workbench.document import project_file
from ...workbench.document.document import Document, Languages
from ...workbench.document.paragraphs import segments_of
from ...workbench.settings import Settings
from ..dialogs.encoding import choose_encoding
from ..dialogs.folder import FolderDialog
from ..dialogs.untranslated import show_untranslated
from ..editor.bars import Notice
from ..session import Session
from ..toolkit.widgets import ask, tell
from ..toolkit.wording import tr, tr_message
from .waiting import wait_for_translation

if TYPE_CHECKING:
    from ...workbench.exchange import Imported

MOST_RECENT_FILES = 8
_PLAIN_TEXT, _FROM_MSGSTR = "text", "po-msgstr"


class Files(QObject):
    changed = Signal()
    said = Signal(str)

    def __init__(self, session: Session, settings: Settings, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._settings, self._parent = session, settings, parent
        self.path: Path | None = None
        """Of the `.tilmach` file."""
        self.notice = Notice()
        self.may_export: Callable[[], bool] = lambda: True
        self._imported: Path | None = None
        self._outputs: Sequence[tuple[str, str]] = ()
        self.untranslated: Sequence[Untranslated] = ()
        self._digest = b""
        """Of the `.tilmach` file, as this window last read or wrote it."""
        self._saved_revision: object = session.document.revision

    @property
    def name(self) -> str:
        original = self._session.original
        return self.path.name if self.path else original.name if original else ""

    @property
    def is_modified(self) -> bool:
        document = self._session.document
        is_blank = self.path is None and len(document.segments) == 1 and not (document.source + document.target).strip()
        return document.revision is not self._saved_revision and not is_blank

    @property
    def recent(self) -> list[Path]:
        return [Path(name) for name in self._settings.get("recent", list[object]()) if isinstance(name, str)]

    def snapshot(self) -> project_file.Saved:
        return project_file.saved_from(self._session.document, self._session.original)

    def show_text(self, text: str) -> None:
        languages = self._session.document.languages
        self.show_saved(project_file.Saved(languages, tuple(segments_of(text))), None)

    def show_saved(self, saved: project_file.Saved, path: Path | None, *, is_modified: bool = False) -> None:
        for code in saved.languages[:2]:
            shipped_catalogue().require(code)
        facts = saved.original and self._session.service.file_facts(saved.original, saved.segments)
        is_structured, units, self.untranslated, self._outputs, cues = facts or (False, (), (), (), None)
        languages = saved.languages
        if languages.profile != self._session.document.languages.profile:
            languages = languages._replace(profile=self._session.service.profile_name(languages.profile))
        document = Document(languages, saved.segments, saved.shelf, is_structured=is_structured, units=units)
        document.on_lock = lambda: self.said.emit(tr("The file locks this text, so it cannot be changed."))
        self.path, self._imported, self._digest = path, None, saved.digest
        self.notice.hide()
        if self.untranslated:
            message = tr("Passages of this file that stay untranslated: {count}").format(count=len(self.untranslated))
            self.notice.say(message, tr("&List them"), self.list_untranslated)
        self._saved_revision = None if is_modified else document.revision
        self._session.open(document, saved.original, cues)
        self.changed.emit()

    def new(self) -> None:
        if self.may_leave():
            self.show_text("")

    def list_untranslated(self) -> None:
        show_untranslated(self._parent, self.untranslated)

    def translate_folder(self, folder: Path | None = None) -> None:
        dialog = FolderDialog(self._parent, self._session, folder or self._folder, is_chosen=folder is not None)
        dialog.exec()
        dialog.deleteLater()

    def open_as_text(self) -> None:
        if (path := self.ask_to_open(f"{tr('Plain text')} (*)")) and self.may_leave():
            self.attempt(lambda: self._import(path, _PLAIN_TEXT))

    def open(self, path: Path | None = None) -> None:
        if path and path.is_dir():
            self.translate_folder(path)
            return
        suffixes = " ".join(f"*{suffix}" for suffix in (project_file.SUFFIX, *self._session.service.file_suffixes))
        path = path or self.ask_to_open(f"{tr('Documents')} ({suffixes})")
        if path and self.may_leave() and self.attempt(lambda: self._read(path)):
            self._remember(path)

    def save(self, *, anew: bool = False) -> bool:
        suggested = Path(self.name or tr("Untitled")).stem + project_file.SUFFIX
        path = (
            self._unless_changed(self.path)
            if self.path and not anew
            else self.ask_to_save(suggested, tr("Tilmach documents"))
        )
        if path is None or not self.attempt(lambda: self._write(path)):
            return False
        self.path, self._saved_revision = path, self._session.document.revision
        self.notice.hide()
        self._remember(path)
        self.changed.emit()
        return True

    def look_for_change(self) -> None:
        """Says if another window has saved over this document's file."""
        if (path := self.path) and project_file.has_changed(path, self._digest):
            self.notice.say(_changed_on_disk(path), tr("Open the &other version"), lambda: self.open(path))

    def export(self) -> None:
        document, original = self._session.document, self._session.original
        if not wait_for_translation(self._session, self._parent) or not self.may_export():
            return
        stem = Path(original.name if original else self.name or tr("Untitled")).stem
        outputs = self._outputs or self._session.service.file_facts(None, ()).outputs
        kinds = {suffix: tr("Plain text") if suffix == ".txt" else name for name, suffix in outputs}
        path = self._ask_to_save(f"{stem}.{document.languages.target}{outputs[0][1]}", tr("Translation"), kinds)
        if (path := self._unless_input(path)) and self.attempt(
            lambda: self._session.service.export_file(path, original, document.segments, document.languages)
        ):
            self.said.emit(tr("Exported to {name}").format(name=path.name))

    def ask_for_output(self, name: str, kind: str) -> Path | None:
        return self._unless_input(self.ask_to_save(name, kind))

    def _unless_input(self, path: Path | None) -> Path | None:
        if path and any(is_same_file(path, known) for known in (self._imported, self.path) if known):
            tell(self._parent, tr("This is the file that you are translating. Choose another name."))
            return None
        return path

    def may_leave(self) -> bool:
        if not self.is_modified:
            return True
        answer = ask(self._parent, tr("Save your work before leaving it?"), [tr("&Save"), tr("&Discard")])
        return answer == 1 or (answer == 0 and self.save())

    def attempt(self, action: Callable[[], object]) -> bool:
        try:
            return action() is not False
        except TilmachError as error:
            tell(self._parent, tr_message(str(error)))
            return False

    def ask_to_open(self, kinds: str, title: str = "") -> Path | None:
        name, _ = QFileDialog.getOpenFileName(
            self._parent, title or tr("Open"), str(self._folder), f"{kinds};;{tr('All files')} (*)"
        )
        return Path(name) if name else None

    def ask_to_save(self, name: str, kind: str) -> Path | None:
        return self._ask_to_save(name, kind, {Path(name).suffix: kind})

    def _ask_to_save(self, name: str, title: str, kinds: dict[str, str]) -> Path | None:
        """`kinds` are the names of the formats on offer, by suffix."""
        filters = {f"{kind} (*{suffix})": suffix for suffix, kind in kinds.items()}
        chosen, picked = QFileDialog.getSaveFileName(self._parent, title, str(self._folder / name), ";;".join(filters))
        usual, typed = Path(name).suffix, Path(chosen).suffix.lower()
        suffix = filters.get(picked, usual)
        # Not every dialog changes the ending when another format is picked.
        is_left_over = typed == usual.lower() and suffix != usual
        if not chosen or (typed in map(str.lower, kinds) and not is_left_over):
            return Path(chosen) if chosen else None
        # The dialog asked about another name.
        path = Path(chosen).with_suffix(suffix) if is_left_over else Path(chosen + suffix)
        question = tr("{name} exists. Replace it?").format(name=path.name)
        return path if not path.exists() or ask(self._parent, question, [tr("Replace")]) == 0 else None

    @property
    def _folder(self) -> Path:
        return next((path.parent for path in self.recent), Path.home())

    def _unless_changed(self, path: Path) -> Path | None:
        """Where to save, so that nobody's work is overwritten unasked."""
        if not project_file.has_changed(path, self._digest):
            return path
        beside = project_file.free_name_beside(path)
        question = (
            f"{_changed_on_disk(path)}\n\n{tr('To keep both, yours is saved as {name}.').format(name=beside.name)}"
        )
        answer = ask(self._parent, question, [tr("&Keep both"), tr("Replace")])
        return None if answer is None else (beside, path)[answer]

    def _write(self, path: Path) -> None:
        self._digest = project_file.save(path, self.snapshot())

    def _read(self, path: Path) -> bool:
        if path.suffix.lower() == project_file.SUFFIX:
            self.show_saved(project_file.load(path), path)
            return True
        return self._import(path)

    def _import(self, path: Path, key: str | None = None) -> bool:
        if imported := self.imported_from(path, key):
            languages = _as_stated(self._session.document.languages, *imported.languages)
            self.show_imported(project_file.Saved(languages, tuple(imported.segments), imported.original), path)
        return imported is not None

    def show_imported(self, saved: project_file.Saved, path: Path, *, is_modified: bool = False) -> None:
        self.show_saved(saved, None, is_modified=is_modified)
        self._imported = path

    def imported_from(self, path: Path, key: str | None = None) -> Imported | None:
        """None if the person cancels a question about the file."""
        languages = self._session.document.languages
        try:
            imported = self._session.service.import_file(path, languages.source, None, key)
        except AmbiguousEncoding as doubt:
            if (encoding := choose_encoding(self._parent, path.name, doubt.previews)) is None:
                return None
            imported = self._session.service.import_file(path, languages.source, encoding, key)
        if imported.offers_msgstr:
            question = tr("{name} already has translations. What is to be translated?").format(name=path.name)
            answers = [tr("The &missing messages"), tr("Its &translations, into another language")]
            if (answer := ask(self._parent, question, answers)) is None:
                return None
            if answer == 1:
                imported = self._session.service.import_file(
                    path, languages.source, imported.original.encoding, _FROM_MSGSTR
                )
        return imported

    def _remember(self, path: Path) -> None:
        recent = dict.fromkeys([real_path(path), *self.recent])
        self._settings.set(recent=[str(one) for one in recent][:MOST_RECENT_FILES])


def _as_stated(present: Languages, source: str, target: str) -> Languages:
    """With the languages that a bilingual file names."""
    source = source or next(code for code in present[:2] if code != target)
    target = target if target not in ("", source) else next(code for code in present[1::-1] if code != source)
    if (source, target) == present[:2]:
        return present
    return present._replace(source=source, target=target, script=LATIN, subject="")


def _changed_on_disk(path: Path) -> str:
    return tr("{name} was changed by another window or program.").format(name=path.name)
