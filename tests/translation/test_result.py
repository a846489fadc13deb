import pickle
import subprocess
import sys

import pytest

from translator_gui import TilmachError, Translator
from translator_gui.translation.inner import result_of, sentence_from, shed_readings

TEXT = "Ev yandı. Komutan geldiğimiz köyde yüz çocuk gördü."


def offered(sentence):
    return [(link.start, link.target_spans, [option.text for option in link.options]) for link in sentence.links]


def test_a_result_is_read_without_the_engine():
    result = result_of(Translator("tr", "az").sentences(TEXT)[0])
    code = "import pickle, sys; r = pickle.load(sys.stdin.buffer)\n"
    code += "print(ascii((r.target, list(r.span_pairs()), sorted(r.lemmas))), *sys.modules)"
    run = subprocess.run([sys.executable, "-c", code], input=pickle.dumps(result), capture_output=True, check=True)
    assert ascii(("Ev yandı.", [(0, 2, 0, 2), (3, 8, 3, 8), (8, 9, 8, 9)], [".", "ev", "yan"])) in run.stdout.decode()
    assert b"translator_gui.morphology" not in run.stdout


def test_another_translator_works_out_the_options_of_a_result():
    sentence = Translator("tr", "az").sentences(TEXT)[1]
    result = pickle.loads(pickle.dumps(result_of(sentence)))
    assert offered(sentence_from(result, Translator("tr", "az"))) == offered(sentence)


def test_a_translator_with_other_settings_refuses_a_result():
    result = result_of(Translator("tr", "az").sentences(TEXT)[1])
    with pytest.raises(TilmachError, match="other lexicons or settings"):
        offered(sentence_from(result, Translator("tr", "tk")))


@pytest.mark.parametrize("script", ["latin", "cyrillic"])
def test_a_sentence_is_pickled_with_its_picks_and_without_the_engine(script):
    sentence = Translator("tr", "az", script=script).sentences(TEXT)[1]
    chosen = sentence.choose(sentence.links[0].options[1])
    assert offered(chosen) != offered(sentence)
    pickled = pickle.dumps(chosen)
    assert len(pickled) < 3000
    again = pickle.loads(pickled)
    assert (again.start, again.target, offered(again)) == (chosen.start, chosen.target, offered(chosen))
    assert again.choose(again.links[0].options[1]).target == sentence.target


def test_the_text_before_a_shed_sentence_still_chooses_its_senses():
    translator = Translator("tr", "az")
    before = translator.sentences("Komutan geldi. Asker gitti. Tabur döndü.")
    (alone,), (sentence,) = translator.sentences("Alay büyük."), translator.sentences("Alay büyük.", before)
    shed_readings(sentence)
    assert sentence.links[0].options[0].text == sentence.target.split()[0]
    assert sentence.links[0].confidence > alone.links[0].confidence
