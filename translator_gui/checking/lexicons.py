"""Runs every check on a lexicons folder."""

from ..rules.faults import Fault, Faults
from ..translation.library import Library
from .morphology import check_language


def check_library(library: Library, codes: list[str]) -> list[Fault]:
    faults = Faults()
    for code in codes:
        with faults.caught():
            faults.found += check_language(library.language(code), library.statements(code))
    return sorted(set(faults.found))
