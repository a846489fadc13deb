"""Builds dist/tilmach_VERSION_ARCH.deb and a portable tar.gz, on Debian or Ubuntu.

python3 packaging/build_linux.py

Both carry a copy of the Python that runs this, and need a C library as new as this machine's.
"""

import os
import platform
import py_compile
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import zipfile
from pathlib import Path

from bundle import DIST, HERE, ROOT, UNUSED_MODULES, VERSION, Bundle, announce, require, run, size_of

_QT_LIBRARIES = ("Core", "DBus", "Gui", "Svg", "WaylandClient", "Widgets", "XcbQpa")
_QT_PLUGINS = (
    "iconengines/libqsvgicon",
    "imageformats/libqsvg",
    "platforminputcontexts/libcomposeplatforminputcontextplugin",
    "platforminputcontexts/libibusplatforminputcontextplugin",
    "platforms/libqoffscreen",
    "platforms/libqwayland-generic",
    "platforms/libqxcb",
    "platformthemes/libqxdgdesktopportal",
    "wayland-decoration-client/libadwaita",
    "wayland-decoration-client/libbradient",
    "wayland-shell-integration/libxdg-shell",
)
QT_FILES = (
    *(f"PySide6/Qt{name}.abi3.so" for name in ("Core", "Gui", "Widgets")),
    *(f"PySide6/Qt/lib/libQt6{name}.so.6" for name in _QT_LIBRARIES),
    *(f"PySide6/Qt/plugins/{name}.so" for name in _QT_PLUGINS),
    "PySide6/Qt/lib/libicu*",
    "PySide6/libpyside6.abi3.so.*",
    "shiboken6/libshiboken6.abi3.so.*",
)
# A module of Python's that links to anything else stays out. That covers readline and gdbm, which are under the GPL.
PYTHON_MAY_LINK = re.compile(r"ld-linux.*|lib(c|m|dl|rt|pthread|z|expat|ffi|sqlite3|crypto|python[\d.]+)\.so.*")
# What a desktop may well lack, and the portable copy therefore carries. All are under the MIT licence or in the public
# domain. Without OpenSSL, Python hashes with its own code.
CARRIED = re.compile(r"lib(expat|ffi|sqlite3|xcb-(cursor|icccm|image|keysyms|render-util|util))\.so.*")
_PYTHON_ZIP, _EXTENSIONS = "python.zip", "lib-dynload"


def main() -> None:
    require("dpkg-deb", "dpkg-shlibdeps", "objdump", "strip")
    os.umask(0o022)
    DIST.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        bundle = _bundle_at(work / "built")
        bundle.install(QT_FILES)
        copy_python(bundle)
        require_libraries(bundle)
        bundle.compile()
        # Moved, so that the check also shows that nothing depends on where it was built.
        bundle = _bundle_at((work / "built").rename(work / f"tilmach-{VERSION}"))
        _copy(HERE / "linux" / "tilmach", bundle.folder.parent / "tilmach", 0o755)
        (bundle.folder.parent / "licences").symlink_to(bundle.licences.relative_to(bundle.folder.parent))
        bundle.check()
        announce(build_deb(bundle, work / "deb"))
        carry_libraries(bundle)
        announce(build_archive(bundle.folder.parent))


def _bundle_at(folder: Path) -> Bundle:
    # The interpreter's name is what process lists and Wayland know the program by.
    runtime = folder / "runtime"
    return Bundle(runtime, ["env", f"LD_LIBRARY_PATH={runtime / 'lib'}", runtime / "tilmach"])


def copy_python(bundle: Bundle) -> None:
    interpreter, library = Path(sys.executable).resolve(), Path(sysconfig.get_path("stdlib"))
    copies = {bundle.folder / "tilmach": interpreter}
    copies |= {bundle.folder / "lib" / n: path for n, path in linked(interpreter).items() if n.startswith("libpython")}
    for module in (library / _EXTENSIONS).glob("*.so"):
        if not UNUSED_MODULES.match(module.name) and all(map(PYTHON_MAY_LINK.fullmatch, linked(module))):
            copies[bundle.folder / _EXTENSIONS / module.name] = module
    if refused := [name for name in linked(interpreter) if not PYTHON_MAY_LINK.fullmatch(name)]:
        sys.exit(f"This Python is itself linked to {', '.join(refused)}; build with another.")
    for copy, original in copies.items():
        _copy(original, copy, 0o755 if original == interpreter else 0o644)
    run(["strip", "--strip-unneeded", *copies])

    with zipfile.ZipFile(bundle.folder / _PYTHON_ZIP, "w") as archive, tempfile.NamedTemporaryFile() as compiled:
        for source in sorted(library.rglob("*.py")):
            name = source.relative_to(library).as_posix()
            if not UNUSED_MODULES.match(name) and "/test" not in name:
                py_compile.compile(str(source), compiled.name, name, doraise=True)
                archive.write(compiled.name, f"{name}c")
    # With this file, Python ignores PYTHONPATH and whatever else is installed.
    (bundle.folder / "tilmach._pth").write_text(f"{_PYTHON_ZIP}\n{_EXTENSIONS}\npackages\n", "utf-8")
    bundle.add_licence("Python", platform.python_version(), library / "LICENSE.txt", *_copyright_of(interpreter))


