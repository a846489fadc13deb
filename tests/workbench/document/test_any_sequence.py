"""Random work on a document, with the engine's answers coming late, twice and out of order.

Each typed word is a letter that occurs nowhere else, so its fate can be followed.
"""

import tempfile
from itertools import count
from pathlib import Path

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from tests.documents import LANGUAGES, edit_source, edit_target, engine_for, translated
from translator_gui.workbench.document import picking, project_file
from translator_gui.workbench.document.answering import answer
from translator_gui.workbench.document.document import Document
from translator_gui.workbench.document.paragraphs import segments_of
from translator_gui.workbench.document.segment import Spot
from translator_gui.workbench.document.statistics import Statistics
from translator_gui.workbench.document.target_edits import Misaligned

SOURCE = "Komutan geldi. Ev yandı.\n\nKedi uyudu. Köpek havladı. Evet. Evet.\n\nBaşlık\n\nAlaydan çocuk 😀 geldi mi?"
TYPED_IN_SOURCE = ["", "a", " ", ",", ".", ". ", "\n", "\n\n", "Ev yandı.", " Yol uzun. Su", "Evet.\n\nKedi uyudu. "]
FIRST_MARKER = 0x4E00
PLACES, LENGTHS = st.integers(0, 150), st.sampled_from([0, 0, 1, 1, 2, 7, 30, 200])


def markers_in(text):
    return [letter for letter in text if FIRST_MARKER <= ord(letter) < 2 * FIRST_MARKER]


def stretch(text, place, length):
    start = place % (len(text) + 1)
    return start, min(start + length, len(text))


def work_in(document):
    return [(one.id, one.text, one.state) for one in document.segments if one.is_protected]


