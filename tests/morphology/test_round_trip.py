"""Whatever is generated analyses back to its source."""

import random

import pytest

from translator_gui.morphology.graph import FINAL
from translator_gui.translation.resources.library import library_at

WORDS, MOST_SUFFIXES = 2500, 6


def random_tags(language, stem, chance):
    graph = language.description.graph
    node, tags = graph.node(stem.state, stem.marks), stem.tags
    for _ in range(MOST_SUFFIXES):
        arcs = [arc for arc in graph.arcs(node) if not arc.read_only]
        endings = [arc for arc in arcs if arc.node == FINAL]
        if not arcs:
            return None
        arc = chance.choice(endings if endings and chance.random() < 0.4 else arcs)
        node, tags = arc.node, tags + arc.tags
        if node == FINAL:
            return tags
    return None


@pytest.mark.parametrize("code", library_at().codes)
def test_generated_forms_analyse_back(code):
    language, chance = library_at().language(code), random.Random(1)
    by_part = {}
    for stems in language.description.by_lemma.values():
        for stem in stems:
            by_part.setdefault(stem.tags[0], []).append(stem)
    parts = [*sorted(by_part), *["Noun", "Verb"] * 6]
    made, lost = 0, []
    for _ in range(WORDS):
        stem = chance.choice(by_part[chance.choice(parts)])
        tags = random_tags(language, stem, chance)
        for form in language.generate(stem.lemma, tags) if tags else ():
            made += 1
            if (stem.lemma, tags) not in [(analysis.lemma, analysis.tags) for analysis in language.analyse(form)]:
                lost.append((stem.lemma, tags, form))

    assert lost == []
    assert made > WORDS / 2
