"""HTML and Markdown."""

import os
import random
import re

import pytest
from markdown_it import MarkdownIt

from translator_gui.errors import NoText
from translator_gui.formats.document import SpanPair, Translation

PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])


def upper(unit):
    """Letter for letter, and outside backticks."""
    text = re.sub(r"`[^`]*`|\w+://\S+|\w", lambda m: m[0].upper() if len(m[0]) == 1 else m[0], unit.source)
    return Translation(text, [SpanPair(at, at + 1, at, at + 1) for at in range(len(text))])


@pytest.mark.parametrize(
    "expected",
    [
        "<P Class=a>EV <b>SU<i> YOL</b> AT</i><p>KOL",
        "<ul><li translate=no>ev<li>SU</ul><p class='notranslate'>ev <b translate=yes>SU</b><p>YOL",
        "<p>EV<!-- su --> <?php echo '>ev' ?> <a href=ev title=\"SU\">YOL</a></p><pre>ev</pre>",
        "<textarea>EV &lt;B&gt;</textarea><input type=submit value='EV'><input value=ev><style>a>b{}</style>",
        "<p>EV&nbsp;SU</p><p>YOL <a href='a",
    ],
)
def test_only_visible_text_changes_in_html(desk, expected):
    source = re.sub(r"EV|SU|YOL|AT|KOL|(?<=;)B", lambda found: found[0].lower(), expected)
    assert desk.rewritten("a.html", source, upper) == expected


@pytest.mark.parametrize(
    "expected",
    [
        "EV\n===\n\n* SU\n  YOL  \n  AT\n\n    ev\n".replace("    ev", "      ev"),
        "[EV][su] ![YOL](ev.png 'AT') <http://ev.az> http://ev.az/a_b_\n\n[su]: /ev \"KOL\"\n",
        "> EV[^su] ***SU*** ~~YOL~~ $x_a$\n> AT\n\n[^su]: KOL\n",
        '- [x] EV {#su}\n\n<div title="SU">\n  YOL\n</div>\n\nAT <kbd>ev</kbd> <b>KOL</b>\n',
        "| EV | SU \\| YOL |\n|-|-|\n| EV | `ev` |\n",
        "---\rtitle: ev\r---\r\rEV\rSU\r",
        "+++\ntitle = 'ev'\n+++\n\n## EV ##\r\n\r\n5\\. SU EV_SU\r\n",
    ],
)
def test_only_visible_text_changes_in_markdown(desk, expected):
    source = re.sub(r"EV|SU|YOL|AT|KOL", lambda found: found[0].lower(), expected)
    assert desk.rewritten("a.md", source, upper) == expected


def test_a_link_named_by_its_text_keeps_its_address(desk):
    assert desk.rewritten("a.md", "[ev] ![ev][]\n\n[ev]: /a\n", upper) == "[EV][ev] ![EV][ev]\n\n[ev]: /a\n"


def test_emphasis_is_respelled_where_it_would_stop_being_emphasis(desk):
    assert desk.rewritten("a.md", "_Ankara_'da", lambda _: "Ankarada") == "*Ankara*da"


def test_a_split_link_has_its_id_once(desk):
    apart = Translation("a c b", [SpanPair(0, 3, 0, 1), SpanPair(8, 10, 2, 3), SpanPair(4, 7, 4, 5)])
    written = desk.rewritten("a.html", "<p><a id=x href=y>bir iki</a> üç", lambda _: apart)
    assert written == "<p><a id=x href=y>a</a> c <a href=y>b</a>"


def test_a_page_in_a_code_page_says_that_it_is_utf8_now(desk):
    page = '<html><meta http-equiv="Content-Type" content="text/html; charset=windows-1254"><p>Öğretmen'
    assert desk.command("a.html", page.encode("cp1254")) == page.replace("windows-1254", "utf-8").replace(
        "Öğretmen", "Müəllim"
    )
    assert desk.command("a.html", "<p>Öğretmen".encode("cp1254")) == "\ufeff<p>Müəllim"


def test_links_in_a_row_and_note_marks_part_words(desk):
    page = "<p><a href=a>Kitap</a><a href=b>Okul</a></p><p>Kitaplar<sup><a href=c>1</a></sup> geldi."
    assert desk.read(desk.file("a.html", page)).paragraphs == ["Kitap", "Okul", "Kitaplar geldi."]


def test_format_text_reads_anything_as_lines(desk):
    assert desk.command("a.html", "<html><script>çocuk</script>", "--format", "text") == "<html><script>uşaq</script>"


def test_random_markdown_keeps_its_structure(desk):
    def shape(text):
        return re.sub(r"\s+", "", PARSER.render(text).lower()).replace("&amp;", "&")

    parts = [
        "ev",
        " su",
        " ",
        "\n",
        "\n\n",
        "*",
        "**",
        "_",
        "`",
        "[",
        "](/a)",
        "> ",
        "- ",
        "1. ",
        "# ",
        "\\",
        "<b>",
        "&",
        "\t",
    ]
    chance = random.Random(3)
    for _ in range(int(os.environ.get("TILMACH_FUZZ_ROUNDS", 15)) * 20):
        text = "".join(chance.choices(parts, [4, 4] + [1] * (len(parts) - 2), k=14))
        try:
            assert shape(desk.rewritten("a.md", text, upper)) == shape(text), text
        except NoText:
            continue
