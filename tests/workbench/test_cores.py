"""Workers give what one process gives."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from translator_gui import Translator
from translator_gui.parallel import spawning
from translator_gui.workbench.memory.drafting import Context, Drafting
from translator_gui.workbench.memory.profiles import Profiles

ROOT = Path(__file__).parent.parent.parent
FILLER = "Çocuklar sabah erkenden büyük şehirdeki yeni okula gittiler ve akşam hep birlikte eve döndüler."
MATCH = f"Hakem geldi. Maç başladı. Gol oldu. {FILLER} {FILLER}"
# Each line at a part's start needs something from elsewhere: a name, a concept, or the sentence before it.
TEXT = "\n".join(["Demir burada değil.", MATCH, "", "Kale büyük.", f"{FILLER} {FILLER} Ev", "Düzenle", *[FILLER] * 4])
TEXT += "\r\nKedi geldi. Öğretmenler uyudu.\nAhmet Demir gitti."


@pytest.fixture
def no_worker(monkeypatch):
    monkeypatch.setattr(spawning, "spawn_worker", lambda: pytest.fail("a worker was started"))


def test_a_worker_has_the_whole_text_s_facts_and_the_profile(terminal, crews, monkeypatch):
    terminal.glossary("kedi\tməstan")
    terminal.learn("Öğretmen geldi. = Pedaqoq gəldi.")
    in_place = '<tu><prop type="prev">Ev</prop><tuv lang="tr"><seg>Düzenle</seg></tuv><tuv lang="az"><seg>Xüsusi</seg>'
    terminal.remember(f"{in_place}</tuv></tu>", "Düzenle = Adi")
    alone = terminal.translate(TEXT, "--json", "--jobs", 1)
    monkeypatch.setattr(Drafting, "segments_in", lambda *_: pytest.fail("a part was left to this process"))

    assert terminal.translate(TEXT, "--json", "--jobs", 2) == alone
    lines = [json.loads(line)["target"] for line in alone.splitlines()]
    assert (lines[0].split()[0], lines[5], lines[-2].split()[::2]) == ("Demir", "Xüsusi", ["Məstan", "Pedaqoqlar"])
    assert lines[3].startswith("Qapı")


def test_a_part_that_started_from_a_wrong_context_is_translated_again(terminal, crews, monkeypatch):
    alone, guesses = terminal.translate(TEXT, "--jobs", 1), []
    assert alone == Translator("tr", "az").translate(TEXT)
    monkeypatch.setattr("translator_gui.parallel.crew.Crew.expect", lambda *_: None)
    monkeypatch.setattr("translator_gui.parallel.crew.Crew.map", lambda crew, tasks: [t(crew.tool) for t in [*tasks]])
    monkeypatch.setattr(Drafting, "likely_context", lambda _, before: guesses.append(before) or Context())

    assert terminal.translate(TEXT, "--jobs", 2) == alone
    assert guesses


def test_a_folder_comes_out_the_same(terminal, crews, tmp_path):
    (folder := tmp_path / "in").mkdir()
    for sample in (ROOT / "tests" / "formats" / "samples").glob("school.[dhps]?[cmt]*"):
        (folder / sample.name).write_bytes(sample.read_bytes())
    files = {"a.txt": TEXT, "b.md": TEXT.replace("Kale", "**Kale**"), "c.docx": "PK", "d.txt": "Demir burada değil."}
    for name, text in files.items():
        (folder / name).write_text(text, "utf-8")
    results = []
    for jobs in (1, 2):
        terminal.with_pair("translate", folder, "-o", output := tmp_path / str(jobs), "--jobs", jobs, status=2)
        results.append((terminal.said, {path.name: path.read_bytes() for path in output.iterdir()}))

    assert results[0] == results[1]
    assert {"school.docx", "school.html", "b.md"} < results[1][1].keys()
    assert results[1][1]["d.txt"].startswith("Dəmir".encode())
    assert crews[0].done_by_workers > len(results[1][1])


def test_the_same_is_learned(terminal, crews):
    nouns = {"Öğretmen": "Pedaqoq", "Kedi": "Məstan", "Köpek": "Alabaş", "Öğretmen kedi": "Pedaqoq məstan"}
    verbs = {"geldi": "gəldi", "süt içti": "süd içdi", "okula gitti": "məktəbə yollandı"}
    pairs = [f"{a} {c}.\t{b} {d}.\n" for a, b in nouns.items() for c, d in verbs.items()]
    table, results = terminal.file("".join([*pairs, "Hava çok soğuk ve yağmurlu.\tSalam 12\n"]), ".tsv"), []
    for jobs in "12":
        terminal.with_pair("learn", table, "--profile", jobs, "--jobs", jobs)
        store = Profiles().store(jobs)
        results.append((terminal.said, store.lessons(("tr", "az")), store.familiarities(("tr", "az"))))

    assert results[0] == results[1]
    assert "öğretmen → pedaqoq" in terminal.said and crews[0].done_by_workers == 10


def test_a_short_text_starts_no_worker(terminal, no_worker):
    assert terminal.translate(f"{FILLER}\n" * 80, "--jobs", 8).count("Uşaqlar") == 80


def test_the_python_api_starts_no_worker(crews, no_worker):
    assert Translator("tr", "az").translate(TEXT).startswith("Demir")


@pytest.mark.parametrize("jobs", ["0", "-1", "two", ""])
def test_a_wrong_number_of_jobs_is_named(terminal, capsys, jobs):
    with pytest.raises(SystemExit, match="2"):
        terminal.translate("ev", f"--jobs={jobs}")
    assert "give 1 or more" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform != "linux", reason="finds the workers in /proc")
def test_ctrl_c_leaves_no_worker_and_the_output_as_it_was(terminal):
    source, output = terminal.file(f"{FILLER}\n" * 20_000), terminal.file("earlier")
    command = [sys.executable, "-m", "translator_gui", "translate", "--from", "tr", "--to", "az", "--jobs", "2"]
    with subprocess.Popen([*command, source, "-o", output], cwd=ROOT, stderr=subprocess.PIPE, process_group=0) as run:
        while not Path(f"/proc/{run.pid}/task/{run.pid}/children").read_text():
            assert run.poll() is None
            time.sleep(0.01)
        time.sleep(0.1)
        os.killpg(run.pid, signal.SIGINT)
        assert (run.stderr.read(), run.wait()) == (b"", 130)
    with pytest.raises(ProcessLookupError):
        os.killpg(run.pid, 0)
    assert output.read_text() == "earlier"
