"""What both installers share: Tilmach and its libraries in a folder, trimmed, compiled and with their licences."""

import os
import re
import runpy
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from importlib.metadata import distributions
from pathlib import Path, PurePath

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
DIST = ROOT / "dist"
VERSION: str = runpy.run_path(str(ROOT / "translator_gui" / "version.py"))["__version__"]
Command = Sequence[str | Path]

# Of these packages only the listed files stay. Qt's wheel also holds modules that are under the GPL alone.
_TRIMMED = ("PySide6", "shiboken6", "lxml")
_KEPT = (
    "PySide6/__init__.py",
    "PySide6/support/*.py",
    "PySide6/**/translations/qtbase_tr.qm",
    "shiboken6/__init__.py",
    "shiboken6/Shiboken.*",
    "lxml/__init__.py",
    "lxml/_elementpath.*",
    "lxml/etree.*",
)
# lark/tools holds Lark's one file that is under the Mozilla Public License.
_UNUSED = ("bin", "lark/tools", "*/__pyinstaller", "**/*.pyi", "**/*.pyx", "**/*.pxd", "**/*.h", "**/translations/*.ts")
# Of Python's standard library.
UNUSED_MODULES = re.compile(
    r"(test|idlelib|tkinter|turtle\w*|lib2to3|ensurepip|venv|distutils|pydoc_data|curses|dbm|site-packages|dist-packages"
    r"|sitecustomize|config-.*|_test\w*|_ctypes_test|_?xx\w*)([./]|$)"
)
_LICENCE_NAMES = ("LICEN", "COPYING", "NOTICE")


@dataclass(frozen=True)
class Bundle:
    """A `runtime` folder. It holds an interpreter, and the `packages` that a `._pth` file shows to it."""

    folder: Path
    python: Command

    @property
    def packages(self) -> Path:
        return self.folder / "packages"

    @property
    def licences(self) -> Path:
        """The About box shows each file here."""
        return self.packages / "translator_gui" / "resources" / "licences"

    def install(self, kept: Iterable[str], pip_options: Command = ()) -> None:
        """`kept` are the patterns of this platform's Qt files."""
        with tempfile.TemporaryDirectory() as wheels:
            # The bundle's own interpreter compiles the lexicons.
            pip("wheel", "--no-deps", "--wheel-dir", wheels, ROOT, TILMACH_UNCOMPILED="1")
            options: Command = ["--no-compile", "--only-binary=:all:", "-c", HERE / "constraints.txt", *pip_options]
            pip("install", "--target", self.packages, *options, *Path(wheels).glob("*.whl"))
        shutil.copytree(HERE / "licences", self.licences)
        self.take_licences(self.packages)
        self._list("GNU libiconv, in lxml", "libiconv.txt")
        self._list("PDFium and its libraries, in pypdfium2", "PDFium.txt")
        trim(self.packages, [*_KEPT, *kept])

    def take_licences(self, packages: Path) -> None:
        for package in sorted(distributions(path=[str(packages)]), key=lambda package: package.name.lower()):
            files = [f for f in package.files or () if f.parts[0].endswith(".dist-info")]
            if package.name.lower() == "tilmach":
                self.add_licence("Tilmach", VERSION, ROOT / "LICENSE", ROOT / "NOTICE")
                shutil.copy(HERE / "Apache-2.0.txt", self.licences)
            elif package.name.lower().startswith(("pyside6", "shiboken6")):
                self._list(f"{package.name} {package.version}, with Qt", "Qt.txt")
            else:
                texts = [Path(f.locate()) for f in files if _is_licence(PurePath(f))]
                self.add_licence(package.name, package.version, *texts)

    def add_licence(self, name: str, version: str, *texts: Path) -> None:
        if not texts:
            sys.exit(f"{name} comes with no licence file, so it cannot be bundled.")
        (self.licences / f"{name}.txt").write_text(joined_licences(texts), "utf-8")
        self._list(f"{name} {version}".strip(), f"{name}.txt")

    def compile(self) -> None:
        """The code and the lexicons, so that the first start is as quick as any other."""
        hashed = ("--invalidation-mode", "unchecked-hash")  # An installer need not keep the files' times.
        self.run("-B", "-m", "compileall", "-q", *hashed, "packages")
        self.run("-c", "from translator_gui.workbench.precompiling import compile_all; compile_all()")
        (self.folder / "home" / "cache").rename(self.packages / "translator_gui" / "compiled")
        shutil.rmtree(self.folder / "home")

    def check(self) -> None:
        self.run("-c", (HERE / "check_bundle.py").read_text("utf-8"))
        shutil.rmtree(self.folder / "home", ignore_errors=True)

    def run(self, *arguments: str) -> None:
        """In the bundle's folder: relative paths mean the same under Wine."""
        # Wine hides Qt's variables, and passes on those that have its own name in front.
        screenless = {"QT_QPA_PLATFORM": "offscreen", "WINEQT_QPA_PLATFORM": "offscreen"}
        run([*self.python, *arguments], self.folder, TILMACH_HOME="home", **screenless)

    def draw_icon(self, size: int) -> bytes:
        """As a PNG."""
        icon = "QIcon('packages/translator_gui/resources/tilmach.svg')"
        imports = "from PySide6.QtGui import QGuiApplication, QIcon"
        self.run("-c", f"{imports}; application = QGuiApplication([]); assert {icon}.pixmap({size}).save('icon.png')")
        content = (self.folder / "icon.png").read_bytes()
        (self.folder / "icon.png").unlink()
        return content

    def _list(self, what: str, file: str) -> None:
        with (self.licences / "Contents.txt").open("a", encoding="utf-8") as contents:
            contents.write(f"{what}: see {file}\n")


