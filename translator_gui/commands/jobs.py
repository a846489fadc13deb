"""The commands around a translation: `review`, `count` and `lookup`."""

import json
import sys
from argparse import Namespace
from collections.abc import Iterator
from itertools import zip_longest

from ..errors import TilmachError
from ..formats.document import CueText
from ..formats.limits import read_limited
from ..formats.opening import open_source
from ..formats.plain import PLAIN
from ..spelling.speller import Speller
from ..text.sentences import split_lines
from ..translation.inner import route_of
from ..workbench import counting
from ..workbench.lookup import Headword, look_up
from ..workbench.memory.bilingual_files import pairs_in
from ..workbench.review.reviewer import review_consistency, review_cues, review_sentence
from .streams import assistant_for, lines_of, opened_input

FOUND, NOT_FOUND = 1, 1


def review(options: Namespace) -> int:
    assistant = assistant_for(options)
    pairs, cues = _two_files(options) if options.translation else _one_file(options)
    speller = Speller(assistant.stores[-1].language_with_own_words(options.target))
    inconsistent, status = review_consistency(pairs, assistant.pair), 0
    assistant.translator.survey(source for source, _ in pairs)
    for index, (source, text) in enumerate(pairs):
        findings = review_sentence(sentence, text, speller) if (sentence := assistant.translate(source)) else []
        findings += [*filter(None, [inconsistent.get(index)]), *review_cues(cues.get(index, ()))]
        for finding in findings:
            print(index + 1, finding.kind, " ".join(finding.message.split()), sep="\t")
            status = FOUND
    return status


def count(options: Namespace) -> None:
    with opened_input(options, options.source) as source:
        counts = counting.count([line for line, _ in lines_of(source)], assistant_for(options))
    if options.json:
        print(json.dumps(counts._asdict()))
        return
    for name, value in counts._asdict().items():
        rows = {f"{band}% matches": n for band, n in value.items()} if isinstance(value, dict) else {name: value}
        for label, number in rows.items():
            print(label.replace("_", " "), number, sep="\t")


def lookup(options: Namespace) -> int:
    text = " ".join(options.word)
    headwords = look_up(text, route_of(assistant_for(options, text).translator))
    if not headwords:
        print(f"tilmach: {text} is no form of a word that is known", file=sys.stderr)
        return NOT_FOUND
    print("\n\n".join("\n".join(_lines_about(one, with_forms=options.forms)) for one in headwords))
    return 0


def _lines_about(headword: Headword, *, with_forms: bool) -> Iterator[str]:
    yield f"{headword.lemma} ({headword.part})"
    yield from (f"  {morphemes}: {grammar}" for morphemes, grammar in headword.analyses)
    for number, (label, translations, is_own) in enumerate(headword.senses, 1):
        note = "yours" if is_own else label
        yield f"  {number}. {', '.join(translations)}" + (f" ({note})" if note else "")
    yield from ["  no translation is listed"] * (not headword.senses)
    yield from (f"  {phrase} → {translation}" for phrase, translation in headword.phrases)
    yield from (f"  {form.source}\t{form.target}\t{form.grammar}" for form in headword.forms if with_forms)


_Pairs = tuple[list[tuple[str, str]], dict[int, list[CueText]]]


def _one_file(options: Namespace) -> _Pairs:
    pair = (options.source, options.target)
    units = list(pairs_in(read_limited(options.file), str(options.file), pair, options.encoding, with_drafts=True))
    if not any(unit.sentence for unit in units):
        raise TilmachError(f"{options.file} has no source text in the language {options.source}")
    return [(unit.sentence, unit.translation) for unit in units], {}


def _two_files(options: Namespace) -> _Pairs:
    """A file and its translation, paragraph for paragraph."""
    files = [
        open_source(*one, options.encoding)
        for one in ((options.file, options.source), (options.translation, options.target))
    ]
    ours, theirs = ([line for line, _ in split_lines("\n".join(file.read().paragraphs).rstrip("\n"))] for file in files)
    if len(ours) != len(theirs) and files[0].format is not PLAIN:
        raise TilmachError(f"{options.file} has {len(ours)} paragraphs and its translation has {len(theirs)}")
    translated = files[1].read()
    cues = {index: translated.cues_of(index, lambda _: None) for index in range(len(translated.units))}
    return list(zip_longest(ours, theirs, fillvalue="")), cues
