"""The About box, with the licences that an installer puts into resources/licences."""

from PySide6.QtWidgets import QDialog, QListWidget, QPlainTextEdit, QWidget

from ...storage import data_folder
from ...version import __version__
from ..toolkit.widgets import TITLE, button, column, label, row
from ..toolkit.wording import tr

CONTENTS = "Contents"


def show_about(parent: QWidget) -> None:
    resources = data_folder("resources")
    summary = tr("An offline translator between Turkic languages. Its dictionaries are model-labelled.")
    credit = (resources / "credits.txt").read_text("utf-8").strip()
    dialog = QDialog(parent)
    dialog.setWindowTitle(tr("About Tilmach"))
    layout = column(label(f"{TITLE} {__version__}\n\n{summary}\n\n{credit}", wraps=True))
    dialog.setLayout(layout)
    dialog.setMinimumWidth(480)
    if files := {path.stem: path for path in (resources / "licences").glob("*.txt")}:
        names, text = QListWidget(), QPlainTextEdit(readOnly=True)
        names.setAccessibleName(tr("Licences"))
        names.addItems(sorted(files, key=lambda name: (name != CONTENTS, name.lower())))
        names.setMaximumWidth(180)
        names.currentTextChanged.connect(lambda name: text.setPlainText(files[name].read_text("utf-8")))
        names.setCurrentRow(0)
        text.setAccessibleName(tr("Preview"))
        text.setTabChangesFocus(True)
        layout.addWidget(label(tr("Licences")))
        layout.addLayout(row(names, text), stretch=1)
        dialog.resize(860, 560)
    layout.addLayout(row(None, button(tr("Close"), dialog.reject)))
    dialog.exec()
    dialog.deleteLater()
