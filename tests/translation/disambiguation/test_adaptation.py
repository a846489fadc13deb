import pytest

from tests.documents import opened
from translator_gui.workbench.document import picking
from translator_gui.workbench.document.document import Languages
from translator_gui.workbench.memory.assistant import Assistant
from translator_gui.workbench.memory.store import Store


@pytest.fixture
def assistant():
    return Assistant(Languages("tr", "az"), Store())


def confirm(assistant, text, root):
    (segment,) = opened(text, engine=assistant).segments
    index, option = next(
        (i, o) for i, u in enumerate(segment.sentence.links) for o in u.options if o.text.startswith(root)
    )
    assistant.confirm(picking.with_choice(segment, index, option))


def first_choice(text):
    return Assistant(Languages("tr", "az"), Store()).translator.translate(text)


def test_one_pick_passes_the_dictionary_s_order_in_every_form(assistant):
    assert first_choice("bir komutanla") == "bir komandirlə"
    confirm(assistant, "iki komutan geldi", "komandan")
    assert first_choice("bir komutanla") == "bir komandanla"


def test_one_odd_pick_holds_only_beside_its_own_neighbours_against_a_settled_habit(assistant):
    for text in ("yeni komutan geldi", "o komutan gitti"):
        confirm(assistant, text, "komandir")
    confirm(assistant, "iki komutan bekledi", "komandan")

    assert first_choice("bir komutanla") == "bir komandirlə"
    assert first_choice("iki komutanla") == "iki komandanla"


def test_one_pick_does_not_upset_a_sense_that_the_context_chose(assistant):
    for _ in range(2):
        confirm(assistant, "bu alaydan bıktım", "alay")
        confirm(assistant, "bu alaydan bıktım", "lağ")
    assert "alayı" in first_choice("Komutan alayı gördü.")
