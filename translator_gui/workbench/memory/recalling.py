"""What the memories of a profile and of its sources have for a sentence: the same one, or a like one repaired."""

from collections.abc import Iterator, Sequence

from ...text.normalise import has_cyrillic
from ...text.script_names import CYRILLIC, LATIN
from ...translation.disambiguation.overrides import is_personal
from ...translation.inner import as_one_sentence, route_of, work_of
from ...translation.sentence import Sentence
from ...translation.translator import Translator
from ..document.diff import Span, follow_spans
from ..document.document import Languages
from ..document.segment import Recall
from ..learning.repair import repair
from ..learning.typed_text import TypedText
from ..learning.word_alignment import Bitext
from .folding import canonical, tidy
from .units import Match, Memory

LEAST_SHOWN, MOST_SHOWN = 65, 4
LEAST_REPAIRED, MOST_TRIED = 50, 3
LONGEST_REPAIRED = 1000


class Recaller:
    def __init__(self, memories: Sequence[Memory], languages: Languages, translator: Translator) -> None:
        """The memories come in the order in which they count."""
        self._memories, self._languages, self._translator = memories, languages, translator
        self._transliterator = route_of(translator).forms.language.transliterator

    def __reduce__(self) -> tuple[type["Recaller"], tuple[object, ...]]:
        return Recaller, (self._memories, self._languages, self._translator)

    def with_translator(self, translator: Translator) -> "Recaller":
        return Recaller(self._memories, self._languages, translator)

    def __bool__(self) -> bool:
        return bool(self._memories)

    def translation_of(self, source: str, previous: str = "") -> str | None:
        found = (memory.translation_of(source, tidy(previous)) for memory in self._memories)
        return self._in_script(text) if (text := next(filter(None, found), None)) else None

    def matches(self, source: str, least_percent: int = LEAST_SHOWN) -> list[Match]:
        found = {one.source: one for memory in self._memories[::-1] for one in memory.like(source, least_percent)}
        best = sorted(found.values(), key=lambda match: -match.percent)[:MOST_SHOWN]
        return [match._replace(translation=self._in_script(match.translation)) for match in best]

    def recall(self, sentence: Sentence, previous: str = "") -> Recall | None:
        if text := self.translation_of(sentence.source, previous):
            return Recall(text, 100, sentence.source, (), terms_missing(sentence, text))
        if not self._memories or len(sentence.source) > LONGEST_REPAIRED:
            return None
        repairs = list(self._repairs(sentence))
        best = max(repairs, key=lambda item: item[0])[1] if repairs else None
        return best._replace(missing_terms=terms_missing(sentence, best.text)) if best else None

    def joined(self, line: str, spans: Sequence[tuple[int, int]]) -> list[tuple[int, int]]:
        """The spans of a line's sentences, with those that the memory has as one unit made one."""
        joined, first = [], 0
        while first < len(spans):
            (start, end), last = spans[first], first
            asked = self._memories if first + 1 < len(spans) else ()
            if units := {text for memory in asked for text in memory.beginning_with(line[start:end])}:
                reach = start + 2 * max(map(len, units))
                ends = (at for at in range(first + 1, len(spans)) if spans[at][1] <= reach)
                last = max((at for at in ends if self._canonical(line[start : spans[at][1]]) in units), default=first)
            joined.append((start, spans[last][1]))
            first = last + 1
        return joined

    def _repairs(self, sentence: Sentence) -> Iterator[tuple[float, Recall]]:
        for match in self.matches(sentence.source, LEAST_REPAIRED)[:MOST_TRIED]:
            stored = as_one_sentence(self._translator, match.source)
            if stored and (found := repair(sentence, Bitext(stored, match.translation))):
                text = self._in_script(found.text)
                patched = found.patched if text == found.text else _followed(found.text, text, found.patched)
                if text != sentence.target:
                    yield found.shared, Recall(text, min(match.percent, 99), match.source, patched)

    def _canonical(self, text: str) -> str:
        return canonical(text, self._languages.source)

    def _in_script(self, text: str) -> str:
        script = self._languages.script
        is_other = script == CYRILLIC or (script == LATIN and _is_mostly_cyrillic(text))
        return (
            self._transliterator.convert(text, script) if is_other and script in self._transliterator.scripts else text
        )


def terms_missing(sentence: Sentence, translation: str) -> tuple[str, ...]:
    """The glossary's terms for the sentence's words that the translation has in no form, as "source → target"."""
    route = route_of(sentence)
    if not route.profile.words.has_glossary:
        return ()
    drafter, draft = work_of(sentence)
    typed, missing = TypedText(translation, route.forms.language), []
    for token, used in sorted(draft.used.items()):
        own = [one.word for one in drafter.readings[token] if one.word.lemma == used.word.lemma and is_personal(one)]
        if own and not any(typed.places_of_lemma(word.target) for word in own):
            missing.append(f"{own[0].lemma} → {own[0].target}")
    return tuple(dict.fromkeys(missing))


def _is_mostly_cyrillic(text: str) -> bool:
    """A Russian quotation in a Latin sentence stays as it is."""
    words = [word for word in text.split() if any(map(str.isalpha, word))]
    return 2 * sum(map(has_cyrillic, words)) >= len(words)


def _followed(old: str, new: str, spans: Sequence[Span]) -> tuple[Span, ...]:
    return tuple(follow_spans(old, new, spans))
