"""Files and personal data that another window or program uses at the same time."""

import sqlite3
import threading
from contextlib import closing

import pytest

from translator_gui.workbench.memory.store import Store
from translator_gui.workbench.memory.units import whole_memory


def whole():
    return {unit.sentence: unit.translation for unit in whole_memory(Store().database)}


@pytest.fixture
def two_windows(person, start, tmp_path):
    """On one file, which the first has saved again since the second opened it."""
    person.paste("Ev.")
    person.will_name(tmp_path / "job.tilmach")
    person.press("Ctrl+S")
    other = start(tmp_path / "job.tilmach")
    person.paste("Birinci.", person.target)
    person.press("Ctrl+S")
    other.paste("İkinci.", other.target)
    return person, other


@pytest.mark.parametrize(
    ("answer", "files"),
    [
        ("Keep both", {"job.tilmach": "Birinci.", "job (2).tilmach": "İkinci."}),
        ("Replace", {"job.tilmach": "İkinci."}),
        ("Cancel", {"job.tilmach": "Birinci."}),
    ],
)
def test_saving_over_another_window_s_work_asks_first(two_windows, start, tmp_path, answer, files):
    _, other = two_windows
    other.will_answer(answer)
    other.press("Ctrl+S")

    assert "job.tilmach was changed by another window" in other.messages[0]
    assert other.window.isWindowModified() == (answer == "Cancel")
    assert {path.name: start(path).translation for path in tmp_path.glob("*.tilmach")} == files


def test_a_window_that_is_returned_to_notices_the_change_and_the_one_that_saved_does_not(two_windows):
    person, other = two_windows
    person.activate()
    assert (person.window.files.notice.isVisible(), other.window.files.notice.isVisible()) == (False, True)

    other.will_answer("Discard")
    other.click(other.window.files.notice.offer)
    assert other.translation == "Birinci."


def test_undoing_a_confirmation_puts_back_what_the_memory_had_and_redoing_it_teaches_again(person):
    def memory():
        person.wait()
        return whole()

    person.paste("Ev.\nEv.")
    person.click_on(person.target, "Ev", after=True)
    person.type("im")
    person.press("Ctrl+Return", "Ctrl+Home", "Ctrl+Right")
    person.type("iz")
    person.press("Ctrl+Return")
    assert (memory(), person.translation) == ({"Ev.": "Evimiz."}, "Evimiz.\nEvimiz.")

    person.hurry("Ctrl+Z")
    assert (memory(), person.translation) == ({"Ev.": "Evim."}, "Evimiz.\nEvim.")
    person.hurry("Ctrl+Z", "Ctrl+Z")
    assert (memory(), person.translation) == ({}, "Evim.\nEv.")
    person.hurry("Ctrl+Y")
    assert (memory(), person.translation) == ({"Ev.": "Evim."}, "Evim.\nEvim.")


def test_undoing_a_confirmation_forgets_its_picks(person):
    person.paste("Komutan geldi.\nKomutanlar.")
    person.select(person.card("Komutan").translations, "Komandan")
    person.press("Ctrl+Return")
    assert person.translation.endswith("Komandanlar.")
    person.press("Ctrl+Z")
    assert (person.translation, Store().lessons(("tr", "az"))) == ("Komandan gəldi.\nKomandirlər.", [])


def test_locked_personal_data_holds_up_neither_typing_nor_translation_and_gets_its_changes_later(start, monkeypatch):
    Store().confirm(("tr", "crh"), "Yol.", "Soqaq.", [])
    connect, threads = sqlite3.connect, set()
    with closing(connect(Store().path, isolation_level=None)) as other_program:
        other_program.execute("BEGIN EXCLUSIVE")
        monkeypatch.setattr(
            sqlite3, "connect", lambda *a, **k: threads.add(threading.current_thread()) or connect(*a, **k)
        )
        person = start()
        person.paste("Ev. Yol.")
        person.press("Ctrl+Return")
        assert person.translation == "Ev. Yol."
        assert "another program has locked it" in person.window.notice.text.text()
        assert threading.main_thread() not in threads

        person.will_answer("Cancel")
        assert not person.window._may_leave_errands()

    person.qtbot.waitUntil(lambda: person.document.target == "Ev. Soqaq.", timeout=60_000)
    person.wait()
    assert whole() == {"Yol.": "Soqaq.", "Ev.": "Ev."}
