import pytest

from translator_gui.checking.lexicons import check_folder
from translator_gui.spelling.form_compiler import forms_of
from translator_gui.spelling.forms import COMMON
from translator_gui.spelling.speller import Speller
from translator_gui.translation.lexical.user_dictionary import PersonalWord, PersonalWords, Side
from translator_gui.translation.resources.library import library_at
from translator_gui.workbench.memory.termbase import likely_root


@pytest.fixture(scope="module")
def speller():
    return Speller(library_at().language("tr"))


def taught(lemma, part):
    own = PersonalWords([PersonalWord(Side("tr", lemma), Side("az", lemma), part)])
    return Speller(own.extend(library_at().language("tr"), "tr"))


@pytest.mark.parametrize(
    ("right", "nonsense"),
    [
        ("tekelleşecek", "masalaşacak"),
        ("ücretlendirildi", "kalemlendirildi"),
        ("politikacıların", "sevinççilerin"),
        ("ümmetçilik", "sevinççilik"),
        ("yönetimsel", "penceresel"),
        ("tanrısal", "masasal"),
        ("kolaycılık", "uzunculuk"),
        ("hırçınlandı", "uzunlandı"),
        ("ağlaştılar", "okuştular"),
    ],
)
def test_a_root_takes_only_its_own_derivations_though_all_are_translated(speller, right, nonsense):
    assert not speller.check(right)
    assert speller.errors(nonsense)
    assert library_at().language("tr").analyse(nonsense)


def test_a_derived_word_that_a_table_has_whole_needs_no_row(speller):
    rows = (library_at().root / "tr" / "derivations.tsv").read_text("utf-8")
    assert "\nsimit\t" not in rows
    assert not speller.check("simitçiden")
    assert speller.errors("simitleşti")


def test_a_row_makes_a_word_trusted_though_its_root_or_suffix_is_rare(speller):
    assert not speller.errors("kanonlaşmanın basçılardan")
    assert speller.errors("kanonlardın")


def test_names_and_derived_words_take_any_derivation(speller):
    assert not speller.check("Atatürkçüler Ankaralılaştı ve gözlükçü tuzsuzlaştı.")


def test_a_refused_derivation_neither_hides_a_slip_nor_is_suggested(speller):
    assert speller.suggest("aylaşılan")[0] == "paylaşılan"
    assert "masalaştı" not in speller.suggest("masalasti")
    assert speller.suggest("tekellesecek")[0] == "tekelleşecek"


def test_a_root_s_own_derivations_are_in_the_quick_table():
    forms = forms_of(library_at().language("tr").description)
    assert [bool(forms.roots_of(word) & COMMON) for word in ("oyuncular", "sevinççiler")] == [True, False]


def test_an_own_root_takes_any_derivation():
    assert not taught("zımbalak", "Noun").check("zımbalakçı zımbalaklaştı zımbalaksal")


@pytest.mark.parametrize(
    ("word", "root", "other"),
    [("Masalaştı", ("masalaş", "Verb"), "masalaşırken"), ("sevinççiye", ("sevinççi", "Noun"), "sevinççiler")],
)
def test_adding_a_refused_derivation_offers_the_derived_word(speller, word, root, other):
    assert likely_root(word, "tr") == root
    assert speller.errors(other)
    assert not taught(*root).check(f"{word} {other}")


@pytest.mark.parametrize(
    ("rules", "row", "message"),
    [
        ("restricted Noun:Agt\n", "dum\tNoun\tAgt", "there is no stem dum+Noun"),
        ("restricted Noun:Agt\n", "dom\tNoun\tAgt Become", "no `restricted` line has Noun:Become"),
        ("restricted Noun:Agt\n", "dom\tNoun", "expected these columns"),
        ("restricted Noun:Agtt\n", "", "unknown tag Agtt; did you mean Agt?"),
    ],
)
def test_faults_are_reported(lexicons, rules, row, message):
    root = lexicons(rules=rules)
    (root / "aa" / "derivations.tsv").write_text(f"dom\tNoun\tAgt\n{row}\n" * bool(row), "utf-8")
    faults = check_folder(root / "aa")
    assert [message in fault.message for fault in faults] == [True]
