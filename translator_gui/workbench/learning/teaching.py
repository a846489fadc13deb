"""Makes the engine's profile of a person's glossary and lessons."""

from collections.abc import Iterable, Mapping, Sequence

from ...morphology.stems import read_lemma
from ...translation.disambiguation.adaptation import Lessons
from ...translation.disambiguation.familiarity import Familiarity
from ...translation.lesson import Lesson
from ...translation.lexical.user_dictionary import PersonalWords
from ...translation.personal_word import PersonalWord
from ...translation.pipeline import Route
from ...translation.profile import Profile


def profile_of(
    glossary: Sequence[PersonalWord], lessons: Iterable[Lesson], imports: Mapping[int, Familiarity], route: Route
) -> Profile:
    """It has the same `words` as the route's profile if it can, since new ones make the engine forget its caches."""
    weighed = Lessons(lessons, imports)
    learned = sorted(lesson.word for lesson in weighed.corrected() if not _is_listed(lesson.word, route))
    words = route.profile.words
    is_same = words.given == (tuple(glossary), tuple(learned))
    return Profile(words if is_same else PersonalWords(glossary, learned), weighed)


def _is_listed(word: PersonalWord, route: Route) -> bool:
    listed = route.listed(read_lemma(word.source.lemma)[0], tuple(word.part.split("+")))
    return any(entries[-1].lemma == read_lemma(word.target.lemma)[0] for entries in listed)
