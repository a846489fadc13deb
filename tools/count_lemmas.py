"""Counts how common each language's lemmas are, and writes lexicons/<code>/frequencies.tsv.

    python -m tools.count_lemmas DATA [CODE ...]

DATA/study has running text (flores.tr, ud-gb.tr.conllu …) and DATA/words has lists of word forms
(tr.counts.tsv, az.ranked.txt …). Only the files in CREDITS are counted, so other files there change nothing.
A form with several analyses is shared among them by expectation maximisation.
"""

import argparse
import math
import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from translator_gui.morphology.frequencies import FREQUENCIES, UNATTESTED
from translator_gui.morphology.language import Language
from translator_gui.morphology.stems import RARE
from translator_gui.rules.tags import Tags
from translator_gui.translation.resources.library import Library

ROUNDS = 4
# A list counts as a text of at most this many words, so that subtitles do not drown the news.
LARGEST_LIST = 400_000
# Further down, a list that was gathered from the web is mostly noise.
RANKS_READ = 60_000
# Less than this is only a share of other words' forms.
LEAST_COUNT = 0.2
# How many words' worth of trust the written costs of suffixes keep.
PRIOR_WORDS = 200
CREDITS = {
    r"flores\.": "FLORES-200 dev, NLLB team (CC BY-SA 4.0)",
    r"ntrex\.": "NTREX-128, Federmann, Kocmi and Xin (CC BY-SA 4.0)",
    r"tatoeba-|text\.(az|tk)": "Tatoeba's contributors (CC BY 2.0 FR)",
    r"tagged\.": "TrMor2016, Yıldız et al. (MIT)",
    r"ud-": "Universal Dependencies, the BOUN and GB treebanks' annotators (CC BY-SA 4.0)",
    r"text\.crh|crh.*\.counts": "the QIRIMTATARTILI collection (CC0)",
    r"udhr-": "the Universal Declaration of Human Rights, UDHR in Unicode (public domain)",
    r"tr\.counts": "FrequencyWords, Hermit Dave (CC BY-SA 4.0)",
    r"az\.ranked": "Tesseract langdata (Apache-2.0)",
}
_WORD = re.compile(r"[^\W\d_]+(?:['’-][^\W\d_]+)*")

Key = tuple[str, str]


class Candidate(NamedTuple):
    key: Key
    tags: Tags
    prior: float


def files_of(data: Path, code: str) -> list[Path]:
    texts = (f"study/*.{code}", f"study/*.{code}.conllu", f"study/tagged.{code}.tsv")
    lists = (f"words/{code}.counts.tsv", f"words/{code}-*.counts.tsv", f"words/{code}.ranked.txt")
    return [path for pattern in (*texts, *lists) for path in sorted(data.glob(pattern))]


def sources(data: Path, code: str) -> list[Path]:
    return [path for path in files_of(data, code) if any(re.match(name, path.name) for name in CREDITS)]


def forms_in(path: Path) -> Iterator[tuple[str, float]]:
    lines = path.read_text(encoding="utf-8").splitlines()
    if path.name.endswith(".counts.tsv"):
        counts = [(form, float(count)) for form, count in (line.split("\t") for line in lines)]
    elif path.name.endswith(".ranked.txt"):
        # Zipf's law, flattened at the top.
        counts = [(form, LARGEST_LIST / (rank + 3)) for rank, form in enumerate(lines[:RANKS_READ])]
    else:
        if path.suffix == ".conllu":
            lines = [line.removeprefix("# text = ") for line in lines if line.startswith("# text = ")]
        return ((form, 1) for line in lines for form in _WORD.findall(line.partition("\t")[0]))
    scale = min(1, LARGEST_LIST / sum(count for _, count in counts))
    return ((form, count * scale) for form, count in counts)


def candidates(language: Language, word: str) -> list[Candidate]:
    """Without the cost that the last count gave them, so that the result does not depend on it."""
    analyses = language.analyse(word)
    found = [
        Candidate((a.lemma, a.tags[0]), a.tags, math.exp(-round(a.cost - a.rarity, 6)))
        for a in analyses
        if not a.spelled_out(analyses)
    ]
    return sorted(found)


def count_lemmas(language: Language, forms: dict[str, float]) -> dict[Key, float]:
    """A form's share goes by how common the lemma is, and how common the tags are for its part of speech."""
    words = [(count, found) for form, count in forms.items() if (found := candidates(language, form))]
    lemmas: dict[Key, float] = defaultdict(lambda: 1)
    endings: dict[Tags, float] = defaultdict(float)
    parts: dict[str, float] = defaultdict(float)
    for _ in range(ROUNDS):
        shared = []
        for count, found in words:
            weights = [
                lemmas[key] * (endings[tags] + PRIOR_WORDS * prior) / (parts[key[1]] + PRIOR_WORDS)
                for key, tags, prior in found
            ]
            total = sum(weights)
            shared += [(c, count * weight / total) for c, weight in zip(found, weights, strict=True)]
        lemmas, endings, parts = defaultdict(float), defaultdict(float), defaultdict(float)
        for (key, tags, _prior), share in shared:
            lemmas[key] += share
            endings[tags] += share
            parts[key[1]] += share
    return lemmas


def own_lemmas(language: Language) -> list[Key]:
    """Those of the dictionaries and stem tables. Lists of forms say nothing about phrases, and little about names."""
    stems = (stem for stems in language.description.by_lemma.values() for stem in stems if RARE not in stem.marks)
    return sorted({(stem.lemma, stem.tags[0]) for stem in stems if stem.lemma.islower() and " " not in stem.lemma})


def table(language: Language, paths: list[Path]) -> str:
    forms: dict[str, float] = defaultdict(float)
    for path in paths:
        for form, count in forms_in(path):
            forms[language.read(form)] += count
    counts, total = count_lemmas(language, forms), sum(forms.values())
    credits = [credit for name, credit in CREDITS.items() if any(re.match(name, path.name) for path in paths)]
    lines = [
        "# Written by tools/count_lemmas.py. Class n is about 2^n times in ten million words; 0 is never seen.",
        f"# Counted in: {'; '.join(credits)}.",
        "# lemma\tpart of speech\tclass",
    ]
    for key in own_lemmas(language):
        count = counts.get(key, 0)
        number = max(1, round(math.log2(count / total * 1e7))) if count >= LEAST_COUNT else UNATTESTED
        lines.append("\t".join((*key, str(number))))
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("data", type=Path)
    parser.add_argument("codes", nargs="*", help="languages; all by default")
    parser.add_argument("--without", metavar="NAME", help="leave out files whose names begin so, to measure on them")
    options = parser.parse_args()
    library = Library()
    for code in options.codes or library.codes:
        paths = [p for p in sources(options.data, code) if not (options.without and p.name.startswith(options.without))]
        if not paths:
            parser.error(f"{options.data} has no text or word list for {code}")
        path = library.root / code / FREQUENCIES
        path.write_text(table(library.language(code), paths), encoding="utf-8", newline="\n")
        print(f"{path}: from {len(paths)} files")


if __name__ == "__main__":
    main()
