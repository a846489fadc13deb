"""Light and dark colours."""

from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

SYSTEM, LIGHT, DARK = "system", "light", "dark"


class Colours(NamedTuple):
    window: str
    base: str
    card: str
    text: str
    quiet: str
    line: str
    accent: str
    sentence: str
    word: str
    confirmed: str
    doubt: str
    fault: str
    notice: str


_LIGHT = Colours(
    window="#f3f4f6",
    base="#ffffff",
    card="#ffffff",
    text="#1b1f24",
    quiet="#5c6470",
    line="#d0d5dc",
    accent="#1f62c4",
    sentence="#eef4fd",
    word="#c6dcfb",
    confirmed="#e6f5e9",
    doubt="#9a5b00",
    fault="#c0262d",
    notice="#fff3d1",
)
_DARK = Colours(
    window="#25282d",
    base="#1a1c20",
    card="#33373e",
    text="#e6e8eb",
    quiet="#a0a7b1",
    line="#444a53",
    accent="#6ea8fe",
    sentence="#232c3a",
    word="#2f4f7f",
    confirmed="#1e3024",
    doubt="#f0b552",
    fault="#ff7b81",
    notice="#4a3d17",
)

_STYLE = """
Card {{ background: {card}; border: 2px solid {card}; border-radius: 6px; }}
Card[look="doubtful"] {{ border-color: {doubt}; }}
Card[look="guessed"] {{ border: 2px dashed {doubt}; }}
Card[look="unknown"] {{ border: 2px dotted {fault}; }}
Card[current="true"] {{ background: {word}; }}
Card[look="plain"][current="true"] {{ border-color: {word}; }}
Card QToolButton {{ color: {quiet}; border: none; padding: 0 2px; }}
Card QToolButton::menu-indicator {{ image: none; }}
Card QLabel#source {{ font-weight: 600; }}
Card[look="doubtful"] QLabel#badge, Card[look="guessed"] QLabel#badge {{ color: {doubt}; }}
Card[look="unknown"] QLabel#badge {{ color: {fault}; }}
QToolButton#view:checked {{ background: {word}; border: none; border-radius: 3px; }}
QLabel#quiet, Card[look="plain"] QLabel#badge {{ color: {quiet}; }}
ChoiceBox QAbstractItemView {{ border: 1px solid {accent}; }}
RowEditor, RowEditor CardStrip, RowEditor CardStrip > QWidget > .QWidget {{ background: {sentence}; }}
Grid {{ gridline-color: {line}; }}
Notice {{ background: {notice}; border-radius: 4px; }}
"""


def colours() -> Colours:
    return _DARK if QApplication.palette().color(QPalette.ColorRole.Base).lightness() < 128 else _LIGHT


def apply_theme(name: str) -> str:
    """Sets the application's palette, and returns the style sheet that goes with it."""
    system_is_dark = QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    chosen = _DARK if name == DARK or (name != LIGHT and system_is_dark) else _LIGHT
    role = QPalette.ColorRole
    palette = QPalette(QColor(chosen.window), QColor(chosen.window))
    for colour, roles in (
        (chosen.base, (role.Base, role.ToolTipBase, role.HighlightedText)),
        (chosen.window, (role.AlternateBase,)),
        (chosen.text, (role.Text, role.WindowText, role.ButtonText, role.ToolTipText)),
        (chosen.quiet, (role.PlaceholderText,)),
        (chosen.accent, (role.Highlight, role.Link, role.Accent)),
        (chosen.line, (role.Mid,)),
    ):
        for one in roles:
            palette.setColor(one, QColor(colour))
    for one in (role.Text, role.WindowText, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, one, QColor(chosen.quiet))
    QApplication.setPalette(palette)
    return _STYLE.format(**chosen._asdict())
