"""Measures each format at a usual size and at ten times that.

python -m tools.benchmark_formats TEXT [--words N] [--formats-only] [SUFFIX ...]

TEXT is Turkish, a paragraph on each line; it is repeated as need be. Each measure is a new process and counts processor
time, of `tilmach translate`, or with --formats-only of reading and writing with capitals for a translation.
"""

import argparse
import io
import os
import re
import subprocess
import sys
import tempfile
import textwrap
import time
import zipfile
from collections.abc import Callable, Iterator, Sequence
from html import escape
from itertools import count, cycle
from pathlib import Path

from translator_gui.formats.document import Emphasis, Locales, SpanPair, Translation
from translator_gui.formats.ooxml.new_document import NewParagraph, new_document
from translator_gui.formats.opening import open_source
from translator_gui.runtime import tune_for_throughput

GROWTH, ROWS_ON_A_PAGE = 10, 10
Texts = Sequence[str]
_ODF = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in (("office", "office"), ("text", "text"), ("table", "table"), ("draw", "drawing"))
)


def _rows(texts: Texts, row: str, bold: str = "{}") -> str:
    """`row` takes a text, a number and two times. The text's first word is bold."""

    def rows() -> Iterator[str]:
        for at, text in enumerate(texts, 1):
            first, _, rest = escape(text, quote=False).partition(" ")
            start, end = (time.strftime("%H:%M:%S", time.gmtime(seconds)) for seconds in (4 * at, 4 * at + 1))
            yield row.format(f"{bold.format(first)} {rest}", at, start, end)

    return "".join(rows())


def _pages(texts: Texts) -> list[Texts]:
    return [texts[at : at + ROWS_ON_A_PAGE] for at in range(0, len(texts), ROWS_ON_A_PAGE)]


def _flat(kind: str, texts: Texts) -> str:
    def paragraphs(texts: Texts, around: str = "{}") -> str:
        return _rows(texts, around.format("<text:p>{}</text:p>"), "<text:span>{}</text:span>")

    cell = "<table:table-row><table:table-cell>{}</table:table-cell></table:table-row>"
    slide = "<draw:page><draw:frame><draw:text-box>{}</draw:text-box></draw:frame></draw:page>"
    body = {
        "text": paragraphs(texts),
        "spreadsheet": f"<table:table>{paragraphs(texts, cell)}</table:table>",
        "presentation": "".join(slide.format(paragraphs(page)) for page in _pages(texts)),
    }[kind]
    return f"<office:document {_ODF}><office:body><office:{kind}>{body}</office:{kind}></office:body></office:document>"


