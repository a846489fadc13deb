"""Puts conda-forge's Python for Windows into a bundle, laid out flat like Python's own embeddable package."""

import json
import shutil
import zipfile
from collections.abc import Iterator
from pathlib import Path

from bundle import UNUSED_MODULES, Bundle, run

VERSION = "3.13"
_NAME = f"python{VERSION.replace('.', '')}"
_EXTENSIONS = (
    "_ctypes",
    "_decimal",
    "_queue",
    "_socket",
    "_sqlite3",
    "_uuid",
    "pyexpat",
    "select",
    "unicodedata",
)
# The files that are taken, by their package. Windows 10 has the universal C runtime itself.
_FILES = {
    "python": ("python.exe", "pythonw.exe", "python3.dll", f"{_NAME}.dll", *(f"DLLs/{n}.pyd" for n in _EXTENSIONS)),
    "libexpat": ("Library/bin/libexpat.dll",),
    "libffi": ("Library/bin/ffi-8.dll",),
    "libmpdec": ("Library/bin/libmpdec-4.dll",),
    "libsqlite": ("Library/bin/sqlite3.dll",),
    "libzlib": ("zlib.dll",),
    "vc14_runtime": ("vcruntime140.dll", "vcruntime140_1.dll"),
}
_PUBLIC_DOMAIN = ("libsqlite",)


def add_python(bundle: Bundle, prefix: Path) -> None:
    """`prefix` is a new folder to download into."""
    source = ("--platform", "win-64", "--override-channels", "--channel", "conda-forge")
    run(["micromamba", "create", "--yes", "--quiet", "--prefix", prefix, *source, f"python={VERSION}"])
    for record in sorted((prefix / "conda-meta").glob("*.json")):
        package = json.loads(record.read_text("utf-8"))
        name = package["name"]
        for file in _FILES.get(name, ()):
            shutil.copy(prefix / file, bundle.folder)
        if name in _FILES and name not in _PUBLIC_DOMAIN:
            bundle.add_licence(name, package["version"], *_licences(Path(package["link"]["source"])))
    _add_standard_library(bundle, prefix / "Lib")


def _licences(package: Path) -> Iterator[Path]:
    return (path for path in sorted(package.glob("info/licenses/*")) if path.suffix.lower() in ("", ".txt"))


def _add_standard_library(bundle: Bundle, original: Path) -> None:
    library = bundle.folder / "Lib"
    for source in original.rglob("*.py"):
        name = source.relative_to(original).as_posix()
        if not UNUSED_MODULES.match(name):
            (library / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(source, library / name)
    # With this file, Python ignores PYTHONPATH, the registry and whatever else is installed.
    paths = bundle.folder / f"{_NAME}._pth"
    paths.write_text("Lib\n.\n", "utf-8")
    bundle.run("-B", "-m", "compileall", "-q", "-b", "Lib")
    with zipfile.ZipFile(bundle.folder / f"{_NAME}.zip", "w") as archive:
        for compiled in sorted(library.rglob("*.pyc")):
            archive.write(compiled, compiled.relative_to(library))
    shutil.rmtree(library)
    paths.write_text(f"{_NAME}.zip\n.\npackages\n", "utf-8")
