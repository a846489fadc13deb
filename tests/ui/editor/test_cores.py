"""Workers translate a long document ahead of the window."""

import pytest
from PySide6.QtWidgets import QApplication

from translator_gui import cli
from translator_gui.morphology.cache import compiling_listeners
from translator_gui.ui import launch
from translator_gui.workbench.document import pending
from translator_gui.workbench.memory.assistant import Assistant

FILLER = "Çocuklar sabah erkenden büyük şehirdeki yeni okula gittiler ve akşam hep birlikte eve döndüler."
TEXT = "\n".join(
    [FILLER, "Demir burada değil.", f"Hakem geldi. Maç başladı. Gol oldu. {FILLER} {FILLER}", "Kale büyük."] * 2
    + ["Ahmet Demir gitti."]
)


@pytest.fixture
def with_two_cores(start, crews, monkeypatch):
    monkeypatch.setattr(pending, "REQUEST_LENGTH", 50)
    person = start(jobs=2)
    person.press("Ctrl+N")
    person.languages("tr", "az")
    return person


def test_the_drafts_are_those_of_one_core_and_the_workers_then_end(person, with_two_cores, crews, monkeypatch):
    person.window.files.show_text(TEXT)
    alone = person.translation
    own, translate = [], Assistant.translate
    monkeypatch.setattr(Assistant, "translate", lambda *given: own.append(given[1]) or translate(*given))
    with_two_cores.window.files.show_text(TEXT)

    assert with_two_cores.translation == alone and alone.count("Qapı") == 2
    assert own == [FILLER]
    assert [crew.size for crew in crews] == [1]
    with_two_cores.click_on(with_two_cores.source, "Kale")
    assert with_two_cores.card("Kale").translations.count() > 1


@pytest.mark.parametrize("ending", ["stop", "close"])
def test_stopping_or_closing_ends_the_workers(with_two_cores, crews, qtbot, ending):
    window = with_two_cores.window
    QApplication.clipboard().setText(TEXT)
    with_two_cores.source.setFocus()
    with_two_cores.hurry("Ctrl+V")
    qtbot.waitUntil(lambda: bool(crews), timeout=60_000)
    assert crews[0].size == 3
    window.files.may_leave = lambda: True
    window.session.pause(True) if ending == "stop" else window.close()

    qtbot.waitUntil(lambda: crews[0].size == 1)
    assert with_two_cores.document.source == TEXT


@pytest.mark.parametrize(("arguments", "file"), [("--jobs 3", None), ("a.txt --jobs=3", "a.txt")])
def test_the_window_takes_a_number_of_jobs(monkeypatch, arguments, file):
    monkeypatch.setattr(launch, "launch", lambda path, jobs: (path and path.name, jobs))
    assert cli.main(arguments.split()) == (file, 3)


def test_the_status_bar_says_that_a_language_is_being_compiled(person, monkeypatch):
    make, shown, status = Assistant.__init__, [], person.window.status

    def slowly(*arguments):
        for listener in compiling_listeners:
            listener("tk-rules")
        make(*arguments)

    def look():
        status.refresh()
        shown.append((status.summary.text(), status.progress.isVisible()))

    monkeypatch.setattr(Assistant, "__init__", slowly)
    person.window.session.changed.connect(look)
    person.languages("tr", "tk")

    assert ("Turkmen is being prepared for its first use. This is done only once…", True) in shown
    assert "prepared" not in person.status
