"""The stems, the suffix graph and the sound rules as one deterministic automaton over small letters.

It has far too many states to build, so each is built when a search first leaves it.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from functools import cache, cached_property, partial

from ..morphology.graph import FINAL, Arc
from ..morphology.inflector import Inflector
from ..morphology.language import Description
from ..morphology.stems import Stem

Rest = tuple[str, int, int]
"""Letters of a suffix that are still to come, and the graph's node and the sound state after them."""
Following = tuple[bool, dict[str, set[Rest]]]
"""Whether a word may end at some place, and what may come next, by its first letter."""
LEFT_OUT = -2
"""In place of the node after a suffix that is not followed further."""
MOST_STATES = 500_000
_LAST_LETTER = "\U0010ffff"


class State:
    __slots__ = ("is_final", "moves", "prefix", "rests")

    def __init__(self, prefix: str | None, rests: frozenset[Rest]) -> None:
        self.prefix = prefix
        """The letters so far, while some stem begins with them."""
        self.rests = rests
        self.moves: dict[str, State] | None = None
        self.is_final = False
        """Known only once `moves` is."""


class Automaton:
    def __init__(self, description: Description, most_states: int = MOST_STATES) -> None:
        self._description, self._most_states, self._built = description, most_states, 0
        self._suffixes = cache(partial(spell_suffixes, description))
        self._inflector = Inflector(description.graph, description.sounds)
        self._shared: dict[frozenset[Rest], State] = {}
        self._start = State("", frozenset())

    @cached_property
    def _surfaces(self) -> list[str]:
        return sorted(surface for surface in self._description.by_surface if " " not in surface)

    def start(self) -> State:
        if self._built > self._most_states:
            self._shared, self._start, self._built = {}, State("", frozenset()), 0
        return self._start

    def start_of(self, stems: Iterable[Stem]) -> State:
        """For a root that is in no list, such as a figure."""
        return State(None, frozenset(start for stem in stems for start in self._inflector.starts(stem)))

    def is_final(self, state: State) -> bool:
        self.moves(state)
        return state.is_final

    def moves(self, state: State) -> dict[str, State]:
        if state.moves is not None:
            return state.moves
        prefix = state.prefix
        stems = self._description.by_surface.get(prefix, ()) if prefix is not None else ()
        rests = state.rests.union(("", node, sound) for _, node, sound in stems)
        state.is_final, following = follow(rests, self._suffixes)
        moves = {}
        if prefix is not None:
            for letter in self._letters_after(prefix):
                moves[letter] = State(prefix + letter, frozenset(following.pop(letter, ())))
        for letter, found in following.items():
            key = frozenset(found)
            moves[letter] = self._shared.get(key) or self._shared.setdefault(key, State(None, key))
        state.moves = moves
        self._built += len(moves)
        return moves

    def _letters_after(self, prefix: str) -> Iterable[str]:
        surfaces = self._surfaces
        at = bisect_left(surfaces, prefix + "\0")
        while at < len(surfaces) and surfaces[at].startswith(prefix):
            letter = surfaces[at][len(prefix)]
            yield letter
            at = bisect_left(surfaces, prefix + letter + _LAST_LETTER, at + 1)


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
                    rest = (text[1:], LEFT_OUT, 0) if stops else (text[1:], ahead, after)
                    suffixes.setdefault(text[0], set()).add(rest)
                else:
                    pending.append((ahead, after))
    return is_final, suffixes
