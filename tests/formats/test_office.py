import re
from dataclasses import replace

import pytest
from lxml import etree

from translator_gui.errors import TilmachError
from translator_gui.workbench import exchange
from translator_gui.workbench.document.document import Languages

BOLD = "<w:rPr><w:b/></w:rPr>"
WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"


def run(text, properties=""):
    return f'<w:r>{properties}<w:t xml:space="preserve">{text}</w:t></w:r>'


def complex_field(instruction, shown):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{k}"/></w:r>' for k in ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText>{instruction}</w:instrText></w:r>{separate}{shown}{end}"


def runs(desk, path):
    """Each run's text, with a star before a bold one."""
    root = etree.fromstring(desk.parts(path)["word/document.xml"])
    texts = [(one, "".join(t.text or "" for t in one.findall("{*}t"))) for one in root.iter("{*}r")]
    return ["*" * (one.find("{*}rPr/{*}b") is not None) + text for one, text in texts if text]


@pytest.mark.parametrize("name", ["school.docx", "school.odt"])
def test_every_place_for_text_is_translated(desk, name):
    text = desk.source(desk.translate(desk.samples / name), "az")
    for words in ("Böyük şəhər", "Müəllim", "oxudum", "çörək", "Ağ pişik", "Soyuq su", "Məktəb kitabı", "Səhifə 1"):
        assert text.count(words) == 1


@pytest.mark.parametrize("name", ["school.docx", "school.odt"])
def test_only_words_and_language_marks_change(desk, name):
    def shape(content):
        marks = re.compile(r"}(language|country|script|rfc-language-tag|space)$")
        return [
            (one.tag, {k: v for k, v in one.items() if not marks.search(k) and not one.tag.endswith("}lang")})
            for one in etree.fromstring(content).iter()
        ]

    before, after = desk.parts(desk.samples / name), desk.parts(desk.translate(desk.samples / name))
    assert list(before) == list(after)
    assert all(before[part] == after[part] or shape(before[part]) == shape(after[part]) for part in before)
    whole = b"".join(after.values()).decode(errors="ignore")
    assert "Küçük Çocuk" in whole  # The author field.
    assert re.search(r'w:val="az-Latn-AZ"|fo:language="az"', whole)
    assert re.search(r'w:val="en-GB"|fo:language="en"', whole)
    assert not re.search(r'w:lang w:val="tr-TR"|fo:language="tr"', whole)


def test_spans_and_links_follow_their_words_in_odt(desk):
    root = etree.fromstring(desk.parts(desk.translate(desk.samples / "school.odt"))["content.xml"])
    assert ["".join(one.itertext()) for one in root.iter("{*}span", "{*}a")][:3] == [
        "məktəbə",
        "çox tez",
        "bu kitabı",
    ]


def test_typed_spaces_tabs_and_breaks_become_elements(desk):
    for name, part in (("school.odt", "content.xml"), ("school.docx", "word/document.xml")):
        xml = desk.parts(desk.retype(desk.samples / name, "məktəbə", "a  b\tc\nd\x01"))[part].decode()
        assert re.search(r"a (<text:s/>| )b.*?:tab/>.*?c.*?:(line-break|br)/>.*?d<", xml)


def test_a_word_split_across_runs_is_one_word(desk):
    path = desk.docx(
        f"<w:p>{run('Ço')}<w:proofErr/>{run('cuk')}{run('lar ')}{run('okul', BOLD)}{run('a gitti.')}</w:p>"
    )
    assert desk.source(path) == "Çocuklar okula gitti."
    assert runs(desk, desk.translate(path)) == ["Uşaqlar", " ", "*məktəbə", " getdi."]


def test_bold_follows_its_word_through_typing_and_scripts(desk):
    path = desk.docx(f"<w:p>{run('Çocuklar bugün ')}{run('okula', BOLD)}{run(' gitti.')}</w:p>")
    assert runs(desk, desk.retype(path, "Uşaqlar", "Bizim balaca uşaqlar"))[1:] == ["*məktəbə", " getdi."]
    assert runs(desk, desk.retype(path, "məktəbə", "dərsə"))[1] == "*dərsə"
    cyrillic = desk.translate(path, languages=Languages("tr", "az", "cyrillic"))
    assert runs(desk, cyrillic)[1] == "*мәктәбә"
    assert b'w:val="az-Cyrl-AZ"' in desk.parts(cyrillic)["word/document.xml"]


