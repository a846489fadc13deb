"""Compiles everything beforehand, for an installer or a benchmark."""

from ..spelling.form_compiler import forms_of
from ..spelling.name_letters import name_letters_of
from ..translation.pipeline import find_route
from ..translation.resources.library import library_at


def compile_all() -> None:
    """Fills the cache folder with everything that the shipped lexicons compile to."""
    library = library_at()
    for code in library.names:
        library.settings(code)
        library.choices(code)
        forms_of(library.language(code).description)
        name_letters_of(library.language(code).description)
    for first, second in library.pairs:
        find_route(library, first, second)
        find_route(library, second, first)
