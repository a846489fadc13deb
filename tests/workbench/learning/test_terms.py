import pytest

from translator_gui.translation.resources.library import library_at
from translator_gui.workbench.learning.terms import _side


@pytest.mark.parametrize("backwards", [False, True])
def test_of_roots_that_are_as_likely_the_one_that_was_typed_is_learned(monkeypatch, backwards):
    class Letters(frozenset):
        def __iter__(self):
            return iter(sorted(super().__iter__(), reverse=backwards))

    language, form = library_at().language("az"), "zorımdır"
    guess = next(one for one in language.guess(form) if (one.lemma, one.tags[0]) == ("zorımd", "Verb"))
    monkeypatch.setattr(language.orthography, "letters", Letters(language.orthography.letters))
    assert _side(guess, form, "az", language).lemma == "zorımd"
