"""All that a person has taught the translator."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from .disambiguation.adaptation import Lessons
from .disambiguation.overrides import is_personal, personal_words_first
from .disambiguation.ranker import Ranking
from .disambiguation.scorer import Cohort
from .lexical.user_dictionary import PersonalWords
from .weights import Weights


@dataclass(frozen=True)
class Profile:
    """For one source and target. To learn more is to make a new profile, so earlier sentences stay as they were."""

    words: PersonalWords = field(default_factory=PersonalWords)
    lessons: Lessons = field(default_factory=Lessons)

    def override(
        self, cohorts: Sequence[Cohort], ranking: Ranking, concepts_in_text: Counter[str], weights: Weights
    ) -> Ranking:
        """With the person's choices ahead."""
        if self.words:
            ranked = [
                personal_words_first(readings) if any(map(is_personal, cohort.readings)) else readings
                for cohort, readings in zip(cohorts, ranking.readings, strict=True)
            ]
            ranking = ranking._replace(readings=ranked)
        return self.lessons.override(ranking, concepts_in_text, weights)


NO_PROFILE = Profile()
