"""Lists the text of a file that is not translated, and why."""

from collections.abc import Iterable

from PySide6.QtWidgets import QDialog, QTreeWidgetItem, QWidget

from ...formats.document import Reason, Untranslated
from ..toolkit.widgets import button, column, label, row, shortened, table, tooltip
from ..toolkit.wording import tr

LONGEST_QUOTATION = 200


def show_untranslated(parent: QWidget, untranslated: Iterable[Untranslated]) -> None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(tr("Text that stays untranslated"))
    rows = table(dialog.windowTitle(), [tr("Text"), tr("Why")])
    rows.addTopLevelItems(items := list(map(untranslated_row, untranslated)))
    summary = tr("The export keeps this text as it is.") if items else tr("All of this file's text is translated.")
    dialog.setLayout(column(label(summary, wraps=True), rows, row(None, button(tr("Close"), dialog.accept))))
    dialog.resize(760, 420)
    dialog.exec()
    dialog.deleteLater()


def untranslated_row(one: Untranslated) -> QTreeWidgetItem:
    reasons = {
        Reason.FOREIGN: tr("It is marked as another language"),
        Reason.PROTECTED: tr("It is code, or marked not to translate"),
        Reason.LOCKED: tr("The file locks it"),
        Reason.COMMENT: tr("It is a comment"),
        Reason.FIELD: tr("A field computes it"),
        Reason.FORMULA: tr("A formula uses it"),
        Reason.SHEET_NAME: tr("It is the name of a sheet"),
        Reason.EMBEDDED: tr("It is an embedded object"),
        Reason.PROPERTY: tr("It is a property of the file"),
        Reason.UNREAD: tr("Its markup is not understood"),
        Reason.PICTURE: tr("The page with this number has no text layer"),
    }
    item = QTreeWidgetItem([shortened(one.text, LONGEST_QUOTATION), reasons[one.reason]])
    item.setToolTip(0, tooltip(item.text(0)))
    return item
