"""Fuzzy-match repair: turns a stored translation into one of a sentence that differs a little from the stored source.

The two sources are compared token by token. Each stretch that differs is looked up in the alignment of the stored pair,
and the words that stand for it give way to the draft's words for the new stretch. A single word that replaces one in
the same form takes the inflection that the person gave the old one. A stretch whose old words cannot be found may have
left one behind, so all the unaligned words near it are marked with the patches.
"""

from collections.abc import Iterator
from difflib import SequenceMatcher
from typing import NamedTuple

from ...text.tokens import Kind
from ...translation.inner import result_of, work_of
from ...translation.sentence import Sentence
from ..document.diff import Span
from .word_alignment import Bitext, translation_of

LEAST_SHARED, LEAST_SHARED_IF_LOOSE = 0.6, 0.7
"""Of the words of the two sources. A name or a figure that stands for another counts as shared.

More are needed if a word of the stored translation has no known source, and may be left over.
"""


class Repair(NamedTuple):
    text: str
    patched: tuple[Span, ...]
    shared: float


class _Patch(NamedTuple):
    start: int
    end: int
    text: str | None
    """None leaves the stored words, and only marks them."""
    gaps: tuple[str | None, str | None] = (None, None)
    """Before it and after it, where the source shows how a sign stands there."""


def repair(sentence: Sentence, stored: Bitext, *, however_unlike: bool = False) -> Repair | None:
    """None if the sources are too unlike, or a difference has no certain place in the stored translation."""
    return _Repairer(sentence, stored).repair(however_unlike)


