"""`tilmach spell`."""

from argparse import Namespace

from ..spelling.speller import Speller
from ..workbench.memory.profiles import Profiles
from .streams import input_lines

MISSPELLED = 1


def spell(options: Namespace) -> int:
    speller = Speller(Profiles().store(options.profile).language_with_own_words(options.lang))
    status = 0
    for number, errors in enumerate(speller.errors_by_line(line for line, _ in input_lines(options)), 1):
        for found in errors:
            print(f"{number}:{found.start + 1}", found.word, *speller.suggest(found.word), sep="\t")
            status = MISSPELLED
    return status