def _open_document(kind: str, texts: Texts) -> bytes:
    with zipfile.ZipFile(output := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("mimetype", f"application/vnd.oasis.opendocument.{kind}")
        archive.writestr("content.xml", _flat(kind, texts))
    return output.getvalue()


def _word(texts: Texts) -> bytes:
    halves = (text.partition(" ") for text in texts)
    return new_document(NewParagraph([(first, Emphasis.BOLD), (rest, Emphasis.NONE)]) for first, _, rest in halves)


def _workbook(texts: Texts) -> bytes:
    import openpyxl  # The measured processes import this module too.

    book = openpyxl.Workbook()
    for at, text in enumerate(texts, 1):
        book.active.append([text, at, f"=B{at}*2"])
    book.save(output := io.BytesIO())
    return output.getvalue()


def _slides(texts: Texts) -> bytes:
    import pptx

    deck = pptx.Presentation()
    for page in _pages(texts):
        deck.slides.add_slide(deck.slide_layouts[1]).placeholders[1].text = "\n".join(page)
    deck.save(output := io.BytesIO())
    return output.getvalue()


def _pdf(texts: Texts) -> bytes:
    """With no table of its objects, which readers make again."""
    letters = "208/Gbreve 221/Idotaccent/Scedilla 240/gbreve 253/dotlessi/scedilla"
    encoding = f"<</BaseEncoding/WinAnsiEncoding/Differences[{letters}]>>"
    font = f"<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding{encoding}>>"
    pages = _pages(texts)
    kids = " ".join(f"{4 + 2 * at} 0 R" for at in range(len(pages)))
    objects = ["<</Type/Catalog/Pages 2 0 R>>", f"<</Type/Pages/Count {len(pages)}/Kids[{kids}]>>", font]
    for page in pages:
        lines = (line for text in page for line in (*textwrap.wrap(text, 100), ""))
        shown = "".join(f"<{line.encode('cp1254', 'ignore').hex()}>Tj T* " for line in lines)
        stream = f"BT/F 10 Tf 12 TL 40 800 Td {shown}ET"
        box = "/Parent 2 0 R/MediaBox[0 0 595 842]/Resources<</Font<</F 3 0 R>>>>"
        objects += [f"<</Type/Page{box}/Contents {len(objects) + 2} 0 R>>"]
        objects += [f"<</Length {len(stream)}>>stream\n{stream}\nendstream"]
    body = "".join(f"{number} 0 obj\n{one}\nendobj\n" for number, one in enumerate(objects, 1))
    return f"%PDF-1.4\n{body}trailer<</Root 1 0 R>>\n%%EOF".encode()


def _xliff(texts: Texts) -> str:
    units = _rows(texts, '<trans-unit id="{1}"><source>{0}</source></trans-unit>\n', '<g id="1">{}</g>')
    return f'<xliff version="1.2"><file source-language="tr"><body>{units}</body></file></xliff>'


MAKERS: dict[str, Callable[[Texts], str | bytes]] = {
    ".txt": "\n".join,
    ".docx": _word,
    ".xlsx": _workbook,
    ".pptx": _slides,
    ".odt": lambda texts: _open_document("text", texts),
    ".ods": lambda texts: _open_document("spreadsheet", texts),
    ".odp": lambda texts: _open_document("presentation", texts),
    ".fodt": lambda texts: _flat("text", texts),
    ".pdf": _pdf,
    ".xlf": _xliff,
    ".po": lambda texts: _rows([re.sub(r'["\\]', "", one) for one in texts], 'msgid "{}"\nmsgstr ""\n\n'),
    ".html": lambda texts: "<html>" + _rows(texts, "<p>{}</p>\n", "<b>{}</b>"),
    ".md": lambda texts: _rows(texts, "{}\n\n", "**{}**"),
    ".srt": lambda texts: _rows(texts, "{1}\n{2},000 --> {3},000\n{0}\n\n", "<b>{}</b>"),
    ".vtt": lambda texts: "WEBVTT\n\n" + _rows(texts, "{2}.000 --> {3}.000\n{0}\n\n", "<b>{}</b>"),
    ".ass": lambda texts: "[Events]\n" + _rows(texts, "Dialogue: 0,{2}.00,{3}.00,,,0,0,0,,{0}\n"),
}


def _texts(lines: Texts, words: int) -> list[str]:
    """Each has its number, since some formats translate equal texts once."""
    texts = []
    for number, line in zip(count(), cycle(lines)):
        if (words := words - len(line.split())) < 0:
            break
        texts.append(f"{line} ({number})")
    return texts


def own_time(path: Path) -> float:
    tune_for_throughput()
    started = time.process_time()
    document = open_source(path, "tr").read()
    links = ([SpanPair(*word.span(), *word.span()) for word in re.finditer(r"\S+", one)] for one in document.paragraphs)
    document.write(map(Translation, map(str.upper, document.paragraphs), links), Locales("tr-TR", "az-Latn-AZ"))
    return time.process_time() - started


def _measure(path: Path, formats_only: bool) -> tuple[float, float]:
    """Seconds and megabytes."""
    own = "from tools.benchmark_formats import *; print(own_time(Path(sys.argv[1])))"
    translate = ["-m", "translator_gui", "translate", "--from", "tr", "--to", "az", "--jobs", "1"]
    translate += ["-o", str(path.with_name("out"))]
    process = subprocess.Popen(
        [sys.executable, *(["-c", own] if formats_only else translate), path], stdout=subprocess.PIPE
    )
    _, status, used = os.wait4(process.pid, 0)
    if status or process.stdout is None:
        sys.exit(f"{path} was not translated")
    return float(process.stdout.read() or used.ru_utime + used.ru_stime), used.ru_maxrss / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("suffixes", nargs="*", default=list(MAKERS))
    parser.add_argument("--words", type=int, default=10_000)
    parser.add_argument("--formats-only", action="store_true")
    options = parser.parse_intermixed_args()
    lines = [line for line in options.text.read_text("utf-8").splitlines() if line.strip()]
    print("format", "seconds", "ten times", "ratio", "MB", sep="\t")
    for suffix in options.suffixes:
        with tempfile.TemporaryDirectory() as folder:
            paths = [Path(folder, f"{size}{suffix}") for size in (options.words, GROWTH * options.words)]
            for path in paths:
                made = MAKERS[suffix](_texts(lines, int(path.stem)))
                path.write_bytes(made.encode() if isinstance(made, str) else made)
            (small, _), (large, memory) = (_measure(path, options.formats_only) for path in paths)
        print(f"{suffix}\t{small:.2f}\t{large:.2f}\t{large / small:.1f}\t{memory:.0f}", flush=True)


if __name__ == "__main__":
    main()
