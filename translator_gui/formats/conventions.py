"""What a language's `language.rules` says about files: its old code pages, and its tag in documents."""

import codecs

from ..morphology.alphabet import setting_pairs, setting_values
from ..rules.faults import fault
from ..text.script_names import LATIN
from ..translation.resources.library import library_at


def code_pages(code: str) -> list[str]:
    names = setting_values(library_at().settings(code), "codepages")
    for name in names:
        try:
            codecs.lookup(name.text)
        except LookupError:
            raise fault(name.place, f"unknown code page {name.text!r}") from None
    return [name.text for name in names]


def locale_of(code: str, script: str = LATIN) -> str:
    return dict(setting_pairs(library_at().settings(code), "locale", single=False)).get(script, code)
