"""The segments of an XLIFF file: where each version keeps a source, its target, its state and its notes."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from copy import deepcopy

from ..document import UnitState
from ..markup import Element, local_name, namespace_of, text_of

_SDL = "{http://sdl.com/FileTypes/SdlXliff/1.0}"
_TRADOS_STATES = {"Translated": UnitState.TRANSLATED, "ApprovedTranslation": UnitState.FINAL}
_TRADOS_STATES |= {"ApprovedSignOff": UnitState.FINAL}
_NEEDS_REVIEW = "tilmach:needs-review"


class Segment(ABC):
    def __init__(self, unit: Element, key: str, source: Element, target: Element | None) -> None:
        self.unit, self.source, self.target = unit, source, target
        self.id = unit.get("id", "") + (key and f"/{key}")

    @property
    def is_locked(self) -> bool:
        around = (self.unit, *self.unit.iterancestors())
        # memoQ, Phrase and Trados each have an attribute of this name.
        locks = (value for one in self._holders() for name, value in one.items() if str(name).endswith("locked"))
        is_forbidden = next(filter(None, (one.get("translate") for one in around)), "yes") == "no"
        return is_forbidden or any(value in ("true", "locked", "yes", "1") for value in locks)

    @property
    def notes(self) -> list[str]:
        return list(map(text_of, (*self.unit.iterfind("{*}note"), *self.unit.iterfind("{*}notes/{*}note"))))

    @abstractmethod
    def state(self) -> UnitState:
        """Of its target, if it has one. NEW if the file says that it is yet to be translated."""

    @abstractmethod
    def set_state(self, state: UnitState) -> None: ...

    @abstractmethod
    def own_target(self) -> Element:
        """It is added if there is none."""

    def _holders(self) -> list[Element]:
        return [self.unit]


class _Version1(Segment):
    def __init__(self, unit: Element, mid: str, source: Element, target: Element | None, trados: Element | None):
        super().__init__(unit, mid, source, target)
        self._trados = trados

    def state(self) -> UnitState:
        if self._trados is not None:
            level = self._trados.get("conf")
            return _TRADOS_STATES.get(level, UnitState.DRAFT) if level else UnitState.NEW
        state = next((one.get("state", "") for one in self.unit.iterfind("{*}target")), "")
        if self.unit.get("approved") == "yes" or state in ("final", "signed-off"):
            return UnitState.FINAL
        if state in ("new", "needs-translation"):
            return UnitState.NEW
        return UnitState.DRAFT if state.startswith("needs-") else UnitState.TRANSLATED

    def set_state(self, state: UnitState) -> None:
        is_draft = state is UnitState.DRAFT
        if self._trados is not None:
            for name in ("percent", "text-match", "struct-match"):
                self._trados.attrib.pop(name, "")
            self._trados.set("conf", "Draft" if is_draft else "Translated")
            self._trados.set("origin", "mt" if is_draft else "interactive")
            self._trados.set("origin-system", "Tilmach")
            return
        target = self._whole_target()
        target.set("state", "needs-review-translation" if is_draft else "translated")
        target.attrib.pop("state-qualifier", "")
        if is_draft and self.unit.get("approved") == "yes":
            self.unit.set("approved", "no")

    def own_target(self) -> Element:
        whole = self._whole_target()
        if local_name(self.source) == "source":
            return whole
        if not _marked_segments(whole):
            _copy_frame(next(self.unit.iterfind("{*}seg-source")), whole)
        if (found := _marked_segments(whole).get(self.source.get("mid", ""))) is None:
            whole.append(found := whole.makeelement(self.source.tag, mtype="seg", mid=self.source.get("mid", "")))
        return found

    def _whole_target(self) -> Element:
        return _target_in(self.unit)

    def _holders(self) -> list[Element]:
        return [self.unit] if self._trados is None else [self.unit, self._trados]


class _Version2(Segment):
    def __init__(self, unit: Element, key: str, segment: Element, source: Element) -> None:
        super().__init__(unit, key, source, segment.find("{*}target"))
        self._segment = segment

    def state(self) -> UnitState:
        state = self._segment.get("state")
        if state == "translated" and self._segment.get("subState") == _NEEDS_REVIEW:
            return UnitState.DRAFT
        known = {"initial": UnitState.NEW, "reviewed": UnitState.FINAL, "final": UnitState.FINAL}
        return known.get(state or "", UnitState.TRANSLATED)

    def set_state(self, state: UnitState) -> None:
        self._segment.set("state", "translated")
        self._segment.attrib.pop("subState", "")
        if state is UnitState.DRAFT:
            self._segment.set("subState", _NEEDS_REVIEW)

    def own_target(self) -> Element:
        return _target_in(self._segment)

    def _holders(self) -> list[Element]:
        return [self.unit, self._segment]


def segments_in(file: Element) -> Iterator[Segment]:
    x = namespace_of(file)
    for unit in file.iter(x + "trans-unit", x + "unit"):
        if local_name(unit) == "trans-unit":
            yield from _of_version_1(unit)
            continue
        sources = unit.findall("{*}segment/{*}source")
        for number, source in enumerate(sources, 1):
            segment = next(source.iterancestors())
            yield _Version2(unit, segment.get("id", str(number)) if len(sources) > 1 else "", segment, source)


def _of_version_1(unit: Element) -> Iterator[Segment]:
    source, target = unit.find("{*}source"), unit.find("{*}target")
    sources, targets = _marked_segments(unit.find("{*}seg-source")), _marked_segments(target)
    is_whole = target is not None and not targets and text_of(target).strip()
    if sources and not is_whole:
        definitions = {one.get("id"): one for one in unit.iterfind(f"{_SDL}seg-defs/{_SDL}seg")}
        for mid, marked in sources.items():
            yield _Version1(unit, mid, marked, targets.get(mid), definitions.get(mid.replace("_x0020_", " ")))
    elif source is not None:
        yield _Version1(unit, "", source, target, None)


def _marked_segments(parent: Element | None) -> dict[str, Element]:
    marks = () if parent is None else parent.iter("{*}mrk")
    return {one.get("mid", ""): one for one in marks if one.get("mtype") == "seg"}


def _copy_frame(segmented: Element, target: Element) -> None:
    """All that stands around and between the segments, which are left empty."""
    copy = deepcopy(segmented)
    for mark in _marked_segments(copy).values():
        mark[:], mark.text = [], None
    target.text, target[:] = copy.text, list(copy)


def _target_in(parent: Element) -> Element:
    if (target := parent.find("{*}target")) is None:
        *_, last = parent.iterchildren("{*}source", "{*}seg-source")
        target = parent.makeelement(namespace_of(last) + "target")
        target.tail, last.tail = last.tail, parent.text if (parent.text or "").isspace() else None
        parent.insert(parent.index(last) + 1, target)
    return target
