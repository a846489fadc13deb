import os
import shutil

import pytest

from tools.check_formats import check
from translator_gui.cli import main


@pytest.fixture
def folder(desk):
    (desk.folder / "in/deep").mkdir(parents=True)
    for name in ("school.docx", "school.pdf", "school.txt"):
        shutil.copy(desk.samples / name, desk.folder / "in")
    for name, content in {"deep/a.md": "Çocuk", "bad.xlsx": "PK\3\4", "a.js": "var çocuk", ".git": "çocuk"}.items():
        desk.file(f"in/{name}", content)
    return desk.folder / "in"


def translate(folder, output):
    return main(["translate", "--from", "tr", "--to", "az", str(folder), "-o", str(output)])


def files_in(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_bad_file_is_reported_and_stops_nothing(folder, capsys):
    assert translate(folder, folder.parent / "out") == 2
    written, messages = files_in(folder.parent / "out"), capsys.readouterr().err
    assert set(written) == {"deep/a.md", "school.docx", "school.pdf.docx", "school.txt"}
    assert written["deep/a.md"].decode() == "Uşaq"
    assert "failed: bad.xlsx is damaged" in messages
    assert "skipped: a.js" in messages
    assert messages.endswith("4 translated, 1 skipped, 1 failed\n")


def test_translations_inside_the_folder_are_not_translated_again(folder):
    (folder / "bad.xlsx").unlink()
    assert translate(folder, folder / "az") == translate(folder, folder / "az") == 0
    assert not (folder / "az/az").exists()


def test_no_input_is_overwritten(folder, capsys):
    (folder.parent / "out").mkdir()
    os.link(folder / "deep/a.md", folder.parent / "out/school.txt")
    (folder / "in").mkdir()
    (folder / "in/school.txt").write_text("Kedi", "utf-8")
    before = files_in(folder)
    for output in (folder, folder.parent / "out", folder.parent):
        assert translate(folder, output) == 2
        assert "input" in capsys.readouterr().err
        assert files_in(folder) == before


def test_independent_readers_find_the_samples_whole(desk):
    faults = {name: fault for name, fault in check(desk.samples, desk.folder).items() if name.startswith("school")}
    assert len(faults) == 10
    assert set(faults.values()) == {""}
