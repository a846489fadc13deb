"""Runs every check on a lexicons folder, or on one language or pair in it."""

from pathlib import Path

from ..errors import TilmachError
from ..normalisation.settings import SpellingSettings
from ..rules import syntax as s
from ..rules.faults import Fault, Faults
from ..rules.features import Classes
from ..spelling.derivations import check_derivations
from ..spelling.names import read_names
from ..translation.resources.library import Library
from ..translation.weights import read_doubt_weights
from .copies import check_copies, check_retyped_classes
from .edition import FIRST_EDITION, read_edition
from .entries import check_entries
from .examples import check_choice_examples, check_script_examples
from .morphology import check_language
from .placement import check_language_statements, check_pair_statements
from .senses import check_features, check_senses
from .translations import check_pair_examples


def check_folder(folder: Path | None) -> list[Fault]:
    if folder is not None and not folder.is_dir():
        raise TilmachError(f"{folder} is not a folder")
    only = None
    if folder is not None and not (folder / "tags.tsv").is_file():
        folder = folder.resolve()
        if (folder / "lexicons" / "tags.tsv").is_file():
            folder /= "lexicons"
        elif (folder.parent / "tags.tsv").is_file():
            folder, only = folder.parent, folder.name
    library = Library(folder)
    faults = Faults()
    edition = FIRST_EDITION
    with faults.caught():
        edition = read_edition(library.root)
    with faults.caught():
        read_doubt_weights(library.root)
    checked: list[s.Statement] = []
    for code in library.codes:
        if only in (None, code):
            with faults.caught():
                statements = library.statements(code)
                checked += statements
                faults.found += check_language_statements(statements)
                faults.found += check_language(library.language(code), statements)
                check_derivations(library.language(code).description, SpellingSettings(statements))
                read_names(library.root / code)
                faults.found += check_script_examples(library, code)
                faults.found += check_choice_examples(library, code)
                faults.found += check_senses(library, code)
                faults.found += check_features(library, code)
    for pair in library.pairs:
        if only in (None, "-".join(pair)):
            with faults.caught():
                faults.found += check_entries(library, pair)
            for source, target in (pair, pair[::-1]):
                with faults.caught():
                    library.direction(source, target)
                    statements = library.statements(source, target)
                    checked += statements
                    faults.found += check_pair_statements(statements)
                    faults.found += check_pair_examples(library, source, target, edition)
    if edition > FIRST_EDITION:
        faults.found += check_copies(checked)
        with faults.caught():
            faults.found += check_retyped_classes(checked, Classes(library.root, library.tags))
    return sorted(set(faults.found))
