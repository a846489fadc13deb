"""Tilmach: an offline translator between Turkic languages. Only the names below are public; see docs/api.md."""

from .errors import TilmachError
from .translation.reasons import Reason
from .translation.sentence import Option, Parse, Sentence, Unit
from .translation.translator import Translator
from .translation.words import Status
from .version import __version__

__all__ = ["Option", "Parse", "Reason", "Sentence", "Status", "TilmachError", "Translator", "Unit", "__version__"]
