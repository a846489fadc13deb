"""Turns Lark's tree of one line into a statement. Methods are named after the rules in rules.lark."""

import re
from collections.abc import Iterable
from dataclasses import replace
from sys import intern
from typing import Any

from lark import Token, Transformer, v_args

from . import syntax as s
from .faults import Place

DEFAULT_PREFERENCE = 2.0


@v_args(inline=True)
class Builder(Transformer[Token, s.Statement]):
    def __init__(self, place: Place) -> None:
        super().__init__()
        self._place = place

    def _name(self, token: Token, text: str | None = None, offset: int = 0) -> s.Name:
        if token.type == "STRING":
            text = re.sub(r"\\(.)", r"\1", token[1:-1])
        column = (token.column or 1) + offset
        return s.Name(intern(str(token if text is None else text)), self._place._replace(column=column))

    def _names(self, tokens: Iterable[Token]) -> s.Names:
        return tuple(self._name(token, token.removeprefix("+") if token.type == "TAG" else None) for token in tokens)

    def _members(self, tokens: Iterable[Token]) -> s.Names:
        # Quotation marks stay: they tell a lemma with a capital from a tag.
        return tuple(s.Name(intern(str(token)), self._name(token).place) for token in tokens)

    def _label(self, token: Token) -> s.Name:
        return self._name(token, token.removesuffix(":"))

    def _options(self, items: Iterable[s.Condition | dict[str, Any]]) -> s.Options:
        options = s.Options()
        for item in items:
            changes = {"conditions": (*options.conditions, item)} if isinstance(item, s.Condition) else item
            options = replace(options, **changes)
        return options

    def setting(self, key: Token, *values: Token) -> s.Setting:
        return s.Setting(self._place, str(key), self._names(values))

    def set(self, name: Token, operator: Token, *members: Token) -> s.SetDefinition:
        return s.SetDefinition(self._place, self._name(name), self._members(members), operator == "+=")

    def include(self, path: Token) -> s.Include:
        return s.Include(self._place, self._name(path))

    def rule(self, name: Token, frequency: Token | None) -> s.Rule:
        return s.Rule(self._place, self._name(name).text, frequency and str(frequency))

    def example(self, keyword: Token, *tokens: Token) -> s.Example:
        *given, result, only_in = tokens
        return s.Example(
            self._place,
            wanted=keyword != "never",
            given=self._names(given),
            result=self._name(result) if result else None,
            only_in=only_in and str(only_in),
            among_options=keyword != "example",
        )

    # Shared rules

    def shared_rule(self, name: Token, frequency: Token | None) -> s.SharedRule:
        return s.SharedRule(self._place, self._name(name).text, frequency and str(frequency))

    def parameter(self, name: Token, default: s.Value | None) -> s.Parameter:
        return s.Parameter(self._place, self._name(name), default)

    def use(self, name: Token, frequency: Token | None) -> s.Use:
        return s.Use(self._place, self._name(name).text, frequency and str(frequency))

    def argument(self, name: Token, value: s.Value) -> s.Argument:
        return s.Argument(self._place, self._name(name), value)

    def members(self, *tokens: Token) -> s.Names:
        return self._members(tokens)

    # Regular expressions

    def choice(self, *items: s.Expression) -> s.Expression:
        return items[0] if len(items) == 1 else s.Choice(items)

    def sequence(self, *items: s.Expression) -> s.Expression:
        return items[0] if len(items) == 1 else s.Sequence(items)

    def repeat(self, item: s.Expression, operator: Token) -> s.Repeat:
        return s.Repeat(item, operator == "*")

    def negation(self, sign: Token, item: s.Expression) -> s.Negation:
        return s.Negation(item, self._name(sign).place)

    def edge(self) -> s.Edge:
        return s.Edge()

    word_end = edge

    # Sounds

    def pair(self, token: Token) -> s.Pair:
        lexical, colon, surface = token.partition(":")
        return s.Pair(
            self._name(token, lexical) if lexical else None,
            self._name(token, surface, len(lexical) + 1) if surface else None,
            bare=not colon,
        )

    def any_pair(self) -> s.Pair:
        return s.Pair(None, None)

    def let(self, name: Token, expression: s.Expression) -> s.Definition:
        return s.Definition(self._place, self._name(name), expression, over_words=False)

    def context(self, left: s.Expression | None, right: s.Expression | None) -> s.Context:
        return s.Context(left or s.NOTHING, right or s.NOTHING)

    def constraint(self, centre: Token, operator: Token, context: s.Context) -> s.Constraint:
        return s.Constraint(self._place, self.pair(centre), str(operator), [context])

    def further_context(self, keyword: Token, context: s.Context) -> s.FurtherContext:
        return s.FurtherContext(self._place, context, keyword == "except")

    def binding(self, name: Token, *values: Token) -> tuple[str, s.Names]:
        return str(name), self._names(values)

    def where(self, *bindings: tuple[str, s.Names]) -> s.Where:
        return s.Where(self._place, dict(bindings))

    # Stems and suffixes

    def names(self, *tokens: Token) -> s.Names:
        return self._names(tokens)

    part = tags = accepted = rejected = names

    def parts(self, *parts: s.Names) -> tuple[s.Names, ...]:
        return parts

    def condition(self, keyword: Token, earlier: Token | None, *names: Token) -> s.Condition:
        return s.Condition(keyword == "if", earlier is not None, self._names(names))

    def gives(self, marks: s.Names) -> dict[str, Any]:
        return {"gives": marks}

    def cost(self, number: Token) -> dict[str, Any]:
        return {"cost": float(number)}

    def read_only(self) -> dict[str, Any]:
        return {"read_only": True}

    def default(self, marks: s.Names, parts: tuple[s.Names, ...], *rest: Any) -> s.Default:
        return s.Default(self._place, marks, parts, rest[:-1], rest[-1] or s.NOTHING)

    def spelled(self, shape: s.Expression) -> s.Spelled:
        return s.Spelled(self._place, shape)

    def stem(self, part: s.Names, state: Token) -> s.StemStart:
        return s.StemStart(self._place, part, self._name(state))

    def open(self, kind: Token, part: s.Names, *options: Any) -> s.Open:
        return s.Open(self._place, self._name(kind), part, self._options(options))

    def clitic(self, form: Token, *lemmas: Token) -> s.Clitic:
        return s.Clitic(self._place, self._name(form), self._names(lemmas))

    def word(self, lemma: s.LemmaSlot, tags: s.Names, form: Token, target: Token, *options: Any) -> s.Word:
        return s.Word(self._place, lemma.name, self.step(tags, form, target, *options, None, None))

    def state(self, informal: Token | None, name: Token) -> s.State:
        return s.State(self._place, self._name(name), informal is not None)

    def step(self, tags: s.Names | None, form: Token | None, target: Token, *rest: Any) -> s.Step:
        *options, accepted, rejected = rest
        written = self._name(form) if form else None
        return s.Step(
            self._place, tags or (), written, self._name(target), self._options(options), accepted or (), rejected or ()
        )

    # Patterns over words

    def test(self, negated: Token | None, variable: Token | None, *features: Token) -> s.Test:
        return s.Test(negated is not None, variable and variable[:-1], self._names(features))

    def government(self, token: Token) -> s.Government:
        return s.Government(*token.split(">"))

    def word_test(self, label: Token | None, *rest: Any) -> s.WordTest:
        return s.WordTest(label and label[:-1], rest[:-1], rest[-1] is not None)

    def reference(self, name: Token) -> s.Reference:
        return s.Reference(self._name(name))

    def clause_part(self, name: Token) -> s.ClausePart:
        return s.ClausePart(self._name(name))

    def clause_boundary(self, _after: Token, left: Any, _before: Token, right: Any) -> s.ClauseBoundary:
        return s.ClauseBoundary(self._place, left or s.NOTHING, right or s.NOTHING)

    def clause_predicate(self, word: s.WordTest, *contexts: Any) -> s.ClausePredicate:
        _, left, _, right = contexts
        return s.ClausePredicate(self._place, word, left or s.NOTHING, right or s.NOTHING)

    def pattern(self, name: Token, expression: s.Expression) -> s.Definition:
        return s.Definition(self._place, self._name(name), expression, over_words=True)

    def match(self, expression: s.Expression) -> s.Match:
        return s.Match(self._place, expression, wanted=True)

    def unless(self, _keyword: Token, expression: s.Expression) -> s.Match:
        return s.Match(self._place, expression, wanted=False)

    def assignment(self, label: Token, *tags: Token) -> tuple[s.Name, s.Names]:
        return self._name(label), self._names(tags)

    def set_tags(self, *assignments: tuple[s.Name, s.Names]) -> s.SetTags:
        return s.SetTags(self._place, assignments)

    def lemma(self, token: Token) -> s.LemmaSlot:
        return s.LemmaSlot(self._name(token))

    def target_lemma(self, token: Token) -> s.LemmaSlot:
        return s.LemmaSlot(self._name(token), is_target=True)

    def lemma_set(self, token: Token) -> s.LemmaSlot:
        return s.LemmaSlot(self._name(token), is_set=True)

    def tag_slot(self, token: Token, optional: Token | None) -> s.TagSlot:
        text = token.removeprefix("+")
        variable, _, name = text.partition(":") if token.type == "VARIABLE_TAG" else ("", "", text)
        return s.TagSlot(
            self._name(token, variable) if variable else None,
            self._name(token, name) if name else None,
            optional is not None,
        )

    def run(self, *slots: s.LemmaSlot | s.TagSlot | s.Edge) -> s.Run:
        return slots

    def change(self, label: Token | None, old: s.Run, new: s.Run | None) -> s.Change:
        return s.Change(self._place, self._label(label) if label else None, old, new or ())

    def drop(self, label: Token) -> s.Drop:
        return s.Drop(self._place, self._name(label))

    def insert(self, side: Token, label: Token, new: s.Run) -> s.Insert:
        return s.Insert(self._place, side == "before", self._label(label), new)

    def move(self, label: Token, last: Token | None, side: Token, anchor: Token) -> s.Move:
        through = self._name(last) if last else None
        return s.Move(self._place, self._name(label), side == "before", self._name(anchor), through)

    def copy(self, label: Token, side: Token, anchor: Token, old: s.Run, new: s.Run | None) -> s.Copy:
        change = self.change(None, old, new)
        return s.Copy(self._place, self._name(label), side == "before", self._label(anchor), change)

    def mark(self, label: Token, mark: Token) -> s.Mark:
        return s.Mark(self._place, self._name(label), self._name(mark))

    def idiom(self, old: s.Run, new: s.Run) -> s.Idiom:
        return s.Idiom(self._place, old, new)

    def prefer(self, keyword: Token, word: s.WordTest, *rest: Any) -> s.Prefer:
        _, left, _, right, number = rest
        weight = float(number or DEFAULT_PREFERENCE) * (1 if keyword == "prefer" else -1)
        return s.Prefer(self._place, word, left or s.NOTHING, right or s.NOTHING, weight)

    def concept(self, name: Token, _equals: Token, *members: Token) -> s.Concept:
        return s.Concept(self._place, self._name(name), self._members(members))

    # Scripts

    def script(self, name: Token) -> s.Script:
        return s.Script(self._place, self._name(name))

    def write(self, keyword: Token, source: Token, result: Token, left: Any, right: Any, *options: Any) -> s.Write:
        sides = left or s.NOTHING, right or s.NOTHING
        texts = self._name(source), self._name(result)
        return s.Write(self._place, *texts, *sides, self._options(options), of_names=keyword == "respell")
