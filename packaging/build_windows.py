"""Builds dist/tilmach-VERSION-setup.exe, on Windows, or on Linux with Wine.

python packaging/build_windows.py
"""

import io
import os
import shutil
import struct
import tempfile
import zipfile
from pathlib import Path

import windows_python
from bundle import DIST, HERE, VERSION, Bundle, announce, pip, require, run, size_of

LAUNCHER = "distlib==0.4.5"

_QT_PLUGINS = ("iconengines/qsvgicon", "imageformats/qsvg", "platforms/qoffscreen", "platforms/qwindows")
QT_FILES = (
    *(f"PySide6/Qt{name}.pyd" for name in ("Core", "Gui", "Widgets")),
    *(f"PySide6/Qt6{name}.dll" for name in ("Core", "Gui", "Svg", "Widgets")),
    *(f"PySide6/plugins/{name}.dll" for name in _QT_PLUGINS),
    "PySide6/pyside6.abi3.dll",
    "PySide6/msvcp140*.dll",
    "shiboken6/shiboken6.abi3.dll",
    "shiboken6/msvcp140*.dll",
)
_ICON_SIZES = (16, 24, 32, 48, 64, 256)
_WINE = [] if os.name == "nt" else ["wine"]


def main() -> None:
    if not _WINE:  # NSIS's installer does not put it on the path.
        os.environ["PATH"] += os.pathsep + os.path.expandvars(r"%ProgramFiles(x86)%\NSIS")
    require("makensis", "micromamba", *_WINE)
    DIST.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        bundle = _bundle_at(work / "built")
        bundle.install(QT_FILES, ["--platform", "win_amd64", "--python-version", windows_python.VERSION])
        windows_python.add_python(bundle, work / "python")
        bundle.add_licence("Windows-parts", "", HERE / "windows" / "notices.txt")
        add_launcher(bundle, work / "distlib")
        shutil.copy(HERE / "windows" / "user_path.py", bundle.folder)
        bundle.compile()
        (bundle.folder / "tilmach.ico").write_bytes(as_icon({size: bundle.draw_icon(size) for size in _ICON_SIZES}))
        # Moved, so that the check also shows that nothing depends on where it was built.
        bundle = _bundle_at((work / "built").rename(work / "Tilmach"))
        bundle.check()
        path = DIST / f"tilmach-{VERSION}-setup.exe"
        values = {"VERSION": VERSION, "FILES": bundle.folder.parent, "SIZE": size_of(bundle.folder) // 1024}
        defines = [f"-D{name}={value}" for name, value in (values | {"OUTPUT": path}).items()]
        run(["makensis", "-WX", "-INPUTCHARSET", "UTF8", *defines, HERE / "windows" / "installer.nsi"])
    announce(path)


def _bundle_at(folder: Path) -> Bundle:
    return Bundle(folder / "runtime", [*_WINE, folder / "runtime" / "python.exe"])


def add_launcher(bundle: Bundle, distlib: Path) -> None:
    """The command-line program, made as pip makes one: a launcher, the interpreter's place, and a zipped script."""
    pip("install", "--no-compile", "--target", distlib, LAUNCHER)
    bundle.take_licences(distlib)
    script = io.BytesIO()
    with zipfile.ZipFile(script, "w") as archive:
        archive.writestr("__main__.py", "from translator_gui.cli import main\n\nraise SystemExit(main())\n")
    launcher = (distlib / "distlib" / "t64.exe").read_bytes()
    interpreter = b"#!<launcher_dir>\\runtime\\python.exe -B\n"
    (bundle.folder.parent / "tilmach.exe").write_bytes(launcher + interpreter + script.getvalue())


def as_icon(images: dict[int, bytes]) -> bytes:
    """An .ico file of PNG images, given by their sizes."""
    header, offset = struct.pack("<3H", 0, 1, len(images)), 6 + 16 * len(images)
    for size, image in images.items():
        header += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(image), offset)
        offset += len(image)
    return header + b"".join(images.values())


if __name__ == "__main__":
    main()
