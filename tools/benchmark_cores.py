"""Measures what more cores gain, by the clock, so the machine should be otherwise idle. Linux only.

python -m tools.benchmark_cores TEXT [--pairs PAIRS] [--jobs N] [--words N] [--rounds N] [--only KIND ...]

The first words of TEXT, which is Turkish, are translated as plain text, as a DOCX and as a folder of small pages. PAIRS
has Turkish and Azerbaijani in two columns, and is learned. Runs with one job and with N take turns, and each figure is
the median of the rounds. It fails if the outputs differ.
"""

import argparse
import hashlib
import html
import io
import os
import re
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import accumulate, takewhile
from pathlib import Path
from typing import NamedTuple

from tools.benchmark import COMPILE_EVERYTHING, spread
from translator_gui.parallel.cores import usable_cores
from translator_gui.storage import personal_folder
from translator_gui.text.batches import batches

KINDS = ("text", "document", "folder", "learn")
PAGE_LETTERS, LOOK_SECONDS = 4_000, 0.1
_DATE = re.compile(r"\d{4}-?\d\d-?\d\d[T ][\d:]+")


class Run(NamedTuple):
    seconds: float
    megabytes: list[float]
    """The most memory of the command, and then of each of its workers."""
    digest: str


def run(kind: str, source: Path, jobs: int, folder: Path) -> Run:
    output = folder / f"out{source.suffix}"
    arguments = ["learn", "--profile", "learned"] if kind == "learn" else ["translate", "-o", str(output)]
    command = [sys.executable, "-m", "translator_gui", *arguments, str(source), "--from", "tr", "--to", "az"]
    peaks: dict[int, float] = {}
    with tempfile.TemporaryFile() as said:
        started = time.perf_counter()
        process = subprocess.Popen([*command, "--jobs", str(jobs)], stderr=said)
        while process.returncode is None:
            peaks |= _peaks(process.pid)
            with suppress(subprocess.TimeoutExpired):
                process.wait(LOOK_SECONDS)
        seconds = time.perf_counter() - started
        said.seek(0)
        if process.returncode:
            sys.exit(said.read().decode())
        digest = hashlib.sha256(said.read())
    output = personal_folder() / "profiles" if kind == "learn" else output
    for path in sorted(output.iterdir()) if output.is_dir() else [output]:
        digest.update(_learned(path) if kind == "learn" else path.read_bytes())
    shutil.rmtree(output) if output.is_dir() else output.unlink()
    return Run(seconds, list(peaks.values()), digest.hexdigest())


def _peaks(pid: int) -> Iterator[tuple[int, float]]:
    with suppress(OSError):
        if found := re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{pid}/status").read_text()):
            yield pid, int(found[1]) / 1024
    for status in Path("/proc").glob("[0-9]*/status"):
        with suppress(OSError):
            if found := re.search(rf"PPid:\s*{pid}\n.*VmHWM:\s*(\d+)", status.read_text(), re.DOTALL):
                yield int(status.parent.name), int(found[1]) / 1024


def _learned(profile: Path) -> bytes:
    with closing(sqlite3.connect(profile)) as connection:
        rows = [connection.execute(f"SELECT * FROM {table}").fetchall() for table in ("lessons", "units", "origins")]
    return _DATE.sub("", repr(rows)).encode()


def write_input(kind: str, lines: list[str], folder: Path) -> Path:
    path = folder / {"text": "in.txt", "document": "in.docx", "folder": "in"}[kind]
    if kind == "text":
        path.write_text("\n".join(lines) + "\n", "utf-8")
    elif kind == "document":
        import docx

        document, content = docx.Document(), io.BytesIO()
        for line in lines:
            document.add_paragraph(line)
        document.save(content)
        path.write_bytes(content.getvalue())
    else:
        path.mkdir()
        for number, page in enumerate(batches(lines, PAGE_LETTERS)):
            body = "".join(f"<p>{html.escape(line)}</p>\n" for line in page)
            (path / f"{number}.html").write_text(f"<!DOCTYPE html>\n<html><body>\n{body}</body></html>\n", "utf-8")
    return path


def report(kind: str, alone: list[Run], shared: list[Run], jobs: int) -> str:
    if len({one.digest for one in (*alone, *shared)}) > 1:
        sys.exit(f"{kind}: the outputs differ")
    ratios = [one.seconds / other.seconds for one, other in zip(alone, shared, strict=True)]
    workers = ", ".join(f"{megabytes:.0f}" for megabytes in max(one.megabytes[1:] for one in shared)) or "none"
    return (
        f"{kind}: {spread([one.seconds for one in alone])} s with 1 job, "
        f"{spread([one.seconds for one in shared])} s with {jobs}: {spread(ratios)} times; the same output; "
        f"MB: command {max(one.megabytes[0] for one in shared):.0f}, workers {workers}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("text", type=Path)
    parser.add_argument("--pairs", type=Path)
    parser.add_argument("--jobs", type=int, default=usable_cores())
    parser.add_argument("--words", type=int, default=100_000)
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--only", nargs="+", choices=KINDS, default=KINDS)
    options = parser.parse_args()
    lines = options.text.read_text("utf-8").splitlines()
    totals = list(takewhile(options.words.__ge__, accumulate(len(line.split()) for line in lines)))
    print(f"{totals[-1]:,} words, {usable_cores()} cores", flush=True)
    with tempfile.TemporaryDirectory() as home:
        os.environ["TILMACH_HOME"] = home
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed program has its bytecode.
        subprocess.run([sys.executable, "-c", COMPILE_EVERYTHING], check=True)
        for kind in options.only:
            if source := options.pairs if kind == "learn" else write_input(kind, lines[: len(totals)], Path(home)):
                runs = [run(kind, source, jobs, Path(home)) for jobs in [1, options.jobs] * options.rounds]
                print(report(kind, runs[::2], runs[1::2], options.jobs), flush=True)


if __name__ == "__main__":
    main()
