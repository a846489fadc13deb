import io
import json
import os
import signal
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

from translator_gui.cli import main
from translator_gui.translation.translator import PersonalTranslator

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "tests" / "formats" / "samples"
TRANSLATE = ("translate", "--from", "tr", "--to", "az")
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals, links or locales")


class Result(NamedTuple):
    status: int
    output: str
    messages: str


@pytest.fixture
def tilmach(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, given="", terminal=()):
        streams = {"stdin": given.encode() if isinstance(given, str) else given, "stdout": b"", "stderr": b""}
        with monkeypatch.context() as patch:
            for name, content in streams.items():
                streams[name] = io.TextIOWrapper(io.BytesIO(content))
                streams[name].isatty = lambda name=name: name in terminal
                patch.setattr(sys, name, streams[name])
            status = main(list(map(str, arguments)))
        for stream in streams.values():
            stream.flush()
        return Result(status, *(streams[n].buffer.getvalue().decode(errors="replace") for n in ("stdout", "stderr")))

    return run


def start(*arguments, **variables):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    environment = os.environ | {"PYTHONPATH": str(ROOT)} | variables
    return subprocess.Popen([sys.executable, "-m", "translator_gui", *map(str, arguments)], env=environment, **pipes)


def test_text_is_translated_line_for_line(tilmach):
    assert tilmach(*TRANSLATE, given="  Soğuk su \r\n\r\nokul") == (0, "  Soyuq su \r\n\r\nməktəb\n", "")
    assert tilmach(*TRANSLATE, given="") == (0, "", "")


def test_decomposed_accents_change_nothing(tilmach):
    decomposed = tilmach(*TRANSLATE, given="C\u0327ocuk zzo\u0308zz")
    assert decomposed == tilmach(*TRANSLATE, given="Çocuk zzözz")


@pytest.mark.parametrize("suffix", [".txt", ".docx", ".odt", ".srt", ".vtt"])
def test_a_file_keeps_its_format(tilmach, suffix):
    assert tilmach(*TRANSLATE, SAMPLES / f"school{suffix}", "-o", f"çıktı{suffix}")[:2] == (0, "")
    back = tilmach("translate", "--from", "az", "--to", "tr", "--json", f"çıktı{suffix}").output
    assert any(json.loads(line)["source"].strip().startswith("Uşaqlar məktəbə") for line in back.splitlines())


@pytest.mark.parametrize("name", ["school.txt", "school.docx"])
def test_a_terminal_gets_a_progress_bar(tilmach, name):
    assert "100%" in tilmach(*TRANSLATE, SAMPLES / name, "-o", name, terminal=["stderr"]).messages


def test_a_terminal_gets_no_archive(tilmach):
    assert "-o" in tilmach(*TRANSLATE, SAMPLES / "school.docx", terminal=["stdout"]).messages


def test_an_unclear_encoding_is_asked_for(tilmach):
    given = "Дети пошли".encode("cp1251")
    status, output, messages = tilmach(*TRANSLATE, given=given)
    assert (status, output) == (2, "")
    assert "--encoding windows-1251   Дети пошли" in messages
    assert tilmach(*TRANSLATE, "--encoding", "cp857", given="Soğuk".encode("cp857")).output == "Soyuq\n"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["missing.txt"], "cannot read missing.txt"),
        (["empty.txt"], "empty"),
        (["in.txt", "--to", "xx"], "unknown language 'xx'"),
        (["in.txt", "--encoding", "hex"], "unknown encoding"),
        (["in.txt", "--encoding", "ascii"], "line 1"),
        (["in.txt", "-o", "nowhere/out.txt"], "cannot write"),
        (["in.txt", "-o", "./in.txt"], "is the input"),
        (["in.txt", "-o", "linked.txt"], "is the input"),
        (["in.txt", "-o", "out.docx"], "with .txt"),
    ],
)
def test_a_fault_names_its_cause_and_loses_nothing(tilmach, tmp_path, arguments, cause):
    files = {"in.txt": "çocuk", "out.txt": "earlier", "empty.txt": ""}
    for name, text in files.items():
        (tmp_path / name).write_text(text, "utf-8")
    os.link("in.txt", "linked.txt")
    status, output, messages = tilmach(*TRANSLATE, "-o", "out.txt", *arguments)
    assert (status, output) == (2, "")
    assert cause in messages
    assert {path.name: path.read_text("utf-8") for path in tmp_path.iterdir()} == files | {"linked.txt": "çocuk"}


