"""Formatting follows words that a rule or a person moved."""

import random
from dataclasses import replace

import pytest
from lxml import etree

from translator_gui.workbench.document.document import Languages

TO_TURKISH = Languages("az", "tr")
BOLD = "<w:rPr><w:b/></w:rPr>"
NOTE = '<w:r><w:footnoteReference w:id="1"/></w:r>'
ODF = " ".join(f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "text"))
SIGNS = {"footnoteReference": "¹", "note": "¹", "tab": "→", "begin": "{", "separate": "|", "end": "}"}


def run(text, properties=""):
    return f'<w:r>{properties}<w:t xml:space="preserve">{text}</w:t></w:r>'


def link(inside):
    return f'<w:hyperlink w:anchor="a">{inside}</w:hyperlink>'


def field(instruction, shown):
    begin, separate, end = (f'<w:r><w:fldChar w:fldCharType="{k}"/></w:r>' for k in ("begin", "separate", "end"))
    return f"{begin}<w:r><w:instrText>{instruction}</w:instrText></w:r>{separate}{shown}{end}"


def drawn(element):
    """Bold between stars, links between brackets, and a sign for each mark."""
    name = etree.QName(element).localname
    if name in SIGNS or name == "fldChar":
        return SIGNS[next(iter(element.values())) if name == "fldChar" else name]
    text = (element.text or "") + "".join(drawn(child) + (child.tail or "") for child in element)
    if name == "span" or element.find("{*}rPr/{*}b") is not None:
        return f"*{text}*" if text else ""
    return f"[{text}]" if name in ("hyperlink", "a") else "" if name == "instrText" else text


def shown(desk, path):
    parts = desk.parts(path)
    return drawn(etree.fromstring(parts.get("word/document.xml") or parts["content.xml"])).replace("**", "")


def odt(desk, body):
    content = f"<office:document-content {ODF}><text:p>{body}</text:p></office:document-content>"
    return desk.archive("made.odt", {"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": content})


def typed(text):
    return lambda segment: replace(segment, text=text) if segment.text else segment


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (
            run("Müəllim ") + run("bildirib", BOLD) + run(" ki, imtahan sabah başlayacaq."),
            "Öğretmen, sınavın yarın başlayacağını *belirtti*.",
        ),
        (
            run("Müəllim bildirib ki, imtahan ") + run("sabah başlayacaq", BOLD) + run("."),
            "Öğretmen, sınavın *yarın başlayacağını* belirtti.",
        ),
        (
            run("Müəllim bildirib", BOLD) + run(" ki, imtahan sabah başlayacaq."),
            "*Öğretmen*, sınavın yarın başlayacağını *belirtti*.",
        ),
        (run("Dedi ") + run("ki", BOLD) + run(", pul yoxdur."), "Para olmadığını söyledi."),
        (link(run("Dedi", BOLD)) + run(" ki, pul yoxdur."), "Para olmadığını [*söyledi*]."),
        (run("Dedi ki, ") + link(run("pul yoxdur")) + run("."), "[Para olmadığını] söyledi."),
        (run("Dedi") + NOTE + run(" ki, pul yoxdur."), "Para olmadığını söyledi¹."),
        (run("Dedi ki, pul yoxdur") + NOTE + run("."), "Para olmadığını¹ söyledi."),
        (field("HYPERLINK x", run("Dedi")) + run(" ki, pul yoxdur."), "Para olmadığını {|söyledi}."),
        (
            "<w:r><w:t>1.</w:t><w:tab/></w:r>"
            + run("Dedi", BOLD)
            + run(" ki, ")
            + field("PAGE", run("5"))
            + run(" uşaq gəlib."),
            "1.→{|5} çocuğun geldiğini *söyledi*.",
        ),
    ],
)
def test_a_moved_verb_in_docx(desk, body, expected):
    assert shown(desk, desk.translate(desk.docx(f"<w:p>{body}</w:p>"), languages=TO_TURKISH)) == expected


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("Müəllim <text:span>dedi</text:span> ki, pul yoxdur.", "Öğretmen, para olmadığını *söyledi*."),
        ("<text:a><text:span>Dedi</text:span></text:a> ki, pul yoxdur.", "Para olmadığını [*söyledi*]."),
        ("Dedi ki, <text:span>pul yoxdur.</text:span>", "*Para olmadığını* söyledi*.*"),
        ("<text:span>Dedi</text:span><text:note/> ki, pul yoxdur.", "Para olmadığını *söyledi*¹."),
    ],
)
def test_a_moved_verb_in_odt(desk, body, expected):
    path = desk.translate(odt(desk, body), languages=TO_TURKISH)
    assert shown(desk, path) == expected
    assert b"piece-of-text" not in desk.parts(path)["content.xml"]


