import io
import zipfile
from pathlib import Path

import pytest

from tests.documents import opened, translated
from translator_gui.cli import main
from translator_gui.formats.document import Locales, Translation
from translator_gui.formats.opening import open_source
from translator_gui.workbench import exchange
from translator_gui.workbench.document.document import Document, Languages

LANGUAGES, LOCALES = Languages("tr", "az"), Locales("tr-TR", "az-Latn-AZ")
WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


class Desk:
    """Opens, translates and exports files as the window does."""

    samples = Path(__file__).parent / "samples"

    def __init__(self, folder):
        self.folder = folder

    def file(self, name, content):
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def archive(self, name, parts, model=None):
        """`model` is a sample whose other parts are kept."""
        content = io.BytesIO()
        with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
            for part, data in ((self.parts(self.samples / model) if model else {}) | parts).items():
                archive.writestr(part, data)
        return self.file(name, content.getvalue())

    def docx(self, body):
        compatibility = "http://schemas.openxmlformats.org/markup-compatibility/2006"
        xml = f'<w:document xmlns:w="{WORD}" xmlns:mc="{compatibility}"><w:body>{body}</w:body></w:document>'
        return self.archive("made.docx", {"[Content_Types].xml": "<Types/>", "word/document.xml": xml})

    def parts(self, path):
        with zipfile.ZipFile(path) as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    def read(self, path, key=None):
        return open_source(path, "tr", key=key).read()

    def rewritten(self, name, content, change, key=None):
        """The text of a file in which `change` gave each unit's translation, or its text, or None."""
        document = self.read(self.file(name, content), key)
        translations = (Translation(new) if isinstance(new := change(unit), str) else new for unit in document.units)
        return document.write(translations, LOCALES).decode()

    def command(self, name, content, *options, output=None):
        """The text that `tilmach translate` makes of a file."""
        path, output = self.file(name, content), self.folder / (output or f"out-{name}")
        assert main(["translate", "--from", "tr", "--to", "az", str(path), "-o", str(output), *options]) == 0
        return output if output.read_bytes().startswith(b"PK") else output.read_bytes().decode()

    def source(self, path, language="tr", encoding=None):
        return exchange.import_file(path, language, encoding).source

    def segments(self, source, languages=LANGUAGES):
        return opened(source, languages).segments

    def translate(self, path, edit=lambda segment: segment, languages=LANGUAGES, suffix=None):
        imported = exchange.import_file(path, languages.source)
        segments = map(edit, translated(Document(languages, imported.segments)).segments)
        output = self.folder / f"translated{suffix or path.suffix.replace('.pdf', '.docx')}"
        exchange.export_file(output, imported.original, list(segments), languages)
        return output

    def retype(self, path, old, new):
        """Translates, with one change typed into the translation."""
        return self.translate(path, lambda one: one.with_text(one.text.replace(old, new) + one.gap))


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
