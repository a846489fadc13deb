"""A PDF is read into paragraphs, and from then on is a Word document that holds them."""

import unicodedata

from ...errors import TilmachError
from ..archive import Archive
from ..content import Content, Format
from ..document import ParsedFile, Reason, Untranslated
from ..ooxml.new_document import new_document
from ..ooxml.word import WordDocument

SIGNATURE = b"%PDF-"
MOST_UNREADABLE_SHARE = 0.3


def _read(content: Content) -> ParsedFile:
    # PDFium is large, and no other format needs it.
    from .layout import paragraphs_of
    from .lines import pages_of

    pages = list(pages_of(content.data(), content.name))
    text = "".join(word.text for page in pages for line in page for word in line.words)
    if not any(map(str.isalpha, text)):
        raise TilmachError(f"{content.name} is a PDF with no text layer, such as a scan; run it through OCR first")
    unreadable = sum(unicodedata.category(sign) in ("Co", "Cc", "Cn") or sign == "\ufffd" for sign in text)
    if unreadable > MOST_UNREADABLE_SHARE * len(text):
        raise TilmachError(
            f"{content.name} is a PDF whose fonts do not say which letters they show; run it through OCR"
        )
    scanned = [Untranslated(str(number), Reason.PICTURE) for number, page in enumerate(pages, 1) if not page]
    document = WordDocument(Archive(new_document(paragraphs_of(pages)), content.name), content.language)
    document.untranslated = scanned
    return document


PDF = Format("pdf", "PDF", (".pdf",), _read, is_text=False)
