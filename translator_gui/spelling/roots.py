"""How far the spell checker trusts a root of the long tail."""

from ..morphology.stems import RARE, Stem

# No standard dictionary has the root: it is a new term, or a common misspelling.
UNOFFICIAL = "unofficial"
# It is rare only in that no pair's dictionary has it.
FAMILIAR = "familiar"


def is_obscure(stem: Stem) -> bool:
    return RARE in stem.marks and FAMILIAR not in stem.marks
