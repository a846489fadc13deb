import shutil

from translator_gui import Translator
from translator_gui.checking.lexicons import check_folder
from translator_gui.translation.resources.library import library_at


def test_a_language_added_as_the_docs_say_translates_to_and_through_turkish(tmp_path, toy_files):
    root = shutil.copytree(library_at().root, tmp_path / "lexicons")
    for name, text in toy_files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text, "utf-8")

    assert check_folder(root / "toy") == []
    assert check_folder(root / "tr-toy") == []
    assert Translator("tr", "toy", lexicons=root).translate("Çocuk kitaba baktı.") == "Puer lipse mirata."
    assert Translator("toy", "az", lexicons=root).translate("Puer doma berete.") == "Uşaq evə gəldi."
