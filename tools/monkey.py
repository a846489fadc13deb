"""Works the real program by random keys, without waiting for it, and checks that it neither fails nor loses typing.

python -m tools.monkey FILE [--steps 5000] [--seed 1] [--paragraphs 300]    FILE is Turkish text or a document

Rounds of two kinds take turns. In a careful round nothing is deleted, and every key that goes into the translation is a
letter that the text lacks, so their count must add up. A wild round also deletes, picks, resets and undoes. Every other
round is played in the grid, where sentences are also split, joined and filtered. After each round the job is saved, and
the file must say what both panes show. Now and then the program is quit and reopened.
"""

import argparse
import random
import shutil
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from tools.screen import Fault, Screen, virtual_screen
from translator_gui.storage import cache_folder
from translator_gui.workbench import exchange
from translator_gui.workbench.document import project_file
from translator_gui.workbench.document.document import Languages
from translator_gui.workbench.document.paragraphs import PARAGRAPH_BREAK, segments_of
from translator_gui.workbench.document.segment import Segment, State
from translator_gui.workbench.memory.store import DEFAULT_FILE, Store

LANGUAGES = Languages("tr", "az")
MARKER = "w"
ROUND_STEPS, ROUNDS_BETWEEN_STARTS = 50, 10
SAVE_SECONDS = 10
MOVES = ["Up", "Down", "Left", "Right", "Home", "End", "Prior", "Next", "Next", "ctrl+Left", "ctrl+Right"]
JUMPS = ["ctrl+Home", "ctrl+End", "ctrl+Down", "ctrl+Up", "F8", "shift+F8"]
LOOKS = ["ctrl+equal", "ctrl+minus", "ctrl+0"]
TYPED_IN_SOURCE = [" ", ", ", ". ", "lar", "\n", "\n\n"]


