"""What each command of `tilmach` does."""

from .language import analyze, check, generate, transliterate
from .personal import memory, words
from .spelling import spell
from .translating import translate

__all__ = ["analyze", "check", "generate", "memory", "spell", "translate", "transliterate", "words"]
