import shutil

from PySide6.QtWidgets import QLabel, QListWidget, QPlainTextEdit

from translator_gui import __version__
from translator_gui.storage import data_folder
from translator_gui.ui.dialogs import about


def test_the_about_box_gives_the_version_and_the_credits(start):
    person, said = start(), []
    person.in_dialog(lambda dialog: said.append(dialog.findChild(QLabel).text()))
    person.menu("About Tilmach")
    assert all(word in said[0] for word in (__version__, "model-labelled", "LGPL", "Zemberek"))


def test_an_installed_copy_shows_each_licence(start, tmp_path, monkeypatch):
    shutil.copy(data_folder("resources") / "credits.txt", tmp_path)
    (tmp_path / "licences").mkdir()
    for name in ("Apache-2.0", "Contents", "lark"):
        (tmp_path / "licences" / f"{name}.txt").write_text(f"<b>© {name}", "utf-8")
    monkeypatch.setattr(about, "data_folder", lambda _: tmp_path)
    person, shown = start(), []

    def read_all(dialog):
        for row in range(dialog.findChild(QListWidget).count()):
            dialog.findChild(QListWidget).setCurrentRow(row)
            shown.append(dialog.findChild(QPlainTextEdit).toPlainText())

    person.in_dialog(read_all)
    person.menu("About Tilmach")
    assert shown == ["<b>© Contents", "<b>© Apache-2.0", "<b>© lark"]
