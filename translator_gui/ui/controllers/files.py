"""Opening, saving and exporting, and asking before work is left behind."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QFileDialog, QWidget

from ...errors import TilmachError
from ...translation.resources.catalogue import shipped_catalogue
from ...workbench.document import project_file
from ...workbench.document.document import Document
from ...workbench.document.pending import waiting_for
from ...workbench.settings import Settings
from ..dialogs.encoding import choose_encoding
from ..session import Session
from ..toolkit.widgets import ask, tell
from ..toolkit.wording import tr

MOST_RECENT_FILES = 8


class Files(QObject):
    changed = Signal()
    said = Signal(str)

    def __init__(self, session: Session, settings: Settings, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._settings, self._parent = session, settings, parent
        self.path: Path | None = None
        """Of the `.tilmach` file."""
        self._imported: Path | None = None
        self._saved_revision: object = session.document.state.revision

    @property
    def name(self) -> str:
        original = self._session.original
        return self.path.name if self.path else original.name if original else ""

    @property
    def is_modified(self) -> bool:
        document = self._session.document
        is_blank = self.path is None and len(document.segments) == 1 and not (document.source + document.target).strip()
        return document.state.revision is not self._saved_revision and not is_blank

    @property
    def recent(self) -> list[Path]:
        return [Path(name) for name in self._settings.get("recent", list[object]()) if isinstance(name, str)]

    def snapshot(self) -> project_file.Saved:
        document = self._session.document
        return project_file.Saved(document.languages, document.segments, self._session.original)

    def show_text(self, text: str) -> None:
        languages = self._session.document.languages
        self.show_saved(project_file.Saved(languages, tuple(waiting_for(text))), None)

    def show_saved(self, saved: project_file.Saved, path: Path | None, *, is_modified: bool = False) -> None:
        for code in saved.languages[:2]:
            shipped_catalogue().require(code)
        document = Document(saved.languages, saved.segments)
        is_structured = saved.original is not None and _is_structured(saved.original)
        self.path, self._imported = path, None
        self._saved_revision = None if is_modified else document.state.revision
        self._session.open(document, saved.original, is_structured=is_structured)
        self.changed.emit()

    def new(self) -> None:
        if self.may_leave():
            self.show_text("")

    def open(self, path: Path | None = None) -> None:
        from ...workbench import exchange

        suffixes = " ".join(f"*{suffix}" for suffix in (project_file.SUFFIX, *exchange.FILE_SUFFIXES))
        path = path or self.ask_to_open(f"{tr('Documents')} ({suffixes})")
        if path and self.may_leave() and self.attempt(lambda: self._read(path)):
            self._remember(path)

    def save(self, *, anew: bool = False) -> bool:
        path = None if anew else self.path
        path = path or self.ask_to_save(
            Path(self.name or tr("Untitled")).stem + project_file.SUFFIX, tr("Tilmach documents")
        )
        if path is None or not self.attempt(lambda: project_file.save(path, self.snapshot())):
            return False
        self.path, self._saved_revision = path, self._session.document.state.revision
        self._remember(path)
        self.changed.emit()
        return True

    def export(self) -> None:
        from ...workbench import exchange

        document, original = self._session.document, self._session.original
        if document.waiting_indexes:
            tell(self._parent, tr("Part of the text is not translated yet. Export when it is done."))
            return
        name = Path(original.name if original else Path(self.name or tr("Untitled")).stem + ".txt")
        path = self.ask_to_save(f"{name.stem}.{document.languages.target}{name.suffix or '.txt'}", tr("Translation"))
        if path and path.resolve() in (known.resolve() for known in (self._imported, self.path) if known):
            tell(self._parent, tr("This is the file that you are translating. Choose another name."))
        elif path and self.attempt(lambda: exchange.export_file(path, original, document.segments, document.languages)):
            self.said.emit(tr("Exported to {name}").format(name=path.name))

    def may_leave(self) -> bool:
        if not self.is_modified:
            return True
        answer = ask(self._parent, tr("Save your work before leaving it?"), [tr("&Save"), tr("&Discard")])
        return answer == 1 or (answer == 0 and self.save())

    def attempt(self, action: Callable[[], object]) -> bool:
        try:
            return action() is not False
        except TilmachError as error:
            tell(self._parent, str(error))
            return False

    def ask_to_open(self, kinds: str) -> Path | None:
        name, _ = QFileDialog.getOpenFileName(
            self._parent, tr("Open"), str(self._folder), f"{kinds};;{tr('All files')} (*)"
        )
        return Path(name) if name else None

    def ask_to_save(self, name: str, kind: str) -> Path | None:
        suffix = Path(name).suffix
        chosen, _ = QFileDialog.getSaveFileName(self._parent, kind, str(self._folder / name), f"{kind} (*{suffix})")
        if not chosen or Path(chosen).suffix.lower() == suffix.lower():
            return Path(chosen) if chosen else None
        # The dialog asked about the name without its ending.
        path = Path(chosen + suffix)
        question = tr("{name} exists. Replace it?").format(name=path.name)
        return path if not path.exists() or ask(self._parent, question, [tr("Replace")]) == 0 else None

    @property
    def _folder(self) -> Path:
        return next((path.parent for path in self.recent), Path.home())

    def _read(self, path: Path) -> bool:
        from ...workbench import exchange

        if path.suffix.lower() == project_file.SUFFIX:
            self.show_saved(project_file.load(path), path)
            return True
        languages = self._session.document.languages
        try:
            imported = exchange.import_file(path, languages.source)
        except exchange.AmbiguousEncoding as doubt:
            if (encoding := choose_encoding(self._parent, path.name, doubt.previews)) is None:
                return False
            imported = exchange.import_file(path, languages.source, encoding)
        self.show_saved(project_file.Saved(languages, tuple(waiting_for(imported.source)), imported.original), None)
        self._imported = path
        return True

    def _remember(self, path: Path) -> None:
        recent = dict.fromkeys([path.resolve(), *self.recent])
        self._settings.set(recent=[str(one) for one in recent][:MOST_RECENT_FILES])


def _is_structured(original: project_file.Original) -> bool:
    from ...workbench import exchange

    return exchange.is_structured(original)