class Monkey:
    def __init__(self, screen: Screen, job: Path, seed: int) -> None:
        self._screen, self._job, self._chance = screen, job, random.Random(seed)
        self._in_target: bool | None = None
        self._markers = self._pages = 0
        self.typed = 0
        self._careful: Sequence[Callable[[], None]] = [
            *[self._move] * 5,
            *[self._type_in_the_translation] * 4,
            *[self._type_in_the_source] * 2,
            self._type_in_a_card,
            self._confirm,
            self._confirm,
            self._find,
            self._cut_and_paste_back,
            lambda: self._screen.press(self._chance.choice(LOOKS)),
            lambda: self._screen.press("ctrl+z", "ctrl+y"),
        ]
        self._of_grid = [self._filter, self._split_or_join, self._split_or_join, self._look_things_up]
        self._opens_in_grid = self._in_grid = project_file.load(job).original is not None
        self._wild = [*self._careful, *[self._delete, self._pick, self._undo, self._move_text] * 2, self._wreck]

    def play_round(self, *, is_wild: bool, in_grid: bool) -> None:
        self._show(grid=in_grid)
        self._type_in_the_translation()  # Nothing is left to redo.
        for _ in range(ROUND_STEPS - 1):
            self._chance.choice([*(self._wild if is_wild else self._careful), *self._of_grid * in_grid])()
            self._screen.check_health()
        self._show(grid=False)
        self._pages = self._chance.randrange(30)
        segments = self._settled()
        found = sum(segment.text.count(MARKER) for segment in segments if segment.is_protected)
        if not is_wild and found != self._markers:
            raise Fault(f"the translation should have {self._markers} typed letters, and has {found}")
        self._markers = found

    def reopen(self) -> None:
        self._screen.quit()
        self._screen.start(self._job)
        self._in_target, self._in_grid = None, self._opens_in_grid

    def export(self) -> None:
        """The exported file must have each paragraph's own words."""
        segments, original = self._settled(), project_file.load(self._job).original
        path = self._job.with_name("exported" + (Path(original.name).suffix if original else ".txt"))
        self._screen.press("ctrl+shift+e")

        def is_asked_for_a_name() -> bool:
            if self._screen.title == "Tilmach":  # The review has findings.
                self._screen.press("alt+e")
            return self._screen.title == "Translation"

        self._screen.until(is_asked_for_a_name, "the dialog")
        self._screen.type(f"{path}\n")
        self._screen.until(path.exists, "the export")
        written = exchange.import_file(path, LANGUAGES.target).source
        if "".join(written.split()) != "".join("".join(one.text for one in segments).split()):
            raise Fault("the exported file differs from the translation")
        if original:
            own = "".join(one.text + "\0" * (PARAGRAPH_BREAK in one.source_gap) for one in segments).split("\0")
            if _words_by_paragraph(written.split(PARAGRAPH_BREAK)) != _words_by_paragraph(own):
                raise Fault("the exported file has words in other paragraphs")

    def _show(self, *, grid: bool) -> None:
        if grid != self._in_grid:
            self._screen.press("ctrl+g")
            self._in_grid, self._in_target = grid, None

    def _filter(self) -> None:
        self._screen.press("ctrl+shift+f", "Home", *["Down"] * self._chance.randrange(6))
        self._in_target = None

    def _split_or_join(self) -> None:
        self._screen.press(self._chance.choice(["ctrl+j", "ctrl+shift+j"]))

    def _look_things_up(self) -> None:
        self._screen.press(self._chance.choice(["ctrl+l", "ctrl+d", "ctrl+F9"]), "Escape")
        self._in_target = None

    def _focus(self, *, target: bool) -> None:
        if self._in_target is None:
            self._screen.press("ctrl+h", "Escape")
        if target != (self._in_target is not False):
            self._screen.press("F6")
        self._in_target = target

    def _either_pane(self) -> None:
        self._focus(target=self._chance.random() < 0.6)

    def _select(self) -> None:
        key = self._chance.choice(["shift+Down", "shift+End", "ctrl+shift+Right", "shift+Next"])
        # Never an empty selection, or a cut would leave older text on the clipboard.
        self._screen.press("Left", "shift+Right", *[key] * self._chance.randint(1, 3))

    def _move(self) -> None:
        self._either_pane()
        self._screen.press(*[self._chance.choice(MOVES + JUMPS)] * self._chance.randint(1, 4))

    def _type_markers(self) -> None:
        count = self._chance.randint(1, 4)
        self._screen.type(MARKER * count + self._chance.choice(["", " ", "a"]))
        self._markers, self.typed = self._markers + count, self.typed + count

    def _type_in_the_translation(self) -> None:
        self._focus(target=True)
        self._screen.press("Right")
        self._type_markers()

    def _type_in_a_card(self) -> None:
        self._focus(target=True)
        self._screen.press("Right", "ctrl+space", "Escape")
        # As a person does, it waits for the list to close: until X gives the keyboard back, Qt drops shortcuts.
        self._saved()
        self._screen.press("End")
        self._type_markers()
        self._in_target = None

    def _type_in_the_source(self) -> None:
        # A number makes each sentence differ from all others, so that the memory repeats no typing.
        self._focus(target=False)
        self._screen.press("Right")
        self._screen.type(f"{self._chance.randrange(10**5)}{self._chance.choice(TYPED_IN_SOURCE)}")

    def _confirm(self) -> None:
        self._screen.press(*["ctrl+Return"] * self._chance.randint(1, 3))

    def _find(self) -> None:
        self._screen.press("ctrl+f")
        self._screen.type(self._chance.choice(["bir", "a. b", "lar"]) + "\n")
        self._screen.press("F3", "Escape", "Right")
        self._in_target = None

    def _cut_and_paste_back(self) -> None:
        self._focus(target=False)
        self._select()
        self._screen.press("ctrl+x", "ctrl+v")

    def _delete(self) -> None:
        self._either_pane()
        if self._chance.random() < 0.3:
            self._select()
        self._screen.press(*[self._chance.choice(["BackSpace", "Delete"])] * self._chance.randint(1, 6))

    def _pick(self) -> None:
        self._screen.press(self._chance.choice(["ctrl+2", "ctrl+3", "ctrl+r", "ctrl+m", "F4"]))

    def _undo(self) -> None:
        self._screen.press(*["ctrl+z"] * self._chance.randint(1, 4), *["ctrl+y"] * self._chance.randint(0, 2))

    def _move_text(self) -> None:
        self._either_pane()
        self._select()
        self._screen.press("ctrl+x", self._chance.choice(MOVES), "ctrl+v")

    def _wreck(self) -> None:
        """All of a pane is cut, or pasted over itself, and comes back."""
        self._either_pane()
        keys = self._chance.choice([["ctrl+c", "ctrl+v"], ["ctrl+x", "ctrl+v"], ["Delete", "ctrl+z"]])
        self._screen.press("ctrl+a", *keys, "Left")

    def _settled(self) -> Sequence[Segment]:
        """The saved job, once both panes show just what it holds."""
        segments: Sequence[Segment] = ()

        def agrees() -> bool:
            nonlocal segments
            segments = self._saved()
            if any(one.source and one.state in (State.DRAFT, State.UNTRANSLATED) for one in segments):
                return False  # Its turn has yet to come.
            source, target = "".join(s.whole_source for s in segments), "".join(s.whole_text for s in segments)
            return self._shows(source, target=False) and self._shows(target, target=True)

        self._screen.until(agrees, "the panes to show what the saved file holds")
        return segments

    def _saved(self) -> Sequence[Segment]:
        before = self._job.stat().st_mtime_ns

        def is_saved() -> bool:
            self._screen.press("ctrl+s")
            return self._screen.wait(lambda: self._job.stat().st_mtime_ns != before, SAVE_SECONDS)

        self._screen.until(is_saved, "the job to be saved")
        return project_file.load(self._job).segments

    def _shows(self, text: str, *, target: bool) -> bool:
        self._focus(target=target)
        self._screen.press("ctrl+a", "ctrl+c", "ctrl+Home", *["Next"] * self._pages)
        self._saved()  # The keys before it have been handled.
        return self._screen.clipboard == text.replace("\N{NO-BREAK SPACE}", " ")


