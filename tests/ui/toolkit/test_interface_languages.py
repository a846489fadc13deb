import re

import pytest
from PySide6.QtCore import QLocale

from tools.update_translations import FOLDER, interface_texts, read_translations
from translator_gui.translation.resources.library import library_at
from translator_gui.ui.toolkit.wording import install_translations, tr


@pytest.fixture
def install(qapp):
    installed = []
    yield lambda code: installed.extend(install_translations(qapp, code))
    for translator in installed:
        qapp.removeTranslator(translator)


@pytest.mark.parametrize("code", library_at().codes)
def test_every_text_is_translated_with_its_fields_and_compiled(install, code):
    translations = read_translations(FOLDER / f"{code}.ts")
    install(code)
    for text in interface_texts():
        assert translations.get(text), text
        assert tr(text) == translations[text]
        assert sorted(re.findall(r"\{\w*\}", translations[text])) == sorted(re.findall(r"\{\w*\}", text))


@pytest.mark.parametrize(("system", "first_menu"), [("tr_TR", "Dosya"), ("az_AZ", "Fayl"), ("ja_JP", "File")])
def test_the_interface_follows_the_system(install, start, monkeypatch, system, first_menu):
    monkeypatch.setattr(QLocale, "system", lambda: QLocale(system))
    install("")
    assert start().window.menuBar().actions()[0].text().replace("&", "") == first_menu
