"""How far a word's translation can be trusted."""

from enum import StrEnum


class Status(StrEnum):
    """A unit has the last, in this order, of its words' statuses."""

    KEPT = "kept"
    SURE = "sure"
    AMBIGUOUS = "ambiguous"
    GUESSED = "guessed"
    NO_STEM = "no-stem"
    NO_ROOT = "no-root"
    NO_FORM = "no-form"


SEVERITY = {status: rank for rank, status in enumerate(Status)}
UNKNOWN = (Status.GUESSED, Status.NO_STEM, Status.NO_ROOT, Status.NO_FORM)
