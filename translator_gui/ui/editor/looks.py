"""How a stretch of a pane is drawn."""

from PySide6.QtGui import QColor, QFont, QTextCharFormat

from ...formats.document import Emphasis


def emphasised(emphasis: Emphasis) -> QTextCharFormat:
    look = QTextCharFormat()
    if Emphasis.BOLD in emphasis:
        look.setFontWeight(QFont.Weight.DemiBold)
    look.setFontItalic(Emphasis.ITALIC in emphasis)
    return look


def faulty(colour: str) -> QTextCharFormat:
    look = QTextCharFormat()
    look.setForeground(QColor(colour))
    look.setFontUnderline(True)
    return look


def background(colour: str, *, underline: bool = False) -> QTextCharFormat:
    look = QTextCharFormat()
    look.setBackground(QColor(colour))
    if underline:
        look.setUnderlineStyle(QTextCharFormat.UnderlineStyle.DashUnderline)
    return look