class _Repairer:
    def __init__(self, sentence: Sentence, stored: Bitext) -> None:
        self._sentence, self._stored, self._typed = sentence, stored, stored.typed
        drafter, self._draft = work_of(sentence)
        self._tokens = drafter.tokens
        self._links = [(anchor.source, anchor.target) for anchor in stored.anchors]
        for gap in stored.gaps:
            self._links += [(gap.source, gap.target)]
        self._pieces = [
            (range(block.first, block.last + 1), Span(start, end))
            for block, (_, _, start, end) in zip(self._draft.blocks, result_of(sentence).span_pairs(), strict=True)
        ]

    def repair(self, however_unlike: bool) -> Repair | None:
        language = self._stored.route.reader.language
        old, new = (
            [language.casing.lower(language.read(token.text)) for token in tokens]
            for tokens in (self._stored.tokens, self._tokens)
        )
        opcodes = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
        changes = [(range(a, b), range(c, d)) for kind, a, b, c, d in opcodes if kind != "equal"]
        if (shared := self._shared(changes)) < LEAST_SHARED and not however_unlike:
            return None
        pairs = {a + n: c + n for kind, a, b, c, _ in opcodes if kind == "equal" for n in range(b - a)}
        patches = []
        for change in self._closed(changes, pairs):
            if (found := self._patches(*change)) is None:
                return None
            patches += found
        if shared < LEAST_SHARED_IF_LOOSE and not however_unlike and any(patch.text is None for patch in patches):
            return None
        return self._applied(sorted(patches, key=lambda patch: patch[:2]), shared)

    def _shared(self, changes: list[tuple[range, range]]) -> float:
        def words(tokens: list[Kind]) -> int:
            return sum(kind is not Kind.PUNCTUATION for kind in tokens)

        old, new = ([token.kind for token in tokens] for tokens in (self._stored.tokens, self._tokens))
        differing = sum(
            words(old[gone.start : gone.stop]) + words(new[come.start : come.stop])
            for gone, come in changes
            if not self._is_other_name(gone, come)
        )
        return 1 - differing / max(words(old) + words(new), 1)

    def _is_other_name(self, gone: range, come: range) -> bool:
        readings = [*map(self._stored.draft.used.get, gone), *map(self._draft.used.get, come)]
        return bool(gone and come) and not any(one and one.word.lemma.islower() for one in readings)

    def _closed(self, changes: list[tuple[range, range]], pairs: dict[int, int]) -> list[tuple[range, range]]:
        """Grown over the unchanged tokens that share a word with them, in either translation."""
        old_groups, new_groups = [source for source, _ in self._links], [tokens for tokens, _ in self._pieces]
        pending, closed = changes[::-1], list[tuple[range, range]]()
        while pending:
            gone, come = pending.pop()
            grows_left = _is_cut(gone.start, old_groups) or _is_cut(come.start, new_groups)
            grows_right = _is_cut(gone.stop, old_groups) or _is_cut(come.stop, new_groups)
            if closed and closed[-1][0].stop >= gone.start:
                before = closed.pop()
                pending.append((range(before[0].start, gone.stop), range(before[1].start, come.stop)))
            elif pending and pending[-1][0].start <= gone.stop:
                after = pending.pop()
                pending.append((range(gone.start, after[0].stop), range(come.start, after[1].stop)))
            elif grows_left or grows_right:
                pending.append(
                    (
                        range(gone.start - grows_left, gone.stop + grows_right),
                        range(come.start - grows_left, come.stop + grows_right),
                    )
                )
            else:
                closed.append((gone, come))
        return closed

    def _patches(self, gone: range, come: range) -> list[_Patch] | None:
        stored, typed = self._stored, self._typed
        text = self._inflected_alike(gone, come) or self._drafted(come)
        own = sorted({at for source, target in self._links if source.start in gone for at in target})
        linked = {at for _, target in self._links for at in target}
        rows = list(_rows(own, linked))
        patches = [_Patch(*typed.span(row), "") for row in rows]
        if patches:
            longest = max(range(len(rows)), key=lambda number: sum(map(typed.is_word, rows[number])))
            patches[longest] = self._spaced(patches[longest]._replace(text=text), come)
        elif text:
            if (place := self._place_for(gone)) is None:
                return None
            patches.append(self._spaced(_Patch(place, place, text), come))
        is_lost = any(stored.is_word(token) and not any(token in one for one, _ in self._links) for token in gone)
        loose = (at for at in range(len(typed)) if at not in linked and typed.is_word(at))
        near = (at for at in loose if is_lost or any(at in (row.start - 1, row.stop) for row in rows))
        return patches + [_Patch(*typed.span(range(at, at + 1)), None) for at in near if not any(at in r for r in rows)]

    def _spaced(self, patch: _Patch, come: range) -> _Patch:
        before, after = self._typed.text[: patch.start].rstrip(), self._typed.text[patch.end :].lstrip()
        text = patch.text or ""
        gaps = self._gap_before(come.start, before, text + after), self._gap_before(come.stop, before + text, after)
        return patch._replace(gaps=gaps)

    def _gap_before(self, token: int, left: str, right: str) -> str | None:
        """The source's, if it has a sign there that stands between these two parts of the translation too."""
        if not (0 < token < len(self._tokens) and left and right):
            return None
        one, other = self._tokens[token - 1], self._tokens[token]
        if any(
            own == sign and not sign.isalnum() for own, sign in ((left[-1], one.text[-1]), (right[0], other.text[0]))
        ):
            return " " * (one.end < other.start)
        return None

    def _drafted(self, come: range) -> str:
        spans = [span for tokens, span in self._pieces if tokens.start in come]
        target, text = self._sentence.target, ""
        for number, span in enumerate(spans):
            between = target[spans[number - 1].end : span.start] if number else ""
            text += (" " if between.strip() else between) + target[slice(*span)]
        return text

    def _inflected_alike(self, gone: range, come: range) -> str | None:
        anchor, new = self._stored.anchor_of(gone.start), self._draft.used.get(come.start)
        if not (len(gone) == len(come) == 1 and anchor and anchor.reading and new and new.word.entries):
            return None
        old, typed = anchor.reading, self._typed
        if old.word.tags != new.word.tags or not old.word.tags or len(anchor.target) > 1:
            return None
        form, expected = typed.words[anchor.target.start], self._stored.tags_in_draft(gone.start, old)
        analyses = [*typed.language.analyse(form), *typed.language.guess(form)]
        tags = [analysis.tags for analysis in analyses if analysis.lemma == translation_of(old)]
        head = typed.language.description.tags.head_length
        if not tags or any(one[head(one) :] == expected[head(expected) :] for one in tags):
            return None
        best = max(tags, key=lambda one: len(set(one) & set(expected)))
        word = new.word.translated(new.word.entries[-1:], new.word.status).with_tags(best)
        return self._stored.route.forms.write(word) if best[0] == expected[0] else None

    def _place_for(self, gone: range) -> int | None:
        """New words go before the translation of the word that follows them, or else after that of the one before."""
        typed, count = self._typed, len(self._stored.tokens)
        if gone.stop == count and not self._is_word_at(gone.stop):
            return len(typed.text)
        if following := [target for source, target in self._links if source.start == gone.stop]:
            return min(typed.span(target)[0] for target in following)
        if preceding := [target for source, target in self._links if source.stop == gone.start]:
            return max(typed.span(target)[1] for target in preceding)
        return 0 if gone.start == 0 else None

    def _is_word_at(self, token: int) -> bool:
        return token < len(self._stored.tokens) and self._stored.is_word(token)

    def _applied(self, patches: list[_Patch], shared: float) -> Repair | None:
        stored, text, position, marks = self._typed.text, "", 0, []
        gap: str | None = None
        for start, end, new, (opening, closing) in dict.fromkeys(patches):
            if start < position:
                if new is None:
                    continue
                return None
            kept = self._in_case(stored[position:start], not position, text)
            text, gap = _joined(text, kept, gap), (None if kept.strip() else gap)
            piece, gap = stored[start:end] if new is None else self._as_placed(new, text), opening if new else gap
            is_in_place = gap is None and (new is None or (start < end and _is_alike(stored[start], piece[:1])))
            text = text + piece if is_in_place else _joined(text, piece, gap)
            marks.append(Span(len(text) - len(piece), len(text)))
            position, gap = end, closing
        text = _joined(text, self._in_case(stored[position:], not position, text), gap) if patches else stored
        return _trimmed(self._with_opening(text), marks, shared)

    def _in_case(self, kept: str, is_first: bool, before: str) -> str:
        """The stored first word loses its capital if other words now stand before it."""
        is_common = any(analysis.lemma.islower() for analysis in self._typed.listed(0)[:1])
        if is_first and any(map(str.isalnum, before)) and is_common and kept[1:2].islower():
            return self._typed.language.casing.lower(kept[:1]) + kept[1:]
        return kept

    def _as_placed(self, new: str, before: str) -> str:
        """Likewise the draft's first word."""
        first = self._draft.used.get(0)
        opens = self._sentence.target.startswith(new) and first is not None and first.word.lemma.islower()
        if opens and any(map(str.isalnum, before)) and new[1:2].islower():
            return self._typed.language.casing.lower(new[:1]) + new[1:]
        return new

    def _with_opening(self, text: str) -> str:
        """The first letter is a capital if the draft's is."""
        casing, at = self._typed.language.casing, len(text) - len(text.lstrip())
        model, old = self._sentence.source[0], self._stored.tokens[0].text[0]
        if model.isupper() and (old.islower() or self._typed.text[0].isupper()):
            return text[:at] + casing.capitalise(text[at:])
        if model.islower() and old.isupper() and text[at + 1 : at + 2].islower():
            return text[:at] + casing.lower(text[at : at + 1]) + text[at + 1 :]
        return text