class Job(RuleBasedStateMachine):
    @initialize(is_structured=st.booleans(), is_translated=st.booleans())
    def start(self, is_structured, is_translated):
        self.document = Document(LANGUAGES, segments_of(SOURCE), is_structured=is_structured)
        if is_translated:
            translated(self.document)
        self.source, self.typed, self.answers, self.markers = SOURCE, set(), [], map(chr, count(FIRST_MARKER))

    @property
    def shelved(self):
        return markers_in("".join(one.text for one in self.document.shelf.segments.values()))

    def paragraph_of(self, marker):
        segments = self.document.segments
        index = next(index for index, one in enumerate(segments) if marker in one.text)
        return "".join(one.whole_source for one in segments[:index]).count("\n\n")

    @rule(place=PLACES, length=LENGTHS, after=st.sampled_from(["", "", " ", ". ", "\n"]))
    def type_in_the_translation(self, place, length, after):
        document, marker = self.document, next(self.markers)
        old, (start, end) = document.target, stretch(document.target, place, length)
        try:
            edit_target(document, start, end, marker + after)
        except Misaligned:
            assert document.is_structured
            assert document.target == old
            return
        self.typed = self.typed - set(markers_in(old[start:end])) | {marker}
        expected = old[:start] + marker + after + old[end:]
        assert "".join(document.target.split()) == "".join(expected.split())
        assert document.is_structured or document.target == expected

    @rule(number=PLACES, place=PLACES, length=LENGTHS, after=st.sampled_from(["", " ", ". "]))
    def type_in_a_row(self, number, place, length, after):
        document, marker = self.document, next(self.markers)
        index, before = number % len(document.segments), document.segments
        start, end = stretch(before[index].text, place, length)
        document.edit_row(Spot(index, start), Spot(index, end), marker + after)
        self.typed = self.typed - set(markers_in(before[index].text[start:end])) | {marker}
        assert [at for at, one in enumerate(document.segments) if one is not before[at]] == [index]

    @rule(number=PLACES, place=PLACES, joins=st.booleans())
    def split_or_join(self, number, place, joins):
        document = self.document
        index, count, shown = number % len(document.segments), len(document.segments), markers_in(document.target)
        is_done = document.join(index) if joins else document.split(index, place % 20)
        assert len(document.segments) == count + is_done * (-1 if joins else 1)
        assert markers_in(document.target) == shown

    @rule(place=PLACES, length=LENGTHS)
    def delete_in_the_translation(self, place, length):
        start, end = stretch(self.document.target, place, length)
        self.typed -= set(markers_in(self.document.target[start:end]))
        edit_target(self.document, start, end, "")

    @rule(places=st.lists(PLACES, min_size=1, max_size=3))
    def paste_back_from_another_program(self, places):
        document, text = self.document, self.document.target
        paragraphs = {marker: self.paragraph_of(marker) for marker in markers_in(text)}
        for place in places:
            if letters := [at for at, letter in enumerate(text) if letter.isalpha()]:
                at = letters[place % len(letters)]
                text = text[:at] + next(self.markers) + text[at:]
        edit_target(document, 0, len(document.target), text)
        self.typed |= set(markers_in(text))
        assert document.target.split() == text.split()
        assert not document.is_structured or paragraphs == {marker: self.paragraph_of(marker) for marker in paragraphs}

    @rule(place=PLACES, length=LENGTHS, text=st.sampled_from(TYPED_IN_SOURCE))
    def edit_the_source(self, place, length, text):
        document, (start, end) = self.document, stretch(self.source, place, length)
        untouched, at = [], 0
        for segment in document.segments:
            untouched += [segment] if end < at or start > at + len(segment.whole_source) else []
            at += len(segment.whole_source)
        if edit_source(document, start, end, text):
            self.source = self.source[:start] + text + self.source[end:]
        now = {(one.id, one.text, one.state) for one in document.segments}
        assert {(one.id, one.text, one.state) for one in untouched} <= now

    @precondition(lambda self: not self.document.is_structured)
    @rule(number=PLACES)
    def move_an_edited_sentence_to_the_end(self, number):
        document = self.document
        if movable := [one for one in document.segments if one.is_protected and one.source]:
            moved = movable[number % len(movable)]
            start = sum(len(one.whole_source) for one in document.segments[: document.segments.index(moved)])
            edit_source(document, start, start + len(moved.whole_source), "")
            for text in ("\n\n", moved.whole_source):
                edit_source(document, len(document.source), len(document.source), text)
            self.source = document.source
            assert (document.segments[-1].text, document.segments[-1].id) == (moved.text, moved.id)

    @rule(place=PLACES, length=LENGTHS, other_place=PLACES)
    def cut_and_paste_in_the_source(self, place, length, other_place):
        document, (start, end) = self.document, stretch(self.source, place, length)
        shown, text = sorted(markers_in(document.target)), self.source[start:end]
        if edit_source(document, start, end, ""):
            is_pasted = edit_source(document, *stretch(document.source, other_place, 0), text)
            self.source = document.source
            assert not is_pasted or set(shown) <= set(markers_in(document.target))

    @rule(number=PLACES, word=PLACES)
    def pick(self, number, word):
        index = number % len(self.document.segments)
        segment = self.document.segments[index]
        if words := [at for at in picking.word_indexes(segment) if picking.is_shown(segment, at)]:
            link = words[word % len(words)]
            option = picking.links_of(segment)[link].options[-1]
            self.document.update({index: picking.with_choice(segment, link, option)})
            assert option.text in self.document.segments[index].text

    @rule(number=PLACES)
    def confirm(self, number):
        index = number % len(self.document.segments)
        if (segment := self.document.segments[index]).source and not segment.is_outdated:
            self.document.update({index: segment.as_confirmed()})

    @rule(number=PLACES)
    def reset(self, number):
        index = number % len(self.document.segments)
        self.typed -= set(markers_in(self.document.segments[index].text))
        self.document.reset(index)

    @rule()
    def learn_something(self):
        self.document.translate_again()

    @rule(near=st.integers(0, 8))
    def ask_the_engine(self, near):
        if request := self.document.request(near):
            self.answers.append(answer(request, engine_for(LANGUAGES)))
            assert not self.answers[-1].errors

    @precondition(lambda self: self.answers)
    @rule(number=PLACES)
    def take_an_answer(self, number):
        document = self.document
        confirmed = {(one.id, one.text) for one in document.segments if one.is_confirmed}
        edited = markers_in("".join(one.text for one in document.segments if one.state != "changed"))
        revision = document.revision
        document.take(self.answers[-1 - number % len(self.answers)])
        assert confirmed <= {(one.id, one.text) for one in document.segments if one.is_confirmed}
        assert [marker for marker in markers_in(document.target) if marker in edited] == edited
        assert document.revision is revision

    @rule()
    def let_the_engine_finish(self):
        assert not any(one.is_outdated for one in translated(self.document).segments)

    @rule(place=PLACES, length=LENGTHS, side=st.sampled_from([edit_source, edit_target]), waits=st.booleans())
    def undo_a_deletion(self, place, length, side, waits):
        document = self.document
        document.undo()  # Ends the run of keys that are undone together.
        document.redo()
        self.source = document.source
        self.typed = {*markers_in(document.target), *self.shelved}
        before, revision = (document.source, document.target, work_in(document)), document.revision
        side(document, *stretch(document.source if side is edit_source else document.target, place, length), "")
        if document.revision is not revision:
            after = (document.source, work_in(translated(document) if waits else document))
            document.undo()
            assert (document.source, document.target, work_in(document)) == before
            document.redo()
            assert (document.source, work_in(document)) == after
            document.undo()

    @rule(steps=st.integers(1, 4))
    def undo_and_redo(self, steps):
        document = self.document
        before, undone = (document.source, document.target, work_in(document)), 0
        while undone < steps and document.can_undo:
            document.undo()
            undone += 1
            self.ask_the_engine(0)
        for _ in range(undone):
            document.redo()
        assert (document.source, document.target, work_in(document)) == before

    @rule()
    def save_and_reopen(self):
        old = self.document
        with tempfile.TemporaryDirectory() as folder:
            project_file.save(Path(folder, "job"), project_file.saved_from(old, None))
            saved = project_file.load(Path(folder, "job"))
        self.document = Document(LANGUAGES, saved.segments, saved.shelf, is_structured=old.is_structured)
        assert (self.document.target, work_in(self.document)) == (old.target, work_in(old))
        # What the file leaves out would not have come back.
        self.typed = {*markers_in(self.document.target), *self.shelved}
        assert set(markers_in(translated(old).target)) <= self.typed

    @invariant()
    def no_typing_is_lost_or_doubled(self):
        assert sorted([*markers_in(self.document.target), *self.shelved]) == sorted(self.typed)

    @invariant()
    def the_segments_make_up_the_source(self):
        document = self.document
        assert document.source == self.source
        assert all(one.source and one.source == one.source.strip() for one in document.segments[1:])
        assert all(one.sentence.source == one.source for one in document.segments if one.sentence)
        ids = [*(one.id for one in document.segments), *document.shelf.segments]
        assert len(ids) == len(set(ids))
        counted = Statistics(document.segments)
        assert (document.pending_indexes, document.statistics.words) == (counted.pending, counted.words)

    @invariant()
    def the_paragraphs_match_the_source(self):
        if self.document.is_structured:
            assert sum(one.source_gap.count("\n") for one in self.document.segments) == SOURCE.count("\n")
            assert all(one.gap.count("\n") >= one.source_gap.count("\n") for one in self.document.segments)


TestJob = Job.TestCase
TestJob.settings = settings(max_examples=200, stateful_step_count=40)
