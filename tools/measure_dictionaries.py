"""Counts each pair's lemmas, the share of translations that public text or word lists attest, and the sense rules.

python -m tools.measure_dictionaries DATA
"""

import re
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from tools.count_lemmas import files_of, forms_in
from translator_gui.morphology.language import Language
from translator_gui.rules import syntax as s
from translator_gui.rules.sets import collect_sets
from translator_gui.translation.resources.library import Library


def attested(language: Language, data: Path, code: str) -> set[str]:
    """The lemmas of every analysis of every form. A short lemma may thus be attested by another word."""
    forms = {form for path in files_of(data, code) for form, _ in forms_in(path)}
    forms.update(word for path in data.glob(f"words/{code}.headwords.txt") for word in path.read_text("utf-8").split())
    return {analysis.lemma for form in forms for analysis in language.analyse(language.read(form))}


def named_choices(statements: list[s.Statement]) -> Iterator[list[s.Name]]:
    for concept in s.of_type(s.Concept, statements):
        yield from ([member] for member in concept.members)
    for rule in s.of_type(s.Rule, statements):
        for line in s.of_type(s.Prefer, rule.lines):
            yield [name for test in line.word.tests if isinstance(test, s.Test) for name in test.features]


def chosen_lemmas(statements: list[s.Statement]) -> set[str]:
    """Those for which a `prefer` line or a concept names a sense or a translation."""
    sets, lemmas = collect_sets(statements), set()
    for names in named_choices(statements):
        if any(re.search("[<=]", name.text) for name in names):
            members = (member.text for name in names for member in sets.get(name.text, (name,)))
            lemmas |= {re.split("[<=]", text)[0].strip('"') for text in members}
    return {lemma for lemma in lemmas if lemma[:1].islower()}


def main(data: Path) -> None:
    library = Library()
    for first, second in library.pairs:
        rows = library.pairings((first, second))
        lemmas = {(row.first.lemma, row.first.part) for row in rows}
        kinds = Counter("names" if "Prop" in part else "phrases" if " " in text else "words" for text, part in lemmas)
        words = {row.second.lemma for row in rows if row.second.lemma.islower() and " " not in row.second.lemma}
        share = len(words & attested(library.language(second), data, second)) / len(words)
        ruled = chosen_lemmas(library.statements(second)) | chosen_lemmas(library.statements(second, first))
        print(f"{first}-{second}: {dict(kinds)}; attested {share:.1%}; {len(ruled)} {second} lemmas have sense rules")
    for code in {first for first, _ in library.pairs}:
        concepts = {concept.name.text for concept in s.of_type(s.Concept, library.statements(code))}
        print(
            f"{code}: {len(chosen_lemmas(library.statements(code)))} lemmas have sense rules; {len(concepts)} concepts"
        )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