def test_an_interrupted_run_leaves_the_output_as_it_was(tilmach, tmp_path, monkeypatch):
    def interrupt(self, before, lines):
        yield []
        raise KeyboardInterrupt

    (tmp_path / "out.txt").write_text("earlier")
    monkeypatch.setattr(PersonalTranslator, "lines_after", interrupt)
    assert tilmach(*TRANSLATE, "-o", "out.txt", given="ev\nstop") == (130, "", "")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"]


def test_imported_words_are_used_and_exported(tilmach, tmp_path):
    pair = TRANSLATE[1:]
    assert tilmach("words", "import", *pair, SAMPLES / "words.tsv") == (0, "", "Words imported: 3\n")
    assert tilmach(*TRANSLATE, given="ışıldaklar").output == "projektorlar\n"
    assert tilmach("words", "export", *pair, "a.tsv").status == 0
    assert (tmp_path / "a.tsv").read_text("utf-8") == (SAMPLES / "words.tsv").read_text("utf-8").partition("\n")[2]


def test_a_remembered_sentence_replaces_the_translation(tilmach, tmp_path):
    assert tilmach("memory", "import", SAMPLES / "memory.tmx").status == 0
    line = "Su var. Çocuklar okula gitti."
    assert tilmach(*TRANSLATE, given=line).output == "Su var. Balalar dərsə getdi.\n"
    assert "from the memory" in tilmach(*TRANSLATE, "--explain", given=line).output
    unit = json.loads(tilmach(*TRANSLATE, "--json", given=line).output)["units"][-1]
    assert (unit["start"], unit["end"], unit["options"][0]["text"]) == (8, len(line), "Balalar dərsə getdi.")
    assert tilmach("memory", "export", "a.tmx").messages == "Sentences exported: 4\n"


@pytest.mark.parametrize(("target", "script"), [("tr", "latin"), ("crh", "cyrillic")])
def test_json_links_count_in_the_whole_line(tilmach, target, script):
    line = "  Jurnal gəldi.  Mu\u0308əllim bildirib ki, Zo\u0308ë gələcək."
    arguments = ("translate", "--from", "az", "--to", target, "--script", script, "--json")
    report = json.loads(tilmach(*arguments, given=line).output)
    links = {line[link["start"] : link["end"]]: link for link in report["links"]}
    for link in report["links"]:
        assert " ".join(report["target"][start:end] for start, end in link["target"]) == link["options"][0]["text"]
    assert links["bildirib"]["target"][0][0] > links["gələcək"]["target"][0][1]
    assert links["ki"]["target"] == []
    assert all(0 <= unit["confidence"] <= 1 and unit["doubtful"] in (True, False) for unit in report["units"])


def test_a_remembered_sentence_is_one_link(tilmach):
    tilmach("memory", "import", SAMPLES / "memory.tmx")
    report = json.loads(tilmach(*TRANSLATE, "--json", given="Çocuklar okula gitti. Su var.").output)
    shown = [report["target"][slice(*link["target"][0])] for link in report["links"]]
    assert shown == ["Balalar dərsə getdi.", "Su", "var", "."]
    assert (report["units"][0]["doubtful"], report["units"][0]["confidence"]) == (False, 1)


def test_the_commands_for_one_language(tilmach):
    assert tilmach("analyze", "--lang", "tr", given="okula").output.startswith("okula\tokul+Noun+A3sg+Pnon+Dat")
    assert tilmach("generate", "--lang", "tr", given="okul+Noun+A3sg+Pnon+Dat\nx").output == "okula\n\n"
    assert tilmach("transliterate", "--lang", "crh", "--to", "latin", given="бала".encode("cp1251")).output == "bala\n"


@posix_only
def test_turkish_letters_pass_under_the_c_locale(tmp_path):
    bare = {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    assert start(*TRANSLATE, "-o", tmp_path / "çıktı.txt", **bare).communicate("çocuk".encode()) == (b"", b"")
    assert (tmp_path / "çıktı.txt").read_text("utf-8") == "uşaq"
    assert "ışık.txt" in start(*TRANSLATE, tmp_path / "ışık.txt", **bare).communicate()[1].decode()


def test_output_is_utf8_whatever_the_console_has():
    assert start(*TRANSLATE, PYTHONIOENCODING="cp1252").communicate("çocuk".encode())[0] == "uşaq\n".encode()


@posix_only
@pytest.mark.parametrize("status", [0, 130])
def test_a_closed_pipe_or_ctrl_c_ends_quietly(tmp_path, status):
    (tmp_path / "a.txt").write_text("okul\n" * 100_000)
    signal.signal(signal.SIGINT, signal.default_int_handler)  # A background job ignores it, and so would its child.
    with start(*TRANSLATE, tmp_path / "a.txt") as process:
        process.stdout.readline()
        if status:
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", status)