@pytest.mark.parametrize(
    ("cue", "expected"),
    [
        ("<b>Dedi</b> ki, pul yoxdur.", "Para olmadığını <b>söyledi</b>."),
        ("{\\i1}Dedi{\\i0} ki, pul yoxdur.", "Para olmadığını {\\i1}söyledi{\\i0}."),
        ("<i>Müəllim <b>dedi</b> ki,\npul yoxdur.</i>", "<i>Öğretmen,\npara olmadığını <b>söyledi</b>.</i>"),
        ("Dedi ki, <i>pul yoxdur.</i>", "<i>Para olmadığını</i> söyledi<i>.</i>"),
        (
            "Dedi ki,\n\n2\n00:00:02,000 --> 00:00:03,000\npul yoxdur.",
            "Para\n\n2\n00:00:02,000 --> 00:00:03,000\nolmadığını söyledi.",
        ),
    ],
)
def test_a_moved_verb_in_subtitles(desk, cue, expected):
    head = "1\n00:00:01,000 --> 00:00:02,000\n"
    path = desk.translate(desk.file("made.srt", f"{head}{cue}\n"), languages=TO_TURKISH)
    assert path.read_text("utf-8-sig") == f"{head}{expected}\n"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Məktəbə uşaqlar bu gün çox erkən getdi.", "*Məktəbə* uşaqlar bu gün çox erkən getdi."),
        ("Məktəblərinə getdi uşaqlar, çox erkən.", "*Məktəblərinə* getdi uşaqlar, çox erkən."),
        ("Getdi bizim uşaqlar bu gün çox erkən dərsə.", "Getdi bizim uşaqlar bu gün çox erkən *dərsə*."),
        ("Çox erkən getdi uşaqlar.", "Çox erkən getdi uşaqlar."),
    ],
)
def test_bold_follows_a_word_that_the_person_moved(desk, text, expected):
    path = desk.docx(f"<w:p>{run('Çocuklar bugün çok erken ')}{run('okula', BOLD)}{run(' gitti.')}</w:p>")
    assert shown(desk, desk.translate(path, typed(text))) == expected


@pytest.mark.parametrize("seed", range(20))
def test_any_order_keeps_each_word_with_its_formatting(desk, seed):
    chance = random.Random(seed)
    words = {"çocuk": "uşaq", "okula": "məktəbə", "erken": "erkən", "evden": "evdən", "gitti": "getdi"}
    looks = {
        word: chance.choice(["{}", "*{}*", "[{}]", "[*{}*]", "{}¹"][: 5 if word == "erken" else 4]) for word in words
    }
    in_docx = {"{}": run("{}"), "*{}*": run("{}", BOLD), "[{}]": link(run("{}")), "[*{}*]": link(run("{}", BOLD))}
    in_docx["{}¹"] = run("{}") + NOTE
    elements = {"*{}*": "<text:span>{}</text:span>", "[": "<text:a>", "]": "</text:a>", "¹": "<text:note/>"}
    in_odt = dict(looks)
    for sign, element in elements.items():
        in_odt = {word: look.replace(sign, element) for word, look in in_odt.items()}
    order = chance.sample(list(words), len(words))
    for path in (
        desk.docx("<w:p>" + run(" ").join(in_docx[looks[word]].format(word) for word in words) + "</w:p>"),
        odt(desk, " ".join(in_odt[word].format(word) for word in words)),
    ):
        translated = desk.translate(path, typed(" ".join(words[word] for word in order)))
        assert shown(desk, translated) == " ".join(looks[word].format(words[word]) for word in order)
