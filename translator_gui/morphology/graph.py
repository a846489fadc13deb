"""The suffix graph: which suffix may follow which, and under what conditions.

A condition sees the marks and tags of the last written morpheme and of the silent steps after it, or with
`earlier`, those of the whole word so far. A node is a state together with what its conditions can see, so that
walking the graph needs no tests.
"""

from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass
from operator import attrgetter
from typing import NamedTuple

from ..rules import syntax as s
from ..rules.faults import Faults, Place, unknown
from ..rules.tags import Tags, TagSet
from .alphabet import split_symbols
from .numbering import number_on_first_sight
from .sounds import Sounds

END = "End"
FINAL = -1
Marks = frozenset[str]


class Condition(NamedTuple):
    wanted: bool
    earlier: bool
    names: Marks

    def holds(self, recent: Marks, earlier: Marks) -> bool:
        return self.wanted != self.names.isdisjoint(earlier if self.earlier else recent)


class Step(NamedTuple):
    tags: Tags
    form: str
    target: str
    conditions: tuple[Condition, ...]
    gives: Marks
    cost: float
    read_only: bool
    place: Place


@dataclass(slots=True, eq=False)
class Arc:
    """Any silent steps, and then one written step or the end of the word."""

    tags: Tags
    form: str
    node: int
    cost: float
    read_only: bool
    places: tuple[Place, ...]


_identity = attrgetter("tags", "form", "node", "cost", "read_only", "places")


class Vocabulary(NamedTuple):
    """What the statements of a language may name."""

    tags: TagSet
    marks: tuple[str, ...]
    states: frozenset[str]
    sounds: Sounds

    def mark(self, name: s.Name) -> str:
        if name.text not in self.marks:
            raise unknown(name.place, "undefined mark", name.text, self.marks)
        return name.text

    def tag_list(self, names: s.Names) -> Tags:
        return tuple(self.tags.require(*name) for name in names)

    def state(self, name: s.Name) -> str:
        if name.text not in self.states:
            raise unknown(name.place, "undefined state", name.text, self.states)
        return name.text

    def form(self, name: s.Name) -> str:
        for symbol in split_symbols(name.text):
            if not self.sounds.knows(symbol):
                raise unknown(name.place, "unknown symbol", symbol, ())
        return name.text

    def condition(self, condition: s.Condition) -> Condition:
        names = (self.tags.require(*name) if name.text[0].isupper() else self.mark(name) for name in condition.names)
        return Condition(condition.wanted, condition.earlier, frozenset(names))

    def step(self, step: s.Step) -> Step:
        options, tags = step.options, self.tag_list(step.tags)
        return Step(
            tags,
            self.form(step.form) if step.form else "",
            self.state(step.target),
            tuple(map(self.condition, options.conditions)),
            frozenset([*tags, *map(self.mark, options.gives)]),
            options.cost,
            options.read_only,
            step.place,
        )


class SuffixGraph:
    def __init__(self, states: list[s.State], vocabulary: Vocabulary) -> None:
        faults = Faults()
        self.steps: dict[str, list[Step]] = {END: []}
        informal: dict[str, list[Step]] = {}
        for state in states:
            layer = informal if state.is_informal else self.steps
            if state.name.text in layer:
                faults.add(state.name.place, f"the state {state.name.text} is already defined")
            steps = layer[state.name.text] = []
            for step in state.steps:
                with faults.caught():
                    steps.append(vocabulary.step(step))
        faults.raise_any()
        standard = {name: list[Step]() for name in informal} | self.steps
        # Both layers number their nodes alike, so what a node remembers is worked out from the two together.
        self.steps = self._spoken_steps = {name: steps + informal.get(name, []) for name, steps in standard.items()}
        self._refuse_silent_circles(vocabulary.sounds, faults)
        conditions = [c for steps in self.steps.values() for step in steps for c in step.conditions]
        self._remembered = frozenset(name for c in conditions if c.earlier for name in c.names)
        self._seen_from = {state: self._visible(state) for state in self.steps}
        self._nodes: list[tuple[str, Marks, Marks]] = []
        self._numbers: dict[tuple[str, Marks, Marks], int] = {}
        self._arcs: dict[int, list[Arc]] = {}
        self._by_steps: dict[object, Arc] = {}
        self.steps = standard

    def with_speech(self) -> "SuffixGraph":
        """The same nodes, with the steps of the informal states too."""
        spoken = copy(self)
        spoken.steps, spoken._arcs = self._spoken_steps, {}
        return spoken

    def node(self, state: str, recent: Marks, earlier: Marks = frozenset()) -> int:
        key = (state, recent & self._seen_from[state], (earlier | recent) & self._remembered)
        return number_on_first_sight(key, self._nodes, self._numbers)

    def arcs(self, node: int) -> list[Arc]:
        if node not in self._arcs:
            walked = self._walk(*self._nodes[node], Arc((), "", FINAL, 0, False, ()))
            # Nodes of one state have most of their arcs in common.
            self._arcs[node] = [self._by_steps.setdefault(_identity(arc), arc) for arc in walked]
        return self._arcs[node]

    def look_ahead(self) -> None:
        """Works out the arcs of the nodes seen so far, which nearly every text needs."""
        for node in range(len(self._nodes)):
            self.arcs(node)

    def remembered_at(self, node: int) -> Marks:
        """What the word has had so far, of all that `earlier` conditions ask about."""
        return self._nodes[node][2]

    def reachable(self, starts: set[str]) -> set[str]:
        reached, pending = set(starts), list(starts)
        while pending:
            fresh = {step.target for step in self.steps[pending.pop()]} - reached
            reached |= fresh
            pending += fresh
        return reached

    def _walk(self, state: str, recent: Marks, earlier: Marks, path: Arc) -> Iterator[Arc]:
        if state == END:
            yield path
        for step in self.steps[state]:
            if all(condition.holds(recent, earlier) for condition in step.conditions):
                arc = Arc(
                    path.tags + step.tags,
                    step.form,
                    self.node(step.target, step.gives, earlier) if step.form else FINAL,
                    path.cost + step.cost,
                    path.read_only or step.read_only,
                    (*path.places, step.place),
                )
                if step.form:
                    yield arc
                else:
                    yield from self._walk(step.target, recent | step.gives, earlier | step.gives, arc)

    def _visible(self, state: str) -> Marks:
        steps = self.steps[state]
        own = frozenset(name for step in steps for c in step.conditions if not c.earlier for name in c.names)
        return own.union(*map(self._visible, {step.target for step in steps if not step.form}))

    def _refuse_silent_circles(self, sounds: Sounds, faults: Faults) -> None:
        done: set[str] = set()

        def visit(state: str, path: frozenset[str]) -> None:
            for step in self.steps[state]:
                if step.target in done or "" not in sounds.first_letters(step.form):
                    continue
                if step.target in path:
                    faults.add(step.place, f"this step leads back to {step.target} with no letter surely written")
                else:
                    visit(step.target, path | {step.target})
            done.add(state)

        for state in self.steps:
            visit(state, frozenset([state]))
        faults.raise_any()
