"""What became of one file of a folder."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from ..formats.document import Untranslated


class Verdict(StrEnum):
    TRANSLATED = "translated"
    SKIPPED = "skipped"
    """It is no document, or has no text."""
    FAILED = "failed"


class Outcome(NamedTuple):
    name: str
    verdict: Verdict
    message: str = ""
    untranslated: Sequence[Untranslated] = ()


class Stopped(BaseException):
    """Raised by a job's progress callback to end it, as Ctrl+C does."""
