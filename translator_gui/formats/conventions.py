"""What a language's `language.rules` says about files: its old code pages, and its tag in documents."""

import codecs

from ..morphology.alphabet import setting_pairs, setting_values
from ..morphology.cache import cached, fingerprint
from ..morphology.scripts import LATIN
from ..rules import syntax as s
from ..rules.faults import fault
from ..rules.parser import parse_files
from ..translation.library import LANGUAGE_FILE, library_at


def code_pages(code: str) -> list[str]:
    names = setting_values(_settings(code), "codepages")
    for name in names:
        try:
            codecs.lookup(name.text)
        except LookupError:
            raise fault(name.place, f"unknown code page {name.text!r}") from None
    return [name.text for name in names]


def locale_of(code: str, script: str = LATIN) -> str:
    return dict(setting_pairs(_settings(code), "locale", single=False)).get(script, code)


def _settings(code: str) -> list[s.Statement]:
    library = library_at()
    paths = [library.root / library.require(code) / LANGUAGE_FILE]
    return cached(f"{code}-settings", fingerprint(paths), lambda: parse_files(paths, library.root))
