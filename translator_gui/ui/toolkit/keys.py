"""Makes shortcuts work on a keyboard layout that lacks their letters.

Qt knows a shortcut by its letter, so Ctrl+C is dead where no key gives a C. When no shortcut has taken a key press, and
the key gives a character outside ASCII or none, the press is sent again as the key that a US keyboard has in that
place. That happens only if the layout has the US character nowhere: a letter that has merely moved keeps its one key.
"""

import string
import sys

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication

from .x11_layout import layout_has

_Modifier = Qt.KeyboardModifier
# Each row of a US keyboard, plain and with Shift, by the code that X11 and Wayland give to its first key.
_US_ROWS = {
    10: ("1234567890-=", "!@#$%^&*()_+"),
    24: ("qwertyuiop[]", "QWERTYUIOP{}"),
    38: ("asdfghjkl;'`", 'ASDFGHJKL:"~'),
    51: ("\\zxcvbnm,./", "|ZXCVBNM<>?"),
}
_US_KEYS = {
    code: characters for first, row in _US_ROWS.items() for code, characters in enumerate(zip(*row, strict=True), first)
}
_XKB_ALT_GR = 0x80
_IS_WINDOWS = sys.platform == "win32"


class ShortcutFallback(QObject):
    """Watches only what has the keyboard: a filter on the whole application would run Python for every event."""

    def __init__(self, application: QApplication) -> None:
        super().__init__(application)
        application.focusObjectChanged.connect(self._watch)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.FocusOut:
            self._watch(QApplication.activePopupWidget())  # A list of completions takes its field's keys.
        if event.type() != QEvent.Type.KeyPress or not isinstance(event, QKeyEvent):
            return False
        character = _stands_in_for(event)
        if character is None:
            return False
        # With no scan code, Qt takes the key as given. It tries the shortcuts first, and then the widget.
        key = ord(character.upper())
        again = QKeyEvent(QEvent.Type.KeyPress, key, _modifiers(event, character), event.text(), event.isAutoRepeat())
        QApplication.sendEvent(watched, again)
        return True

    def _watch(self, target: QObject | None) -> None:
        if target is not None:
            target.installEventFilter(self)


def _stands_in_for(event: QKeyEvent) -> str | None:
    """The missing character whose shortcut this key press means, if any."""
    # Ctrl and Alt together are AltGr, which types.
    is_command = event.modifiers() & ~_Modifier.ShiftModifier in (_Modifier.ControlModifier, _Modifier.AltModifier)
    is_foreign = event.key() in (0, Qt.Key.Key_unknown) or Qt.Key.Key_AsciiTilde < event.key() <= sys.maxunicode
    if not is_command or not is_foreign:
        return None
    if _IS_WINDOWS:
        # A layout gives each letter's virtual key to one key: the letter's own, or else its stand-in.
        character = chr(event.nativeVirtualKey())
        return character if character in string.ascii_uppercase + string.digits else None
    if event.nativeScanCode() not in _US_KEYS or event.nativeModifiers() & _XKB_ALT_GR:
        return None
    plain, shifted = _US_KEYS[event.nativeScanCode()]
    character = shifted if event.modifiers() & _Modifier.ShiftModifier else plain
    return None if layout_has(character, event.nativeModifiers()) else character


def _modifiers(event: QKeyEvent, character: str) -> Qt.KeyboardModifier:
    """Shift is part of a letter's shortcut, but is used up in typing a sign such as +."""
    return event.modifiers() if character.isalnum() else event.modifiers() & ~_Modifier.ShiftModifier
