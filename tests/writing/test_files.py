import errno
import os
import shutil
import stat
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import pytest

from translator_gui import TilmachError, Translator
from translator_gui.cli import main
from translator_gui.storage import is_same_file
from translator_gui.writing import temporary
from translator_gui.writing.files import write_atomically, write_file

ROOT = Path(__file__).parents[2]
NOBODY = 65534
TRANSLATE = ["translate", "--from", "tr", "--to", "az"]
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's links and descriptors")
as_root = pytest.mark.skipif(sys.platform != "linux" or os.geteuid() != 0, reason="needs to act as two users")


@pytest.fixture
def out(tmp_path):
    (tmp_path / "out.txt").write_bytes(b"old text")
    return tmp_path / "out.txt"


@pytest.fixture
def linked(out):
    os.link(out, out.with_name("link.txt"))
    return out.with_name("link.txt")


@pytest.fixture
def source(tmp_path):
    (tmp_path / "in.txt").write_text("Geldik.\n", "utf-8")
    return tmp_path / "in.txt"


@pytest.fixture
def public_folder():
    """Other users cannot reach pytest's own folders."""
    with tempfile.TemporaryDirectory() as name:
        Path(name).chmod(0o755)
        yield Path(name)


@contextmanager
def as_nobody():
    """Root is kept as the saved user, to come back to."""
    os.setresuid(NOBODY, NOBODY, 0)
    try:
        yield
    finally:
        os.setresuid(0, 0, 0)


def names_in(folder):
    return sorted(path.name for path in folder.iterdir())


def ownership(path):
    status = path.stat()
    return status.st_uid, status.st_gid, stat.S_IMODE(status.st_mode)


def fail_with(number):
    def fail(*_):
        raise OSError(number, os.strerror(number))

    return fail


@on_linux
def test_a_translation_to_standard_output_is_added_to_the_log(source, out):
    with out.open("ab") as log:
        command = [sys.executable, "-m", "translator_gui", *TRANSLATE, source, "-o", "/dev/stdout"]
        subprocess.run(command, stdout=log, cwd=ROOT, check=True)
    assert out.read_text("utf-8") == "old textGəldik.\n"


@on_linux
@pytest.mark.parametrize("folder", ["/dev/fd", "/proc/self/fd", "/proc/thread-self/fd"])
@pytest.mark.parametrize("is_linked", [False, True])
@pytest.mark.parametrize(("mode", "kept"), [("ab", b"old text"), ("wb", b"")])
def test_a_descriptor_is_written_at_its_place(out, folder, is_linked, mode, kept):
    with out.open(mode, buffering=0) as log:
        os.set_inheritable(log.fileno(), True)
        name = Path(folder, str(log.fileno()))
        if is_linked:
            out.with_name("far").symlink_to(name)
            (name := out.with_name("near")).symlink_to("far")
        log.write(b"<")
        write_file(name, b"new")
        log.write(b">")
    assert out.read_bytes() == kept + b"<new>"


@on_linux
def test_a_descriptor_that_the_program_opened_for_itself_is_refused(out):
    with out.open("ab") as own, pytest.raises(TilmachError, match="Bad file descriptor"):
        write_file(Path(f"/dev/fd/{own.fileno()}"), b"new")
    assert out.read_bytes() == b"old text"


@pytest.mark.parametrize("content", [b"", b"new", b"a text that is longer than the old one"])
def test_both_names_of_a_file_show_the_new_content(out, linked, content):
    write_file(out, content)
    assert out.read_bytes() == linked.read_bytes() == content
    assert names_in(out.parent) == ["link.txt", "out.txt"]


def test_plain_replacement_leaves_a_hard_link_alone(out, linked):
    write_atomically(out, b"new")
    assert (out.read_bytes(), linked.read_bytes()) == (b"new", b"old text")


@on_linux
def test_a_file_with_one_name_is_replaced_in_one_step_and_a_link_to_it_stays(out):
    out.chmod(0o640)
    os.utime(out, (0, 0))
    (link := out.with_name("link")).symlink_to(out)
    with out.open("rb") as reader:
        write_file(link, b"new")
        assert reader.read() == b"old text"
    assert (out.read_bytes(), ownership(out)[2], link.is_symlink()) == (b"new", 0o640, True)
    assert out.stat().st_mtime > 0


@as_root
def test_root_leaves_a_file_to_its_owner(out):
    os.chown(out, NOBODY, NOBODY)
    out.chmod(0o640)
    write_file(out, b"new")
    assert (out.read_bytes(), ownership(out)) == (b"new", (NOBODY, NOBODY, 0o640))


@as_root
@pytest.mark.parametrize("folder_mode", [0o777, 0o1777, 0o555], ids=["writable", "sticky", "read-only"])
def test_another_user_s_writable_file_is_saved_and_stays_theirs(public_folder, folder_mode):
    path = public_folder / "out.txt"
    path.write_bytes(b"old text")
    path.chmod(0o666)
    public_folder.chmod(folder_mode)
    before = ownership(path)
    with as_nobody():
        write_file(path, b"new")
    assert (path.read_bytes(), ownership(path), names_in(public_folder)) == (b"new", before, ["out.txt"])


