"""How much is remembered from word to word. Together these bound the memory that a text of any length takes."""

# Words as they are written, with their readings or their forms: the largest entries, and the most often used.
WORDS = 4_000
# Roots, with their translations and the tests that they pass.
ROOTS = 5_000
# Runs of suffixes, in letters or in tags. Many words share each.
ENDINGS = 4_000
TAG_RUNS = 3_000
# What is asked again only within a few sentences, because a cache above it has the answer.
RECENT = 500
# The steps of the suffix graph under the sound rules. A language has fewer than this.
STEPS = 50_000
# Words as they are written, with no more than whether they are right.
VERDICTS = 50_000
# Capitalised words, with what shows a name. Each is asked for twice: in the survey of a text, and in its sentence.
CAPITALISED = 10_000
# States of the spell checker's automaton, unpacked for its searches.
STATES = 10_000
# States of the automaton of speech, which are built as the search for a word's other spellings reaches them.
SPOKEN_STATES = 4_000
# Sentences of the open document, with the names that each has.
LINES = 20_000


def shrink_for_worker() -> None:
    """Before the engine is imported. A worker is a tenth slower for it, and takes an eighth less memory."""
    global WORDS, ROOTS, ENDINGS, TAG_RUNS, CAPITALISED, SPOKEN_STATES
    WORDS, ROOTS, ENDINGS, TAG_RUNS, CAPITALISED = 1_500, 2_000, 2_500, 2_000, 2_000
    SPOKEN_STATES = 2_500