def linked(binary: Path) -> dict[str, Path]:
    """The libraries that it names itself, each with its place on this machine."""
    places = dict(re.findall(r"(\S+) => (/.*) \(", run(["ldd", binary])))
    return {name: Path(places.get(name, name)) for name in re.findall(r"NEEDED +(\S+)", run(["objdump", "-p", binary]))}


def require_libraries(bundle: Bundle) -> None:
    """The package's dependencies are read off the libraries on this machine."""
    binaries = _binaries(bundle)
    wanted = {name for binary in binaries for name in re.findall(r"(\S+) => not found", run(["ldd", binary]))}
    if missing := sorted(wanted - {binary.name for binary in binaries}):
        sys.exit(f"The build needs {', '.join(missing)}; see docs/installing.md.")


def _binaries(bundle: Bundle) -> list[Path]:
    return [bundle.folder / "tilmach", *sorted(bundle.folder.rglob("*.so*"))]


def _copyright_of(file: Path) -> list[Path]:
    """Debian's copyright file for it, if a package owns it."""
    # dpkg may know a library under /lib or under /usr/lib.
    pattern = f"*{str(file.resolve()).removeprefix('/usr')}"
    owner = subprocess.run(["dpkg-query", "--search", pattern], capture_output=True, text=True).stdout.partition(":")[0]
    return [Path("/usr/share/doc", owner, "copyright")] if owner else []


def carry_libraries(bundle: Bundle) -> None:
    waiting = _binaries(bundle)
    while waiting:
        for name, path in linked(waiting.pop()).items():
            if CARRIED.fullmatch(name) and not (bundle.folder / "lib" / name).exists():
                _copy(path, bundle.folder / "lib" / name)
                bundle.add_licence(name.partition(".so")[0], "", *_copyright_of(path))
                waiting.append(path)


def build_archive(folder: Path) -> Path:
    path = DIST / f"{folder.name}-linux-{platform.machine()}.tar.gz"
    run(["tar", "--create", "--gzip", "--owner=0", "--group=0", "--file", path, folder.name], folder.parent)
    return path


def build_deb(bundle: Bundle, root: Path) -> Path:
    share = root / "usr" / "share"
    shutil.copytree(bundle.folder.parent, root / "usr" / "lib" / "tilmach", symlinks=True)
    _copy(HERE / "linux" / "tilmach.desktop", share / "applications" / "tilmach.desktop")
    _copy(HERE / "linux" / "tilmach.xml", share / "mime" / "packages" / "tilmach.xml")
    _copy(ROOT / "resources" / "tilmach.svg", share / "icons" / "hicolor" / "scalable" / "apps" / "tilmach.svg")
    _copy(bundle.licences / "Tilmach.txt", share / "doc" / "tilmach" / "copyright")
    (share / "doc" / "tilmach" / "licences").symlink_to("../../../lib/tilmach/licences")
    (root / "usr" / "bin").mkdir()
    (root / "usr" / "bin" / "tilmach").symlink_to("../lib/tilmach/tilmach")

    architecture = run(["dpkg", "--print-architecture"]).strip()
    fields = {"version": VERSION, "architecture": architecture, "size": size_of(root) // 1024}
    control = (HERE / "linux" / "control").read_text("utf-8").format(**fields, libraries=_dependencies(bundle))
    (root / "DEBIAN").mkdir()
    (root / "DEBIAN" / "control").write_text(control, "utf-8")
    path = DIST / f"tilmach_{VERSION}_{architecture}.deb"
    run(["dpkg-deb", "--root-owner-group", "-Zxz", "--build", root, path])
    return path


def _dependencies(bundle: Bundle) -> str:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "debian").mkdir()
        Path(folder, "debian", "control").touch()
        own = {f"-l{binary.parent}" for binary in _binaries(bundle)}
        # The bundle has its own, even where the build machine has a package with the same library.
        own.add(f"-xlibpython{sysconfig.get_python_version()}")
        found = run(["dpkg-shlibdeps", "-O", "--ignore-missing-info", *own, *_binaries(bundle)], Path(folder))
    # Debian gives this library the build machine's version as the least, though any will do.
    return re.sub(r"(libx11-xcb1) \(.*?\)", r"\1", found.strip().removeprefix("shlibs:Depends="))


def _copy(original: Path, copy: Path, mode: int = 0o644) -> None:
    copy.parent.mkdir(parents=True, exist_ok=True)
    shutil.copyfile(original, copy)
    copy.chmod(mode)


if __name__ == "__main__":
    main()
