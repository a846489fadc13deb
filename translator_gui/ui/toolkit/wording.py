"""The interface's own language. tools/update_translations.py collects every text that is passed to `tr`."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from ...storage import data_folder

CONTEXT = "Tilmach"
ENGLISH = "en"


def tr(text: str) -> str:
    return QCoreApplication.translate(CONTEXT, text)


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
    return installed