_CLINGS_LEFT, _CLINGS_RIGHT = tuple(".,:;!?…)]}»”%'’"), tuple("([{«“")


def _joined(text: str, more: str, gap: str | None) -> str:
    """With the gap if it is known, or else with one space, unless a sign clings to its neighbour or they stood so."""
    if not more:
        return text
    if gap is not None and text:
        return text.rstrip() + gap + more.lstrip()
    if more.lstrip().startswith(_CLINGS_LEFT) and not more.lstrip()[1:2].isalnum():
        return text.rstrip() + more.lstrip()
    if text.endswith(" ") or not text or text.endswith(_CLINGS_RIGHT):
        return text + more.lstrip(" ")
    needs_space = (more[0].isalnum() or more[0] in "%$") and (text[-1].isalnum() or text.endswith(_CLINGS_LEFT))
    return f"{text} {more}" if needs_space or more.startswith(_CLINGS_RIGHT) else text + more


def _is_alike(old: str, new: str) -> bool:
    return bool(new) and old.isalnum() == new.isalnum()


def _trimmed(text: str, marks: list[Span], shared: float) -> Repair | None:
    """A place where words were taken out is marked by its neighbours."""
    text = text.rstrip()
    spans = []
    for start, end in marks:
        if start >= end:
            start, end = text.rfind(" ", 0, max(start - 1, 0)) + 1, f"{text} ".find(" ", min(start + 1, len(text)))
        spans.append(Span(min(start, len(text)), min(end, len(text))))
    return Repair(text, tuple(spans), shared) if text else None


def _is_cut(edge: int, groups: list[range]) -> bool:
    return any(group.start < edge < group.stop for group in groups)


def _rows(own: list[int], linked: set[int]) -> Iterator[range]:
    """Runs of these tokens, with the unaligned ones between them."""
    start = 0
    for number, at in enumerate(own):
        if number + 1 == len(own) or any(between in linked for between in range(at + 1, own[number + 1])):
            yield range(own[start], at + 1)
            start = number + 1
