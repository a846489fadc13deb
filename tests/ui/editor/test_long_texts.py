"""Text that wraps and scrolls, worked on by a person who does not wait for the program between keys."""

import random
import sys

import pytest
from PySide6.QtWidgets import QApplication

from translator_gui.ui.controllers.teaching import Teaching
from translator_gui.workbench.memory.assistant import Assistant

SENTENCES = [
    "Çocuklar {} gün sonra sabah erkenden büyük şehirdeki yeni okula gittiler.",
    "Öğretmen {} kitabı masanın üstüne koydu ve pencereden dışarıya baktı.",
    "Komutan köyden {} atla geldi.",
]


def article(paragraphs, between="\n"):
    rows = (" ".join(one.format(number) for one in SENTENCES[: 1 + number % 3]) for number in range(paragraphs))
    return between.join(rows)


def test_the_end_of_a_long_text_can_be_reached_before_it_is_translated(person, tmp_path):
    (tmp_path / "long.txt").write_text(article(300), "utf-8")
    person.will_name(tmp_path / "long.txt")
    person.hurry("Ctrl+O", "Ctrl+End", "PgUp", "Ctrl+End")

    assert person.translation.count("Uşaqlar") == 300
    QApplication.processEvents()
    last = len(person.document.segments) - 1
    assert last in person.source.segments_in_view()
    assert last in person.target.segments_in_view()


@pytest.mark.parametrize("paragraphs", [40, 70])
def test_many_paragraphs_can_be_pasted_over_one_line_and_the_languages_swapped_at_once(person, paragraphs):
    person.paste("Ev.")
    QApplication.clipboard().setText(article(paragraphs))
    person.hurry("Ctrl+A", "Ctrl+V", "Ctrl+Shift+W")

    assert person.translation.count("Çocuklar") == paragraphs
    assert person.source.toPlainText().count("Uşaqlar") == paragraphs
    QApplication.clipboard().setText("Ev.")
    person.hurry("Ctrl+A", "Ctrl+V")
    assert person.translation == "Ev."


@pytest.mark.parametrize("is_paused", [False, True])
def test_typing_in_a_job_that_was_just_reopened_keeps_its_sentences_and_confirmations(person, tmp_path, is_paused):
    person.paste(article(60))
    person.hurry(*["Ctrl+Return"] * 20)
    person.will_name(tmp_path / "job.tilmach")
    person.press("Ctrl+S", "Ctrl+N")
    person.hurry("Ctrl+O")
    before = [(one.id, one.text, one.is_confirmed) for one in person.document.segments]
    person.window.session.pause(is_paused)
    person.target.setFocus()
    person.hurry("Ctrl+End")
    person.type("XX")
    person.will_name(tmp_path / "out.txt")
    person.hurry("Ctrl+Shift+E")

    after = [(one.id, one.text, one.is_confirmed) for one in person.document.segments]
    assert after == [*before[:-1], (before[-1][0], before[-1][1] + "XX", False)]
    assert sum(is_confirmed for *_, is_confirmed in after) == 20
    assert (tmp_path / "out.txt").read_text("utf-8") == person.translation


def test_a_word_is_typed_in_one_piece_while_the_drafts_around_it_arrive(person):
    person.window.session.pause(True)
    person.paste(article(12))
    person.target.setFocus()
    person.hurry("Ctrl+Home", "Down", "Down", "Down")
    person.type("Yarı")
    person.window.session.pause(False)
    person.wait()
    person.type("sı")

    assert person.translation.split("\n")[3] == "Yarısı"


@pytest.mark.parametrize("seed", range(2))
def test_hurried_random_work_loses_no_letter(person, seed, monkeypatch):
    monkeypatch.setattr(Teaching, "teach", lambda _: None)  # The memory and the lessons would repeat what was typed.
    chance, typed = random.Random(seed), 0
    moves = ["Ctrl+End", "Ctrl+Home", "PgDown", "PgUp", "Down", "Ctrl+Right", "End", "Ctrl+Down", "F8", "Ctrl+Return"]
    QApplication.clipboard().setText(article(45))
    person.hurry("Ctrl+V")
    QApplication.clipboard().setText(" " + article(2) + " ")
    for _ in range(120):
        pane = chance.choice([person.source, person.target, person.target])
        pane.setFocus()
        person.hurry(chance.choice(moves))
        if pane is person.target:
            person.type("ww")
            typed += 2
        else:
            person.hurry(chance.choice(["Space", "Return", ".", "Ctrl+V"]))

    assert person.translation.count("w") == typed


def test_an_error_that_repeats_shows_one_message_and_the_rest_is_translated(person, monkeypatch, home):
    real = Assistant.translate
    monkeypatch.setattr(
        Assistant, "translate", lambda self, text, *rest: 1 / ("Komutan" not in text) and real(self, text, *rest)
    )
    monkeypatch.setattr(sys, "excepthook", person.window.failures.report)
    person.paste(article(60))

    assert (person.translation.count("Uşaqlar"), person.translation.count("Komutan köyden")) == (60, 20)
    QApplication.processEvents()
    assert QApplication.activeModalWidget() is None
    assert "Your work is still here" in person.window.notice.text.text()
    assert (home / "errors.log").read_text("utf-8").count("ZeroDivisionError") == 1
    person.click_on(person.source, "Komutan")
    assert person.status.endswith("could not be translated")


def test_the_progress_bar_counts_the_whole_text_in_the_grid_too(person):
    person.paste(text := article(60))
    person.press("Ctrl+G")
    person.window.session.pause(True)
    half = set(person.document.segments[len(person.document.segments) // 2 :])
    person.document.translate_again(half.__contains__)
    person.window.status.refresh()

    assert person.document.source == text
    assert 45 <= person.window.status.progress.value() <= 55
