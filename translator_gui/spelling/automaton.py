"""The stems, the suffix graph and the sound rules as one deterministic automaton over small letters.

It has far too many states to build, so each is built when a search first leaves it.
"""

from bisect import bisect_left
from collections.abc import Iterable

from ..morphology.graph import FINAL
from ..morphology.inflector import Inflector
from ..morphology.language import Description
from ..morphology.stems import Stem

Rest = tuple[str, int, int]
"""Letters of a suffix that are still to come, and the graph's node and the sound state after them."""
MOST_STATES = 150_000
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
    def __init__(self, description: Description) -> None:
        self._description = description
        self._surfaces = sorted(surface for surface in description.by_surface if " " not in surface)
        self._suffixes: dict[tuple[int, int], tuple[bool, dict[str, set[Rest]]]] = {}
        self._shared: dict[frozenset[Rest], State] = {}
        self._start = State("", frozenset())

    def start(self) -> State:
        if len(self._shared) > MOST_STATES:
            self._shared, self._start = {}, State("", frozenset())
        return self._start

    def start_of(self, stems: Iterable[Stem]) -> State:
        """For a root that is in no list, such as a figure."""
        inflector = Inflector(self._description.graph, self._description.sounds)
        return State(None, frozenset(start for stem in stems for start in inflector.starts(stem)))

    def expand(self, state: State) -> dict[str, State]:
        following: dict[str, set[Rest]] = {}
        boundaries = set()
        for letters, node, sound in state.rests:
            if letters:
                following.setdefault(letters[0], set()).add((letters[1:], node, sound))
            else:
                boundaries.add((node, sound))
        prefix = state.prefix
        if prefix is not None:
            boundaries.update((node, sound) for _, node, sound in self._description.by_surface.get(prefix, ()))
        for boundary in boundaries:
            is_final, suffixes = self._suffixes.get(boundary) or self._spell_suffixes(*boundary)
            state.is_final |= is_final
            for letter, rests in suffixes.items():
                following.setdefault(letter, set()).update(rests)
        moves = {}
        if prefix is not None:
            for letter in self._letters_after(prefix):
                moves[letter] = State(prefix + letter, frozenset(following.pop(letter, ())))
        for letter, rests in following.items():
            key = frozenset(rests)
            moves[letter] = self._shared.get(key) or self._shared.setdefault(key, State(None, key))
        state.moves = moves
        return moves

    def _letters_after(self, prefix: str) -> Iterable[str]:
        surfaces = self._surfaces
        at = bisect_left(surfaces, prefix + "\0")
        while at < len(surfaces) and surfaces[at].startswith(prefix):
            letter = surfaces[at][len(prefix)]
            yield letter
            at = bisect_left(surfaces, prefix + letter + _LAST_LETTER, at + 1)

    def _spell_suffixes(self, node: int, sound: int) -> tuple[bool, dict[str, set[Rest]]]:
        """Whether a word may end here, and the suffixes that may follow, by their first letter."""
        sounds = self._description.sounds
        is_final = False
        suffixes: dict[str, set[Rest]] = {}
        pending = [(node, sound)]
        while pending:
            at, heard = pending.pop()
            for arc in self._description.graph.arcs(at):
                if arc.node == FINAL:
                    is_final = is_final or sounds.can_end(heard)
                    continue
                for text, after in sounds.spell_suffix(heard, arc.form):
                    if text:
                        suffixes.setdefault(text[0], set()).add((text[1:], arc.node, after))
                    else:
                        pending.append((arc.node, after))
        self._suffixes[node, sound] = is_final, suffixes
        return is_final, suffixes
