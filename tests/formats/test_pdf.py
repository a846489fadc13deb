import docx

from translator_gui.formats.document import Emphasis
from translator_gui.formats.pdf.layout import paragraphs_of
from translator_gui.formats.pdf.lines import HYPHEN, Line, Word

FULL = "bir iki üç dört beş altı yedi sekiz"


def page(*texts):
    """An empty text is a blank line."""
    lines = enumerate(texts)
    words = ((at, text, [Word(word, Emphasis.NONE) for word in text.split()]) for at, text in lines if text)
    return [Line(own, 0, 5 * len(text), 700 - 12 * at, 10) for at, text, own in words]


def texts(*pages):
    return [" ".join(word for word, _ in one.words) for one in paragraphs_of(pages)]


def test_a_pdf_becomes_a_word_document_or_text(desk):
    pdf = (desk.samples / "school.pdf").read_bytes()
    heading, first, *_ = docx.Document(desk.command("a.pdf", pdf, output="a.docx")).paragraphs
    assert (heading.text, heading.style.name) == ("Böyük şəhər", "Heading 1")
    assert [run.text for run in first.runs if run.bold] == ["məktəbə"]
    assert desk.command("a.pdf", pdf, output="a.txt").split("\n\n")[:2] == [heading.text, first.text]


def test_lines_join_until_one_is_short_or_apart():
    lines = page(FULL, f"{FULL} do{HYPHEN}", "kuz.", f"On {FULL}.", "", f"Yüz {FULL}", "• madde")
    assert texts(lines) == [f"{FULL} {FULL} dokuz.", f"On {FULL}.", f"Yüz {FULL}", "• madde"]


def test_a_sentence_goes_on_past_a_running_head_and_a_page_number():
    pages = page("Okul", "", FULL, FULL, "", "1"), page("Okul", "", "dokuz.", "On.", "", "2")
    assert texts(*pages) == ["Okul", f"{FULL} {FULL} dokuz.", "On."]
