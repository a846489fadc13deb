"""Whether a text is a translation of a sentence at all. Old memories have rows that slipped, or were copied."""

from collections import Counter

from .word_alignment import Bitext

LONGEST_LABEL = 3
"""In words. A label may have nothing in common with its draft."""
LEAST_ANCHORED_SHARE, LEAST_LIKENESS = 0.25, 0.3
MOST_TIMES_LONGER, SLACK = 2.2, 15
_STOPS = tuple(".!?…")
_GRAM = 3


def is_translation(bitext: Bitext, source: str) -> bool:
    typed = bitext.typed
    words = [token.text for at, token in enumerate(bitext.tokens) if bitext.is_word(at)]
    shorter, longer = sorted((len(source), len(typed.text)))
    if not len(typed) or longer > MOST_TIMES_LONGER * shorter + SLACK or _is_untranslated(bitext, words):
        return False
    is_label = len(words) == 1 or (len(words) <= LONGEST_LABEL and not source.endswith(_STOPS))
    if is_label or bitext.anchored_share > LEAST_ANCHORED_SHARE:
        return True
    return likeness(letter_grams(bitext.draft_text), letter_grams(typed.text)) >= LEAST_LIKENESS


def _is_untranslated(bitext: Bitext, words: list[str]) -> bool:
    """Whether most of the words that the target language lacks were copied from the source."""
    language, typed = bitext.route.reader.language, bitext.typed
    own = [word for word in map(language.casing.lower, words) if language.analyse(language.read(word))]
    copied = [at for at, key in enumerate(typed.keys) if key in own and not typed.listed(at)]
    is_copy = [token.text for token in typed.tokens] == [token.text for token in bitext.tokens]
    return len(words) > 1 and (len(copied) >= max(len(words) / 3, 2) or (is_copy and bool(copied)))


def letter_grams(text: str) -> Counter[str]:
    text = f" {text.casefold()} "
    return Counter(text[at : at + _GRAM] for at in range(len(text) - _GRAM + 1))


def likeness(one: Counter[str], other: Counter[str]) -> float:
    """Dice's coefficient."""
    return 2 * (one & other).total() / max(one.total() + other.total(), 1)