@as_root
@pytest.mark.parametrize(("name", "cause"), [("out.txt", "read-only"), ("new.txt", "Permission denied")])
def test_what_cannot_be_written_is_refused_before_any_work(public_folder, name, cause):
    (public_folder / "out.txt").write_bytes(b"old text")
    blocks = iter([b"new"])
    with as_nobody(), pytest.raises(TilmachError, match=cause):
        write_file(public_folder / name, blocks)
    assert list(blocks) == [b"new"]


def test_a_translation_that_fails_leaves_a_linked_file_as_it_was(out, linked):
    def blocks():
        yield b"half"
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_file(out, blocks())
    assert (out.read_bytes(), names_in(out.parent)) == (b"old text", ["link.txt", "out.txt"])


def test_a_full_disk_leaves_a_linked_file_as_it_was(out, linked, monkeypatch):
    def write_one_byte(descriptor, content, write=os.write):
        patch.setattr(os, "write", fail_with(errno.ENOSPC))
        return write(descriptor, content[:1])

    with monkeypatch.context() as patch, pytest.raises(TilmachError, match="No space"):
        patch.setattr(os, "write", write_one_byte)
        write_file(out, b"a text that is longer than the old one")
    assert (out.read_bytes(), names_in(out.parent)) == (b"old text", ["link.txt", "out.txt"])


def test_an_overwrite_that_breaks_off_names_a_whole_copy_that_later_writes_leave(out, linked, monkeypatch):
    monkeypatch.setattr(shutil, "copyfileobj", fail_with(errno.EIO))
    with pytest.raises(TilmachError, match="all of it is in") as failure:
        write_file(out, b"new")
    write_file(out.with_name("other.txt"), b"other")
    assert Path(str(failure.value).split("all of it is in ")[1]).read_bytes() == b"new"


@on_linux
@pytest.mark.parametrize(
    "arguments",
    [
        [*TRANSLATE, "in.txt", "-o", "loop"],
        [*TRANSLATE, "in.txt", "-o", "loop/out.txt"],
        [*TRANSLATE, "loop", "-o", "out.txt"],
        [*TRANSLATE, "loop", "-o", "loop"],
        ["memory", "export", "loop"],
        ["memory", "import", "loop"],
        ["words", "export", "loop", "--from", "tr", "--to", "az"],
        ["spell", "--lang", "tr", "loop"],
        ["check", "loop"],
    ],
    ids=" ".join,
)
def test_a_loop_of_links_gives_a_message(source, arguments, monkeypatch, capsys):
    monkeypatch.chdir(source.parent)
    Path("loop").symlink_to("loop")
    assert main(arguments) == 2
    assert "loop" in capsys.readouterr().err
    assert Path("loop").is_symlink()


@on_linux
def test_a_loop_of_links_among_the_lexicons_gives_a_message(lexicons, capsys):
    root = lexicons()
    (loop := root / "aa" / "loop.rules").symlink_to("loop.rules")
    assert main(["check", str(root)]) != 0
    assert "loop.rules" in "".join(capsys.readouterr())
    with pytest.raises(TilmachError, match="not a lexicons folder"):
        Translator("aa", "bb", lexicons=loop)


@on_linux
def test_a_file_is_known_by_any_of_its_names(out, linked, source):
    (loop := out.with_name("loop")).symlink_to("loop")
    assert is_same_file(out, linked)
    assert is_same_file(out.with_name("missing"), out.parent / ".." / out.parent.name / "missing")
    assert not is_same_file(out, source)
    assert not is_same_file(out, loop)


def test_a_killed_writer_s_file_is_removed_and_a_live_one_s_is_not(tmp_path):
    program = """if True:
        import sys, pathlib, translator_gui.writing.files as files
        def blocks():
            print(flush=True)
            yield sys.stdin.buffer.read()
        files.write_file(pathlib.Path(sys.argv[1]), blocks())"""
    command = [sys.executable, "-c", program, tmp_path / "slow.txt"]
    with subprocess.Popen(command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as writer:
        writer.stdout.readline()
        (unfinished,) = tmp_path.iterdir()
        os.utime(unfinished, (0, 0))
        write_file(tmp_path / "quick.txt", b"new")
        assert unfinished.exists()
        writer.kill()
    (tmp_path / ".tilmach-notes.tmp").touch()
    write_atomically(tmp_path / "quick.txt", b"newer")
    assert names_in(tmp_path) == [".tilmach-notes.tmp", "quick.txt"]


def test_two_writes_of_one_program_leave_each_other_alone(tmp_path):
    def blocks():
        write_file(tmp_path / "inner.txt", b"inner")
        yield b"outer"

    write_file(tmp_path / "outer.txt", blocks())
    assert names_in(tmp_path) == ["inner.txt", "outer.txt"]


def test_without_locks_as_on_windows_a_file_that_is_about_to_be_renamed_is_spared(out, linked, monkeypatch):
    monkeypatch.setattr(temporary, "_HAS_LOCKS", False)
    old, recent = (out.with_name(f".tilmach-{digit * 32}.tmp") for digit in "01")
    old.touch()
    recent.touch()
    os.utime(old, (0, 0))
    write_file(out, b"new")
    assert (old.exists(), recent.exists(), linked.read_bytes()) == (False, True, b"new")
