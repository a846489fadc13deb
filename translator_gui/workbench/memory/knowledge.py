"""What was read of a profile and of its sources, for one direction. Learning more makes a new value."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from ...translation.disambiguation.adaptation import key_of_lesson
from ...translation.disambiguation.familiarity import Familiarity
from ...translation.lesson import Lesson
from ...translation.personal_word import PersonalWord
from ...translation.pipeline import Route
from ...translation.profile import Profile
from ..learning.teaching import profile_of
from .store import Pair, Store
from .units import Memory

_ORIGINS_OF_A_PROFILE = 1 << 40


@dataclass(frozen=True)
class Knowledge:
    pair: Pair
    stores: Sequence[Store] = ()
    """The profile's own last."""
    revisions: Sequence[str] = ()
    words: Sequence[PersonalWord] = ()
    lessons: Sequence[Lesson] = ()
    imports: Mapping[int, Familiarity] = field(default_factory=dict)

    @classmethod
    def read(cls, pair: Pair, stores: Sequence[Store]) -> "Knowledge":
        revisions = revisions_of(stores)
        words = [word for store in stores for word in store.words(pair)]
        lessons = [one for number, store in enumerate(stores) for one in _numbered(store.lessons(pair), number)]
        imports = {
            number * _ORIGINS_OF_A_PROFILE + origin: kind
            for number, store in enumerate(stores)
            for origin, kind in store.familiarities(pair).items()
        }
        return cls(pair, stores, revisions, words, lessons, imports)

    def after_own_write(self, lemmas: Collection[str]) -> "Knowledge | None":
        """Which changed only these words' lessons. None if another program has written too."""
        store, number = self.stores[-1], len(self.stores) - 1
        if store.database.setting("previous revision") != self.revisions[-1]:
            return None
        fresh, revision = _numbered(store.lessons(self.pair, lemmas), number), store.database.revision
        changed, first_own = {key_of_lesson(lesson)[0] for lesson in fresh}, number * _ORIGINS_OF_A_PROFILE
        kept = [one for one in self.lessons if one.origin < first_own or key_of_lesson(one)[0] not in changed]
        return replace(self, lessons=[*kept, *fresh], revisions=[*self.revisions[:-1], revision])

    def profile(self, route: Route, on_trial: Sequence[Lesson] = ()) -> Profile:
        """Lessons `on_trial` count as the latest."""
        latest = [lesson._replace(origin=len(self.stores) * _ORIGINS_OF_A_PROFILE) for lesson in on_trial]
        return profile_of(self.words, [*self.lessons, *latest], self.imports, route)

    def memories(self) -> list[Memory]:
        """Those that have anything, in the order in which they count."""
        memories = (Memory(store.database, self.pair) for store in reversed(self.stores))
        return [memory for memory in memories if memory.has_units()]


def revisions_of(stores: Sequence[Store]) -> list[str]:
    return [store.database.revision for store in stores]


def _numbered(lessons: list[Lesson], profile: int) -> list[Lesson]:
    """So that the origins of a later profile come after all those of an earlier one."""
    return (
        [one._replace(origin=profile * _ORIGINS_OF_A_PROFILE + one.origin) for one in lessons] if profile else lessons
    )
