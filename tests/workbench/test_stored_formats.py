"""The files in stored/ are what released versions wrote. They never change, and every later version must open them."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.documents import translated
from translator_gui import TilmachError
from translator_gui.workbench.document import project_file
from translator_gui.workbench.document.document import Document, Languages
from translator_gui.workbench.memory.assistant import Assistant
from translator_gui.workbench.memory.profiles import Profiles
from translator_gui.workbench.memory.store import Store
from translator_gui.workbench.settings import Settings

STORED = Path(__file__).with_name("stored")


def test_a_version_1_document_keeps_text_that_today_s_lexicons_would_not_give():
    saved = project_file.load(STORED / "document-1.tilmach")
    segments = translated(Document(saved.languages, saved.segments)).segments

    assert "".join(s.text + s.gap for s in segments) == "Komandan gəldi. Evimiz yandı.\nKöhnə söz. Cığır."
    assert [s.state for s in segments] == ["confirmed", "edited", "kept", "changed"]
    assert segments[0].sentence.target == "Komandan gəldi."
    assert saved.original[:3] == ("letter.txt", b"Komutan geldi.\r\n", "utf-8")


def test_a_version_1_document_saved_in_the_middle_of_translating_keeps_all_typing_in_its_place(tmp_path):
    saved = project_file.load(STORED / "document-1-unfinished.tilmach")
    project_file.save(tmp_path / "again", saved)
    for segments in (saved.segments, project_file.load(tmp_path / "again").segments):
        document = translated(Document(saved.languages, segments))
        assert [(one.source, one.text, one.state) for one in document.segments if one.is_protected] == [
            ("Kedi geldi.", "AA Pişik gəldi.", "confirmed"),
            ("Evler yandı.", "BB Ev yandı.", "changed"),
            ("Annem ekmek aldı.", "CC Uşaq gəldi.", "changed"),
            ("Su.", "DD Su.", "edited"),
        ]
        assert document.source.startswith("  Kedi")
        assert document.target.endswith("\nİt hürdü. DD Su.\n\nKitab masadadır.")


def test_version_1_personal_data(home):
    shutil.copy(STORED / "personal-1.sqlite3", home / "personal.sqlite3")
    assistant = Assistant(Languages("tr", "az"), Profiles())

    assert assistant.translator.translate("zımbırtağı komutanla") == "şımbıqı komandanla"
    assert assistant.translator.translate("çocuk") != "uşaq"
    assert assistant.recall(assistant.translate("Komutan  geldi.")).text == "Komandan gəldi."


def test_version_1_settings_and_keys_of_a_later_version_are_kept(home):
    shutil.copy(STORED / "settings-1.json", home / "settings.json")
    Settings().set(later="kept")
    Settings().set(zoom=1)

    settings = Settings()
    assert [settings.get(key, "") for key in ("source", "target", "theme", "later")] == ["tr", "tk", "dark", "kept"]


def test_personal_data_of_a_newer_version_is_refused_and_left_untouched(home):
    with closing(sqlite3.connect(Store().path)) as database:
        database.execute("PRAGMA user_version = 99")
    before = Store().path.read_bytes()

    with pytest.raises(TilmachError, match="newer Tilmach"):
        Store().confirm(("tr", "az"), "Ev.", "Ev.", [])
    assert Store().path.read_bytes() == before
