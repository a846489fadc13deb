"""The stems, the suffix graph and the sound rules as one deterministic automaton over small letters.

It has far too many states to build, so each is built when a search first leaves it.
"""

from collections.abc import Callable, Collection, Iterable, Mapping
from functools import cache, partial
from sys import intern

from ..morphology.graph import FINAL, Arc
from ..morphology.inflector import Inflector
from ..morphology.language import Description
from ..morphology.stems import Stem

Rest = tuple[str, int, int]
"""Letters of a suffix that are still to come, and the graph's node and the sound state after them."""
Following = tuple[bool, Mapping[str, Collection[Rest]]]
"""Whether a word may end at some place, and what may come next, by its first letter."""
LEFT_OUT = -2
"""In place of the node after a suffix that is not followed further."""
MOST_STATES = 100_000


class _Suffixes:
    """The places in suffixes that some letters lead to. Many words' beginnings share these."""

    __slots__ = ("is_final", "moves", "rests")

    def __init__(self, rests: frozenset[Rest]) -> None:
        self.rests = rests
        self.moves: dict[str, State] | None = None
        self.is_final = False
        """Known only once `moves` is."""


State = tuple[str | None, _Suffixes]
"""The letters so far, while some stem begins with them, and the suffixes that they are in."""


class Automaton:
    def __init__(self, description: Description, most_states: int = MOST_STATES) -> None:
        self._stems, self._most_states = description.by_surface, most_states
        self._spelled = cache(partial(spell_suffixes, description))
        self._inflector = Inflector(description.graph, description.sounds)
        self._forget()

    def _forget(self) -> None:
        self._shared: dict[frozenset[Rest], _Suffixes] = {}
        self._built: dict[State, dict[str, State]] = {}
        self._outside = self._suffixes(frozenset())

    def start(self) -> State:
        if len(self._built) + len(self._shared) > self._most_states:
            for suffixes in list(self._shared.values()):
                suffixes.moves = None  # Their circles would wait for the collector.
            self._forget()
        return "", self._outside

    def start_of(self, stems: Iterable[Stem]) -> State:
        """For a root that is in no list, such as a figure."""
        return None, self._suffixes(frozenset(start for stem in stems for start in self._inflector.starts(stem)))

    def is_final(self, state: State) -> bool:
        prefix, suffixes = state
        if prefix is not None:
            suffixes = self._after_stems(prefix, suffixes)
        self.moves((None, suffixes))
        return suffixes.is_final

    def moves(self, state: State) -> dict[str, State]:
        prefix, suffixes = state
        if prefix is None:
            return self._follow(suffixes) if suffixes.moves is None else suffixes.moves
        if (moves := self._built.get(state)) is None:
            is_stem, letters = self._stems.branches(prefix)
            following = self.moves((None, self._after_stems(prefix, suffixes) if is_stem else suffixes))
            moves, outside = dict(following), self._outside
            for letter in letters.replace(" ", ""):
                moves[letter] = prefix + letter, following[letter][1] if letter in following else outside
            self._built[state] = moves
        return moves

    def _after_stems(self, prefix: str, suffixes: _Suffixes) -> _Suffixes:
        starts = [("", node, sound) for _, node, sound in self._stems.get(prefix, ())]
        return self._suffixes(suffixes.rests.union(starts))

    def _follow(self, suffixes: _Suffixes) -> dict[str, State]:
        suffixes.is_final, following = follow(suffixes.rests, self._spelled)
        moves: dict[str, State] = {key: (None, self._suffixes(frozenset(found))) for key, found in following.items()}
        suffixes.moves = moves
        return moves

    def _suffixes(self, rests: frozenset[Rest]) -> _Suffixes:
        return self._shared.get(rests) or self._shared.setdefault(rests, _Suffixes(rests))


def follow(rests: Iterable[Rest], suffixes: Callable[[int, int], Following]) -> Following:
    is_final = False
    following: dict[str, set[Rest]] = {}
    for letters, node, sound in rests:
        if letters:
            following.setdefault(letters[0], set()).add((letters[1:], node, sound))
            continue
        may_end, by_letter = suffixes(node, sound)
        is_final |= may_end
        for letter, found in by_letter.items():
            following.setdefault(letter, set()).update(found)
    return is_final, following


def spell_suffixes(
    description: Description, node: int, sound: int, is_left_out: Callable[[Arc], bool] = lambda _: False
) -> Following:
    """At the end of a morpheme."""
    graph, sounds = description.graph, description.sounds
    is_final = False
    suffixes: dict[str, set[Rest]] = {}
    pending = [(node, sound)]
    while pending:
        at, heard = pending.pop()
        for form, ahead, stops in {(arc.form, arc.node, is_left_out(arc)) for arc in graph.arcs(at)}:
            if ahead == FINAL:
                is_final = is_final or sounds.can_end(heard)
                continue
            for text, after in sounds.spell_suffix(heard, form):
                if text:
                    rest = (intern(text[1:]), LEFT_OUT, 0) if stops else (intern(text[1:]), ahead, after)
                    suffixes.setdefault(text[0], set()).add(rest)
                else:
                    pending.append((ahead, after))
    return is_final, {letter: tuple(rests) for letter, rests in suffixes.items()}