def joined_licences(files: Sequence[Path]) -> str:
    """Several are each put under their file's name, which is often all that says what they apply to."""
    if len(files) == 1:
        return _text_of(files[0])
    folder = os.path.commonpath(files)
    return "\n\n".join(f"===== {file.relative_to(folder).as_posix()} =====\n\n{_text_of(file)}" for file in files)


def _text_of(file: Path) -> str:
    try:
        return file.read_text("utf-8")
    except UnicodeDecodeError:  # As FreeType's licence is, for its copyright sign.
        return file.read_text("latin-1")


def trim(packages: Path, kept: Iterable[str]) -> None:
    staying: set[Path] = set()
    for pattern in kept:
        if not (found := list(packages.glob(pattern))):
            sys.exit(f"No file matches {pattern}; the list of files to keep does not fit this version.")
        staying.update(found)
    going = {path for name in _TRIMMED for path in (packages / name).rglob("*") if path.is_file()} - staying
    going.update(path for pattern in (*_UNUSED, "*.dist-info") for path in packages.glob(pattern))
    for path in going:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)
    for path in sorted(packages.rglob("*"), reverse=True):
        if path.is_dir() and not any(path.iterdir()):
            path.rmdir()


def require(*programs: str) -> None:
    if missing := [program for program in programs if not shutil.which(program)]:
        sys.exit(f"The build needs {', '.join(missing)}; see docs/installing.md.")


def pip(*arguments: str | Path, **variables: str) -> None:
    run([sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check", *arguments], None, **variables)


def run(command: Command, folder: Path | None = None, **variables: str) -> str:
    """Gives the output, and stops the build if the command fails."""
    # Pipes on all three streams: under Wine, Python cannot start with a stream that is a Linux file.
    done = subprocess.run(command, cwd=folder, env=os.environ | variables, input=b"", capture_output=True)
    if done.returncode:
        said = (done.stdout + done.stderr).decode(errors="replace")
        sys.exit(f"{said}\n{Path(command[0]).name} failed with status {done.returncode}.")
    return done.stdout.decode(errors="replace")


def size_of(folder: Path) -> int:
    return sum(path.lstat().st_size for path in folder.rglob("*") if not path.is_dir())


def announce(path: Path) -> None:
    print(f"{path.relative_to(ROOT)}  {path.stat().st_size / 1e6:.0f} MB")


def _is_licence(file: PurePath) -> bool:
    """PDFium has a folder of them, one for each library that is built into it."""
    return file.name.upper().startswith(_LICENCE_NAMES) or "licenses" in file.parts