def _words_by_paragraph(paragraphs: Sequence[str]) -> list[str]:
    return ["".join(text.split()) for text in paragraphs if text.strip()]


def write_job(file: Path, paragraphs: int, job: Path) -> None:
    imported = exchange.import_file(file, LANGUAGES.source)
    source = imported.source
    if imported.is_structured and MARKER in source.lower():
        sys.exit(f"{file} has the letter {MARKER}, which the monkey counts.")
    if not imported.is_structured:
        source = "\n".join(source.splitlines()[:paragraphs]).replace(MARKER, "v").replace(MARKER.upper(), "V")
    original = imported.original if imported.is_structured else None
    project_file.save(job, project_file.Saved(LANGUAGES, tuple(segments_of(source)), original))


def write_profile(home: Path) -> None:
    """What has the counted letter in it is learned but not used, or drafts would repeat it."""
    with Store(home / DEFAULT_FILE).database.writing() as connection:
        for table in ("lessons", "units"):
            connection.execute(
                f"""CREATE TRIGGER unused_{table} AFTER INSERT ON {table} WHEN new.translation LIKE '%{MARKER}%'
                    BEGIN UPDATE {table} SET is_on = 0 WHERE rowid = new.rowid; END"""
            )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("file", type=Path)
    for name, default in (("--steps", 5000), ("--seed", 1), ("--paragraphs", 300)):
        parser.add_argument(name, type=int, default=default)
    options = parser.parse_args()
    home = Path(tempfile.mkdtemp(prefix="tilmach-monkey-"))
    job = home / f"job{project_file.SUFFIX}"
    write_job(options.file, options.paragraphs, job)
    write_profile(home)
    if cache_folder().exists():
        shutil.copytree(cache_folder(), home / "cache")
    (home / "settings.json").write_text('{"version": 1, "interface": "en"}')
    rounds, number = -(-options.steps // ROUND_STEPS), 0
    with virtual_screen(home) as screen:
        monkey = Monkey(screen, job, options.seed)
        try:
            screen.start(job)
            for number in range(1, rounds + 1):
                shutil.copy(job, home / "before-the-round.json")
                screen.note(f"# Round {number}")
                monkey.play_round(is_wild=number % 3 == 0, in_grid=number % 2 == 0)
                if number % ROUNDS_BETWEEN_STARTS == 0:
                    monkey.reopen()
                    print(f"{number * ROUND_STEPS} steps", flush=True)
            monkey.export()
            screen.check_health()
        except Fault as fault:
            print(f"Round {number}: {fault}\nThe job, the keys and the program's output are in {home}.")
            return 1
    print(f"{rounds * ROUND_STEPS} steps, {monkey.typed} counted letters: no crash, no logged error, no lost typing.")
    shutil.rmtree(home)
    return 0


if __name__ == "__main__":
    sys.exit(main())
