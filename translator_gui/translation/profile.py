"""All that a person has taught the translator."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from .disambiguation.adaptation import Lessons
from .disambiguation.overrides import is_personal, personal_words_first
from .disambiguation.readings import Reading
from .disambiguation.scorer import Cohort
from .lexical.user_dictionary import PersonalWords
from .weights import Weights


@dataclass(frozen=True)
class Profile:
    """For one source and target. To learn more is to make a new profile, so earlier sentences stay as they were."""

    words: PersonalWords = field(default_factory=PersonalWords)
    lessons: Lessons = field(default_factory=Lessons)

    def override(
        self, cohorts: Sequence[Cohort], ranked: list[Sequence[Reading]], weights: Weights
    ) -> list[Sequence[Reading]]:
        """Each token's readings, with the person's choices ahead."""
        if self.words:
            ranked = [
                personal_words_first(readings) if any(map(is_personal, cohort.readings)) else readings
                for cohort, readings in zip(cohorts, ranked, strict=True)
            ]
        return self.lessons.override(ranked, weights)


NO_PROFILE = Profile()
