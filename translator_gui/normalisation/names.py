"""Finds the names among a sentence's capitalised words, before any reading is ranked.

Each row of capitalised words is judged as a whole. A row that ends in an owned common noun is an institution, and its
words are translated, apart from a listed given name with a listed surname. In any other row a word is a name if a title
or a given name stands before it, if a form of address or a word such as "Street" follows it, if it is a listed name
inside the sentence, or if the text has it as a name elsewhere. In a heading a capital alone shows nothing.
"""

import re
from collections.abc import Container, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from .. import cache_sizes
from ..morphology.alphabet import setting_values
from ..morphology.analysis import Analysis
from ..morphology.language import Language
from ..morphology.stems import RARE
from ..text.openings import openings
from ..text.tokens import IDLE_CAPITAL, NAME, Kind, Token

MAN, WOMAN, SURNAME = "man", "woman", "surname"
PEOPLE = frozenset([MAN, WOMAN, SURNAME])
"""The marks that a listed name has in rules."""
SHORTEST_NAME = 3
# Words this short keep a small letter in a heading.
LONGEST_PARTICLE = 3
TITLES, FORMS_OF_ADDRESS, NAME_HEADS, FIRM_WORDS = "titles", "forms-of-address", "name-heads", "firm-words"
_KINDS = {"men": MAN, "women": WOMAN, "surnames": SURNAME}
_GIVEN = frozenset([MAN, WOMAN])
_NOT_LISTED = frozenset[str]()
_SUFFIXES = re.compile(r"['\"”»)<*].*")
_LETTERS = re.compile(r"[^\W\d_]+")
_POSSESSIVE, _UNOWNED = "Possessive", "Pnon"


class _Facts(NamedTuple):
    """What a token shows by itself."""

    root: str
    kinds: frozenset[str]
    """Those that its root is listed as."""
    role: str
    """The list of words around names that has it, if any."""
    is_common: bool
    """It can be read as an everyday word."""
    is_bare: bool
    """It may be a name and nothing more, or its suffixes are set off."""
    is_owned: bool
    is_noun: bool
    is_set_off: bool
    has_capital_as_word: bool

    @property
    def may_be_name(self) -> bool:
        return bool(self.kinds) or not self.is_common or (self.is_bare and not self.role)

    @property
    def is_plain_noun(self) -> bool:
        return self.is_noun and self.is_bare and not (self.role or self.has_capital_as_word)


class _Row(NamedTuple):
    """Capitalised words that follow each other."""

    facts: list[_Facts]
    roles: list[str]
    """Of each word, and of the one after the row."""
    opens: bool
    is_heading: bool
    is_institution: bool

    def shows_name_at(self, place: int) -> bool:
        """By the word itself and what follows it."""
        one, following = self.facts[place], self.facts[place + 1 : place + 2]
        has_telling_capital = not self.is_heading and (place > 0 or not self.opens)
        if self.roles[place + 1] == FORMS_OF_ADDRESS:
            return bool(one.kinds) or has_telling_capital
        if self.roles[place + 1] == NAME_HEADS:
            return bool(one.kinds) or (not one.has_capital_as_word and (has_telling_capital or bool(following)))
        if one.kinds and any(other.kinds or not other.is_common for other in following):
            return True
        if self.is_institution or self.is_heading:
            return False
        if one.kinds & _GIVEN and any(other.is_bare and not other.role for other in following):
            return True
        # Two common nouns would make a compound, whose second part has an owner's suffix.
        if len(self.facts) == 2 and not self.opens and all(word.is_plain_noun for word in self.facts):
            return True
        is_alone_with_apostrophe = len(self.facts) == 1 and one.is_set_off
        return not one.has_capital_as_word and (is_alone_with_apostrophe or (bool(one.kinds) and has_telling_capital))