def test_bold_follows_its_word_after_the_source_was_corrected(desk):
    imported = exchange.import_file(desk.docx(f"<w:p>{run('Çcklr ')}{run('okula', BOLD)}{run(' gitti.')}</w:p>"), "tr")
    segments = desk.segments("Küçük çocuklar okula gitti.")
    exchange.export_file(desk.folder / "a.docx", imported.original, segments, Languages("tr", "az"))
    assert runs(desk, desk.folder / "a.docx") == ["Kiçik uşaqlar ", "*məktəbə", " getdi."]
    with pytest.raises(TilmachError, match="2 paragraphs"):
        more = [replace(segments[0], source_gap="\n\n"), *segments]
        exchange.export_file(desk.folder / "a.docx", imported.original, more, Languages("tr", "az"))


def test_fields_stay_but_the_words_of_a_link_do_not(desk):
    fields = [("DATE", "büyük gün"), (' HYPERLINK "okul"', "okul"), ("PAGE", "12")]
    path = desk.docx("<w:p>" + run(" çocuk ").join(complex_field(code, run(text)) for code, text in fields) + "</w:p>")
    assert runs(desk, desk.translate(path)) == ["büyük gün", " uşaq ", "məktəb", " uşaq ", "12"]


def test_deleted_text_is_passed_over_and_hyphens_belong_to_their_word(desk):
    deleted = "<w:del><w:r><w:delText>kedi</w:delText></w:r></w:del>"
    path = desk.docx(f"<w:p>{deleted}<w:ins><w:r><w:t>ço</w:t><w:softHyphen/><w:t>cuk</w:t></w:r></w:ins></w:p>")
    assert runs(desk, desk.translate(path)) == ["uşaq"]


def test_both_copies_of_a_text_box_get_one_translation(desk):
    box = f"<w:txbxContent><w:p>{run('Soğuk su')}</w:p></w:txbxContent>"
    both = f"<mc:AlternateContent><mc:Choice>{box}</mc:Choice><mc:Fallback>{box}</mc:Fallback></mc:AlternateContent>"
    path = desk.docx(f"<w:p><w:r>{both}</w:r></w:p>")
    assert desk.source(path) == "Soğuk su"
    assert runs(desk, desk.retype(path, "Soyuq", "Sərin")) == ["Sərin su", "Sərin su"]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (run("Şekil ") + complex_field("SEQ a", run("5")) + run(". Evin kapısı"), ["Şəkil ", "5", ". Evin qapısı"]),
        (complex_field("REF a", run("Şekil 2")) + run("'de çocuk var."), ["Şəkil 2", "-də uşaq var."]),
        (run("Çocuk {{is") + run("im}} geldi.", BOLD), ["Uşaq {{is", "*im}} gəldi."]),
    ],
)
def test_a_field_or_tag_is_read_with_its_sentence(desk, body, expected):
    assert runs(desk, desk.translate(desk.docx(f"<w:p>{body}</w:p>"))) == expected


def test_the_choices_of_a_form_are_translated(desk):
    choices = '<w:ffData><w:ddList><w:listEntry w:val="Öğretmen"/></w:ddList></w:ffData>'
    body = complex_field("FORMDROPDOWN", "").replace('"begin"/>', f'"begin">{choices}</w:fldChar>')
    assert (
        'w:val="Müəllim"' in desk.parts(desk.translate(desk.docx(f"<w:p>{body}</w:p>")))["word/document.xml"].decode()
    )


def test_a_drop_down_in_odt_shows_one_of_its_choices(desk):
    control = '<text:drop-down><text:label text:value="Öğretmen"/>Öğretmen</text:drop-down>'
    content = desk.parts(desk.samples / "school.odt")["content.xml"].decode().replace("Beyaz kedi", f"Çocuk: {control}")
    written = desk.parts(desk.translate(desk.archive("a.odt", {"content.xml": content}, "school.odt")))["content.xml"]
    assert f"Uşaq: {control.replace('Öğretmen', 'Müəllim')}" in written.decode()


def test_comments_are_listed(desk):
    comments = f'<w:comments xmlns:w="{WORD}"><w:comment><w:p>{run("Kedi")}</w:p></w:comment></w:comments>'
    path = desk.archive("a.docx", {"word/comments.xml": comments}, "school.docx")
    assert ("Kedi", "a comment") in desk.read(path).untranslated
