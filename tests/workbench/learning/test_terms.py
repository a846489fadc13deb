from translator_gui.translation.resources.library import library_at
from translator_gui.workbench.learning.terms import _side


def test_of_roots_that_are_as_likely_the_one_that_was_typed_is_learned(monkeypatch):
    language, form = library_at().language("az"), "zorımdır"
    guess = next(one for one in language.guess(form) if (one.lemma, one.tags[0]) == ("zorımd", "Verb"))
    for backwards in (False, True):
        monkeypatch.setattr(language.orthography, "letters", sorted(language.orthography.letters, reverse=backwards))
        assert _side(guess, form, "az", language).lemma == "zorımd"
