"""Names that stand for a stream, which is written to and never replaced: devices, pipes and open descriptors."""

import errno
import os
import re
from pathlib import Path
from typing import BinaryIO

from ..storage import real_path

_DESCRIPTOR = re.compile(r"/(?:dev|proc/(?P<process>[0-9]+)(?:/task/[0-9]+)?)/fd/(?P<number>[0-9]{1,9})")
_MOST_LINKS = 40


def open_stream(path: Path) -> BinaryIO | None:
    """None if the name is that of an ordinary file, or of nothing."""
    descriptor = _descriptor_named(path)
    if descriptor is None:
        return path.open("wb") if path.exists() and not path.is_file() else None
    if descriptor["process"] not in (None, real_path(Path("/proc/self")).name):
        return path.open("ab")
    number = int(descriptor["number"])
    if not os.get_inheritable(number):  # The program opened this one for itself, so the user cannot mean it.
        raise OSError(errno.EBADF, os.strerror(errno.EBADF))
    # Opening the name again would lose the place in the file, and the appending that `>>` asked for.
    return os.fdopen(number, "wb", closefd=False)


def _descriptor_named(path: Path) -> re.Match[str] | None:
    """Follows links one at a time, since the last one leads on from the descriptor to its file."""
    for _ in range(_MOST_LINKS):
        path = real_path(path.parent) / path.name
        if (descriptor := _DESCRIPTOR.fullmatch(str(path))) or not path.is_symlink():
            return descriptor
        path = path.parent / path.readlink()
    return None
