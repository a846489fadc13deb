"""The bars above the panes: languages, letters and notices."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication, QComboBox, QFrame, QLineEdit, QPlainTextEdit, QToolButton, QWidget

from ...text.casing import Casing
from ...text.normalise import plain_letter
from ...text.script_names import CYRILLIC, LATIN
from ...workbench.document.document import Languages
from ..toolkit.widgets import button, label, row
from ..toolkit.wording import tr

AUTO = "auto"


def _box(name: str, items: dict[str, str]) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(name)
    box.setToolTip(name)
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
    _fill(box, items)
    return box


def _fill(box: QComboBox, items: dict[str, str]) -> None:
    box.clear()
    for key, text in items.items():
        box.addItem(text, key)


class LanguageBar(QWidget):
    requested = Signal(object)
    swap_requested = Signal()
    recognition_requested = Signal(bool)

    def __init__(self, names: dict[str, str]) -> None:
        super().__init__()
        languages = {code: tr(name) for code, name in names.items()}
        self.source, self.target = _box(tr("Source language"), languages), _box(tr("Target language"), languages)
        self.script = _box(tr("Script of the translation"), {LATIN: tr("Latin"), CYRILLIC: tr("Cyrillic")})
        self.subject = _box(tr("Subject of the text"), {"": tr("Any subject")})
        self.swap = QToolButton()
        self.swap.setText("⇄")
        self.swap.setAccessibleName(tr("Swap the languages"))
        self.swap.setToolTip(tr("Swap the languages"))
        self.swap.clicked.connect(self.swap_requested)
        self._boxes = (self.source, self.target, self.script, self.subject)
        self.source.addItem(tr("Recognise it"), AUTO)
        self._present, self._names = "", names
        for box in self._boxes:
            box.activated.connect(lambda _, box=box: self._request(box))
        layout = row(self.source, self.swap, self.target, self.script, self.subject)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def show_languages(self, languages: Languages, *, is_recognised: bool) -> None:
        self._present = languages.source
        for box, key in zip(self._boxes, languages._replace(source=AUTO) if is_recognised else languages, strict=False):
            box.setCurrentIndex(max(box.findData(key), 0))
        recognised = tr("{language}, recognised").format(language=tr(self._names[languages.source]))
        self.source.setItemText(self.source.findData(AUTO), recognised if is_recognised else tr("Recognise it"))

    def _request(self, changed: QComboBox) -> None:
        source, *others = (box.currentData() for box in self._boxes)
        if changed is self.source:
            self.recognition_requested.emit(source == AUTO)
        self.requested.emit(Languages(self._present if source == AUTO else source, *others))

    def offer(self, subjects: tuple[str, ...], *, has_scripts: bool) -> None:
        named = dict(sorted(((name, tr(name)) for name in subjects), key=lambda item: item[1]))
        _fill(self.subject, {"": tr("Any subject")} | named)
        self.script.setEnabled(has_scripts)


class LetterBar(QWidget):
    """The two languages' letters that a keyboard may lack. Its buttons take no focus, so typing goes on."""

    def __init__(self) -> None:
        super().__init__()
        self.buttons: list[QToolButton] = []
        self._row = row()
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.setSpacing(0)
        self.setLayout(self._row)
        self._casing = Casing({})

    def offer(self, letters: set[str], casing: Casing) -> None:
        self._casing = casing
        for old in self.buttons:
            old.deleteLater()
        wanted = sorted(letters, key=lambda letter: (plain_letter(letter), letter))
        self.buttons = [self._button(letter) for letter in wanted]

    def change_last_letter(self) -> None:
        """Turns the letter before the cursor into its next relative: n, ñ, ň, n."""
        field = _focused_field()
        if isinstance(field, QLineEdit):
            field.deselect()
            field.cursorBackward(True)
            field.insert(self._next(field.selectedText()))
        elif field is not None:
            cursor = field.textCursor()
            cursor.clearSelection()
            cursor.movePosition(cursor.MoveOperation.PreviousCharacter, cursor.MoveMode.KeepAnchor)
            if cursor.selectedText().isalpha():
                cursor.insertText(self._next(cursor.selectedText()))

    def _next(self, letter: str) -> str:
        small = self._casing.lower(letter)
        plain = plain_letter(small)
        family = [plain, *(one.text() for one in self.buttons if plain_letter(one.text()) == plain)]
        following = family[(family.index(small) + 1) % len(family)] if small in family else small
        return following if letter == small else self._casing.upper(following)

    def _button(self, letter: str) -> QToolButton:
        made = QToolButton()
        made.setText(letter)
        made.setAutoRaise(True)
        made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        made.setAccessibleName(tr("Insert {letter}").format(letter=letter))
        made.setToolTip(tr("Insert this letter; with Shift, its capital. F4 changes the letter before the cursor."))
        made.clicked.connect(lambda: self._insert(letter))
        self._row.addWidget(made)
        return made

    def _insert(self, letter: str) -> None:
        if QApplication.keyboardModifiers() & Qt.KeyboardModifier.ShiftModifier:
            letter = self._casing.capitalise(letter)
        field = _focused_field()
        if isinstance(field, QLineEdit):
            field.insert(letter)
        elif field is not None:
            field.insertPlainText(letter)


def _focused_field() -> QLineEdit | QPlainTextEdit | None:
    widget = QApplication.focusWidget()
    if isinstance(widget, QComboBox):
        return widget.lineEdit()
    return widget if isinstance(widget, QLineEdit | QPlainTextEdit) else None


class Notice(QFrame):
    """A message that does not interrupt, with at most one thing to do about it."""

    dismissed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.text = label(wraps=True)
        self._action: Callable[[], object] = lambda: None
        self.offer, self.dismiss = button("", self._act), button(tr("Close"), self._dismiss)
        layout = row(self.text, self.offer, self.dismiss)
        layout.setStretch(0, 1)
        layout.setContentsMargins(10, 4, 4, 4)
        self.setLayout(layout)
        self.hide()

    def say(self, text: str, offer: str = "", action: Callable[[], object] = lambda: None) -> None:
        self.text.setText(text)
        self.offer.setText(offer)
        self.offer.setVisible(bool(offer))
        self._action = action
        self.show()

    def _act(self) -> None:
        self.hide()
        self._action()

    def _dismiss(self) -> None:
        self.hide()
        self.dismissed.emit()
