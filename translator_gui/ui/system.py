"""The system libraries and the font that Qt needs on Linux. run.py loads this file on its own, before any install."""

import ctypes
import os
import shutil
from pathlib import Path

# Each library, with its package for apt, dnf and pacman.
_LIBRARIES = {
    "libEGL.so.1": ("libegl1", "libglvnd-egl", "libglvnd"),
    "libGL.so.1": ("libgl1", "libglvnd-glx", "libglvnd"),
    "libglib-2.0.so.0": ("libglib2.0-0", "glib2", "glib2"),
    "libdbus-1.so.3": ("libdbus-1-3", "dbus-libs", "dbus"),
    "libfontconfig.so.1": ("libfontconfig1", "fontconfig", "fontconfig"),
    "libzstd.so.1": ("libzstd1", "libzstd", "zstd"),
    "libX11-xcb.so.1": ("libx11-xcb1", "libX11-xcb", "libx11"),
    "libxkbcommon.so.0": ("libxkbcommon0", "libxkbcommon", "libxkbcommon"),
    "libxkbcommon-x11.so.0": ("libxkbcommon-x11-0", "libxkbcommon-x11", "libxkbcommon-x11"),
    "libxcb-cursor.so.0": ("libxcb-cursor0", "xcb-util-cursor", "xcb-util-cursor"),
    "libxcb-icccm.so.4": ("libxcb-icccm4", "xcb-util-wm", "xcb-util-wm"),
    "libxcb-image.so.0": ("libxcb-image0", "xcb-util-image", "xcb-util-image"),
    "libxcb-keysyms.so.1": ("libxcb-keysyms1", "xcb-util-keysyms", "xcb-util-keysyms"),
    "libxcb-render-util.so.0": ("libxcb-render-util0", "xcb-util-renderutil", "xcb-util-renderutil"),
    "libxcb-util.so.1": ("libxcb-util1", "xcb-util", "xcb-util"),
    "libxcb-randr.so.0": ("libxcb-randr0", "libxcb", "libxcb"),
    "libxcb-shape.so.0": ("libxcb-shape0", "libxcb", "libxcb"),
    "libxcb-sync.so.1": ("libxcb-sync1", "libxcb", "libxcb"),
    "libxcb-xfixes.so.0": ("libxcb-xfixes0", "libxcb", "libxcb"),
    "libxcb-xkb.so.1": ("libxcb-xkb1", "libxcb", "libxcb"),
}
# DejaVu has every letter of the languages, in both scripts.
_FONT = ("fonts-dejavu-core", "dejavu-sans-fonts", "ttf-dejavu")
_INSTALLERS = (
    ("apt-get", "install", "-y", "--no-install-recommends"),
    ("dnf", "install", "-y"),
    ("pacman", "-S", "--needed", "--noconfirm"),
)
_FONT_FOLDERS = (
    "/usr/share/fonts",
    "/usr/local/share/fonts",
    "/run/current-system/sw/share/X11/fonts",
    "~/.fonts",
    "~/.local/share/fonts",
)


def missing_packages(*, with_font: bool = False) -> list[str]:
    lacking = [packages for library, packages in _LIBRARIES.items() if not _loads(library)]
    if with_font and not any(next(Path(folder).expanduser().rglob("*.[ot]t[fc]"), None) for folder in _FONT_FOLDERS):
        lacking.append(_FONT)
    return list(dict.fromkeys(packages[_installer()] for packages in lacking))


def install_steps(packages: list[str]) -> list[list[str]]:
    command = [*_INSTALLERS[_installer()], *packages]
    return [["apt-get", "update"], command] if command[0] == "apt-get" else [command]


def install_command(packages: list[str]) -> str:
    return " && ".join(" ".join(["sudo"] * (not is_root()) + step) for step in install_steps(packages))


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def _installer() -> int:
    return next((index for index, command in enumerate(_INSTALLERS) if shutil.which(command[0])), 0)


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
