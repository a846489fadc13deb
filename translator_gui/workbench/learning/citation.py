"""The forms in which a dictionary or a glossary cites a word, from `common/citation-forms.tsv`."""

from functools import cache
from typing import NamedTuple

from ...morphology.analysis import Analysis
from ...morphology.language import Language
from ...rules.faults import Faults
from ...rules.tables import read_rows
from ...rules.tags import Tags, read_analysis
from ...translation.resources.library import library_at


class CitationForms(NamedTuple):
    infinitive: Tags
    singular: Tags
    plural: Tags
    compound: Tags
    plural_compound: Tags
    name: Tags


@cache
def citation_forms() -> CitationForms:
    rows = read_rows(library_at().root / "common" / "citation-forms.tsv", ("form", "tags"), 2, Faults())
    analyses = {row.cells[0].replace("-", "_"): read_analysis(f"x+{row.cells[1]}") for row in rows}
    return CitationForms(**{name: analysis[1] for name, analysis in analyses.items() if analysis})


def has_owner(tags: Tags) -> bool:
    """Whether it is a noun with a possessive, as the head of a compound is."""
    singular, kind = citation_forms().singular, library_at().tags.kind
    owned = (tag for tag in tags[: len(singular)] if kind(tag) == kind(singular[2]) and tag != singular[2])
    return tags[:1] == singular[:1] and any(owned)


def without_owner(tags: Tags) -> Tags:
    nobody, kind = citation_forms().singular[2], library_at().tags.kind
    return tuple(nobody if kind(tag) == kind(nobody) else tag for tag in tags)


def compound_cell(modifiers: list[str], head: Analysis, language: Language) -> str | None:
    """As a dictionary row writes a compound: with its own ending, and its last word's root in brackets."""
    forms = language.inflect(language.roots([head.stem]), citation_forms().compound)
    return f"{' '.join([*modifiers, forms[0]])} ({head.lemma})" if forms else None