class Names:
    def __init__(self, language: Language) -> None:
        self._language, settings = language, language.description.settings

        def listed(key: str) -> list[str]:
            return [value.text for value in setting_values(settings, key)]

        self._kinds: dict[str, frozenset[str]] = {}
        for key, kind in _KINDS.items():
            for name in listed(key):
                self._kinds[name] = self._kinds.get(name, _NOT_LISTED) | {kind}
        self._endings = tuple(listed("surname-endings"))
        self._capitalised = frozenset(listed("capitalised"))
        roles = (TITLES, FORMS_OF_ADDRESS, NAME_HEADS, FIRM_WORDS)
        self._roles = {language.casing.lower(word): role for role in roles for word in listed(role)}
        self._titles = frozenset(map(language.casing.lower, listed(TITLES)))
        self._noun = next((one.part[0] for one in language.description.maker.open.get("name", ())), "")
        self._facts = lru_cache(cache_sizes.CAPITALISED)(self._find_facts)
        # A suffix may change or drop a root's last two letters.
        self._role_beginnings = tuple({word[: max(len(word) - 2, 2)] for word in self._roles})
        self._name_beginnings = frozenset(name[:SHORTEST_NAME] for name in self._kinds)
        self._any_ending = re.compile("|".join(map(re.escape, self._endings)) or "(?!)")

    def kinds_of(self, name: str) -> frozenset[str]:
        """Whose name it is listed as, or has the ending of."""
        if name.isupper():
            name = name[0] + self._language.casing.lower(name[1:])
        has_ending = name.endswith(self._endings) and len(name) > SHORTEST_NAME + 2 and name[0].isupper()
        return self._kinds.get(name, frozenset([SURNAME]) if has_ending else _NOT_LISTED)

    def listed_root(self, word: str) -> str:
        """The longest listed name that the word is a form of; empty if there is none."""
        if word[1:].islower() and not (word[:SHORTEST_NAME] in self._name_beginnings or self._any_ending.search(word)):
            return ""
        for length in range(len(word), SHORTEST_NAME - 1, -1):
            root = word[:length]
            if self.kinds_of(root) and (root == word or any(a.root == root for a in self._language.guess(word))):
                return root
        return ""

    def has_capital_as_word(self, word: str) -> bool:
        return self._facts(word).has_capital_as_word

    def mark(self, tokens: Sequence[Token], known: Container[str] = ()) -> None:
        """Gives the tokens their hints. `known` are the names of the whole text."""
        capitalised = [at for at, token in enumerate(tokens) if token.text[0].isupper() and token.kind is Kind.WORD]
        if not capitalised:
            return
        opens, is_heading = openings(tokens), _is_heading(tokens)
        for row in self._rows(tokens, capitalised):
            if len(row) == 1 and not is_heading and self._shows_nothing(tokens, row[0], opens[row[0]], known):
                continue
            names = set(self._names_in(tokens, row, opens[row[0]], is_heading))
            is_institution = self._is_institution(tokens, row)
            for at in row:
                if at in names or (not is_institution and self._facts(tokens[at].text).root in known):
                    tokens[at].hints |= NAME
                elif is_heading:
                    tokens[at].hints |= IDLE_CAPITAL

    def roots_in(self, tokens: Sequence[Token]) -> Iterator[str]:
        """Of the names that are everyday words too."""
        self.mark(tokens)
        found = (self._facts(token.text) for token in tokens if token.hints & NAME)
        return (facts.root for facts in found if facts.is_common and not facts.has_capital_as_word)

    def may_have_names(self, line: str) -> bool:
        """A quick no for most lines."""
        read, lower = self._language.read, self._language.casing.lower
        words = [read(found) for found in _LETTERS.findall(line) if not found.islower()]
        has_role = any(word in self._roles or f"{word}." in self._roles for word in map(lower, words))
        return has_role or any(map(self.listed_root, words))

    def looks_like_name(self, tokens: Sequence[Token], at: int) -> bool:
        """Whether its capital, its neighbours or the lists show a name, if it is no word that is known."""
        word = self._language.read(tokens[at].text)
        root = _SUFFIXES.sub("", word)
        if root.isupper():
            # A long word among others in capitals is part of a heading rather than an abbreviation.
            beside = [token.text for token in tokens[max(at - 1, 0) : at + 2] if token.kind is Kind.WORD]
            return len(root) <= SHORTEST_NAME + 1 or root != word or not all(map(str.isupper, beside))
        if word.islower() or re.search(r"..", "".join(c if c.isupper() else "\n" for c in root[1:])):
            return False
        if not openings(tokens[: at + 1])[at] or root != word or self.listed_root(word):
            return True
        following = tokens[at + 1].text if at + 1 < len(tokens) else "."
        return following[0].isupper() or self._facts(following).role == FORMS_OF_ADDRESS

    def _rows(self, tokens: Sequence[Token], capitalised: list[int]) -> Iterator[list[int]]:
        """A row goes on past the dot of an initial, and past a short word inside a firm's name."""
        row = [capitalised[0]]
        for at in capitalised[1:]:
            last, between = tokens[row[-1]].text, tokens[at - 1].text
            is_bridged = at == row[-1] + 2 and (
                (len(last) == 1 and between == ".")
                or (len(between) <= LONGEST_PARTICLE and between != "," and self._role(tokens[at]) == FIRM_WORDS)
            )
            if (at == row[-1] + 1 and "'" not in self._language.read(last)) or is_bridged:
                row.append(at)
            else:
                yield row
                row = [at]
        yield row

    def _shows_nothing(self, tokens: Sequence[Token], at: int, opens: bool, known: Container[str]) -> bool:
        """Of a lone capitalised word. Most merely open a sentence, and need no analysis to show it."""
        word = self._language.read(tokens[at].text)
        if not word.isalpha() or word in known or (at + 1 < len(tokens) and self._role(tokens[at + 1])):
            return False
        if opens:
            return not known or self.listed_root(word) not in known
        return not self._is_title(tokens[at - 1].text) and not self.listed_root(word)

    def _is_institution(self, tokens: Sequence[Token], row: list[int]) -> bool:
        last = self._facts(tokens[row[-1]].text)
        return len(row) > 1 and last.is_owned and not last.kinds and last.role != NAME_HEADS

    def _names_in(self, tokens: Sequence[Token], places: list[int], opens: bool, is_heading: bool) -> Iterator[int]:
        facts = [self._facts(tokens[at].text) for at in places]
        after = self._role(tokens[places[-1] + 1]) if places[-1] + 1 < len(tokens) else ""
        row = _Row(
            facts, [*(one.role for one in facts), after], opens, is_heading, self._is_institution(tokens, places)
        )
        if FIRM_WORDS in row.roles[1:]:
            end = row.roles.index(FIRM_WORDS, 1)
            yield from (at for at, one in zip(places[:end], facts, strict=False) if one.is_bare and not one.role)
            return
        follows_title, follows_name = places[0] > 0 and self._is_title(tokens[places[0] - 1].text), False
        for place, (at, one) in enumerate(zip(places, facts, strict=True)):
            is_title = self._is_title(tokens[at].text) and not (one.kinds and (follows_name or follows_title))
            if is_title or not one.may_be_name:
                is_name = False
            elif follows_title or follows_name:
                is_doubtful = row.is_institution or (is_heading and one.is_common and not follows_title)
                is_name = bool(one.kinds) or not is_doubtful
            else:
                is_name = row.shows_name_at(place)
            if is_name:
                yield at
            # An unknown word may be a given name, but a listed place is none.
            is_unknown = not (one.is_common or one.kinds or self._is_listed(one.root)) and one.root[1:].islower()
            follows_title, follows_name = is_title, is_unknown or (is_name and bool(one.kinds & _GIVEN))

    def _is_title(self, word: str) -> bool:
        is_initial = len(word) == 1 and word.isupper() and not self._facts(word).is_common
        return is_initial or self._language.casing.lower(self._language.read(word)) in self._titles

    def _is_listed(self, root: str) -> bool:
        return any(RARE not in stem.marks for stem in self._language.description.by_lemma.get(root, ()))

    def _role(self, token: Token) -> str:
        lower = self._language.casing.lower(self._language.read(token.text)) if token.kind is Kind.WORD else ""
        return self._facts(token.text).role if lower.startswith(self._role_beginnings) else ""

    def _find_facts(self, text: str) -> _Facts:
        language = self._language
        word = language.read(text)
        head, lower = _SUFFIXES.sub("", word) or word, language.casing.lower
        analyses = language.analyse(word) or language.analyse(head)
        common = [a for a in analyses if a.lemma.islower() and RARE not in a.stem.marks]
        listed = self.listed_root(word) if word[0].isupper() else ""
        lemmas = (lower(head), *(lower(a.lemma) for a in analyses))
        role = next((self._roles[lemma] for lemma in lemmas if lemma in self._roles), "")
        is_owned = bool(common) and self._is_owned(common[0]) and not any(len(a.root) == len(head) for a in common)
        is_owned = is_owned or any("compound" in a.stem.marks for a in common[:1])
        # Where no sign sets a name's suffixes off, a case may follow it.
        has_case = any(len(a.root) >= SHORTEST_NAME and len(a.morphemes) == 2 for a in common[:1])
        may_be_joined = has_case and any(a.root == common[0].root for a in language.guess(word))
        is_bare = not is_owned and (head != word or may_be_joined or not any(a.morphemes[1:] for a in common[:1]))
        root, kinds = listed or head, self.kinds_of(listed) if listed else _NOT_LISTED
        is_noun = bool(common) and all(analysis.tags[0] == self._noun for analysis in common if analysis.root == head)
        has_capital = root in self._capitalised or any(
            language.casing.capitalise(a.lemma) in self._capitalised for a in common[:1]
        )
        return _Facts(
            root, kinds, role, bool(common), is_bare, is_owned, is_noun, word.startswith(f"{head}'"), has_capital
        )

    def _is_owned(self, analysis: Analysis) -> bool:
        owners = self._language.description.tags.kinds.get(_POSSESSIVE, set())
        return any(tag in owners and tag != _UNOWNED for tag in analysis.tags)


def _is_heading(tokens: Sequence[Token]) -> bool:
    """All in capitals, or with a capital on every longer word and no stop at its end."""
    words = [token.text for token in tokens if token.kind is Kind.WORD]
    if len(words) < 2 or any(word.islower() and len(word) > LONGEST_PARTICLE for word in words):
        return False
    return all(map(str.isupper, words)) or (tokens[-1].text not in ".!?," and words[-1][0].isupper())
