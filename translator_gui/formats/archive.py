"""The ZIP archive of an office document, copied part for part."""

import io
import shutil
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import IO

from ..errors import TilmachError
from .limits import LARGEST_UNPACKED, LARGEST_XML, MEGABYTE, MOST_PARTS, require_count, require_size
from .markup import Element, parse, write_xml

_ENCRYPTED_FLAG = 1
_DIRECTORY_ENTRY = b"PK\x01\x02"


def password_error(name: str) -> TilmachError:
    return TilmachError(f"{name} is protected by a password; save a copy without one")


class Archive:
    def __init__(self, content: bytes, name: str) -> None:
        self.name, self._parsed_size = name, 0
        require_count(content.count(_DIRECTORY_ENTRY), MOST_PARTS, name, "parts")
        with self._explained():
            self._zip = zipfile.ZipFile(io.BytesIO(content))
        self.members = {member.filename: member for member in self._zip.infolist()}
        if any(member.flag_bits & _ENCRYPTED_FLAG for member in self.members.values()):
            raise password_error(name)
        require_size(sum(member.file_size for member in self.members.values()), LARGEST_UNPACKED, f"{name}, unpacked,")

    def read(self, part: str) -> bytes:
        with self._explained(), self._open(part) as stream:
            require_size(size := self.members[part].file_size, LARGEST_XML, f"the XML in {self.name}")
            return stream.read(size + 1)

    def parse(self, part: str) -> Element:
        with self._explained():
            self._spend(self.members[part].file_size)
        return parse(self.read(part), self.name)

    def embedded(self, part: str) -> "Archive":
        """All of it counts towards this archive's limit on XML."""
        inner = Archive(self.read(part), self.name)
        self._spend(sum(member.file_size for member in inner.members.values()))
        return inner

    def verify(self) -> None:
        """A damaged picture should stop the work before it begins, not when it is exported."""
        for part in self.members:
            with self._explained(), self._open(part) as stream:
                while stream.read(MEGABYTE):
                    pass

    def with_parts(self, changed: Mapping[str, Element | bytes]) -> bytes:
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as copy, self._explained():
            for part, member in self.members.items():
                entry = zipfile.ZipInfo(part, member.date_time)
                entry.compress_type, entry.external_attr = member.compress_type, member.external_attr
                with copy.open(entry, "w") as stream:
                    if (new := changed.get(part)) is None:
                        with self._open(part) as old:
                            shutil.copyfileobj(old, stream, MEGABYTE)
                    elif isinstance(new, bytes):
                        stream.write(new)
                    else:
                        write_xml(new, stream)
        return output.getvalue()

    def _spend(self, size: int) -> None:
        self._parsed_size += size
        require_size(self._parsed_size, LARGEST_XML, f"the XML in {self.name}")

    def _open(self, part: str) -> IO[bytes]:
        # Only these methods stop at the size that the archive states.
        if self.members[part].compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise NotImplementedError
        return self._zip.open(self.members[part])

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (zipfile.BadZipFile, zlib.error, EOFError, LookupError, ValueError, OverflowError, RuntimeError):
            raise TilmachError(f"{self.name} is damaged or cut short; get a whole copy, or save it again") from None
