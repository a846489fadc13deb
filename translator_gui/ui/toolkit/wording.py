"""The interface's own language. tools/update_translations.py collects every text that is passed to `tr`."""

import json
import re
from functools import cache

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from ...storage import data_folder

CONTEXT = "Tilmach"
ENGLISH = "en"
MESSAGES = "messages.json"
_FIELD = re.compile(r"\\\{(\d+)\\\}")
_sources: dict[str, str] = {}
"""The English of each text that has been translated."""
_installed: list[QTranslator] = []


def tr(text: str) -> str:
    translated = QCoreApplication.translate(CONTEXT, text)
    _sources[translated] = text
    return translated


def tr_message(message: str) -> str:
    """An error's or a finding's, which comes in English with its values in it. Its pattern tells those apart."""
    for pattern, template in _messages() if _installed else ():
        if found := pattern.fullmatch(message):
            # A value may be a message itself, or a language's name.
            values = (tr_message(value) if " " in value else value for value in found.groups())
            return tr(template).format(*values)
    return QCoreApplication.translate(CONTEXT, message)


@cache
def _messages() -> list[tuple[re.Pattern[str], str]]:
    """Those with the most words of their own first."""
    templates = json.loads((data_folder("resources") / "translations" / MESSAGES).read_text("utf-8"))
    ordered = sorted(templates, key=len, reverse=True)
    return [(re.compile(_FIELD.sub("(.*?)", re.escape(template)), re.DOTALL), template) for template in ordered]


def change_language(application: QCoreApplication, chosen: str) -> dict[str, str]:
    """Returns the English of each text that was shown in the language before."""
    for translator in _installed:
        application.removeTranslator(translator)
    _installed.clear()
    before = _sources.copy()
    _sources.clear()
    install_translations(application, chosen)
    return before


def tr_grammar(description: str) -> str:
    """A description of tags, name by name."""
    return " → ".join(", ".join(map(tr, group.split(", "))) for group in description.split(" → "))


def profile_label(name: str) -> str:
    return name or tr("General")


def interface_languages() -> list[str]:
    return [ENGLISH, *sorted(path.stem for path in (data_folder("resources") / "translations").glob("*.qm"))]


def install_translations(application: QCoreApplication, chosen: str) -> list[QTranslator]:
    """With nothing chosen, the first of the system's languages that there is a translation for."""
    wanted = [chosen] if chosen else [name.replace("_", "-").split("-")[0] for name in QLocale.system().uiLanguages()]
    code = next((code for code in wanted if code in interface_languages()), ENGLISH)
    files = [
        (f"qtbase_{code}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)),
        (code, str(data_folder("resources") / "translations")),
    ]
    installed = []
    for name, folder in files:
        translator = QTranslator(application)
        if translator.load(name, folder) and application.installTranslator(translator):
            installed.append(translator)
    _installed.extend(installed)
    return installed
