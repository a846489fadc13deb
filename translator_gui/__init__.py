"""Tilmach: an offline translator between Turkic languages. Only the names below are public; see docs/api.md."""

from importlib import import_module
from typing import TYPE_CHECKING

from .errors import TilmachError
from .translation.status import Status
from .version import __version__

if TYPE_CHECKING:
    from .translation.explanation import Reason
    from .translation.sentence import Link, Option, Parse, Sentence, Unit
    from .translation.translator import Translator

__all__ = [
    "Link",
    "Option",
    "Parse",
    "Reason",
    "Sentence",
    "Status",
    "TilmachError",
    "Translator",
    "Unit",
    "__version__",
]
_MODULES = {"Reason": "explanation", "Translator": "translator"}


def __dir__() -> list[str]:
    return __all__


if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        """The engine is imported on first use, so that the window can open before it."""
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f".translation.{_MODULES.get(name, 'sentence')}", __name__), name)
