"""XLIFF files. Sources never change; a target is written with its source's codes."""

from collections.abc import Iterable

from ...errors import TilmachError
from ..content import Content, Format
from ..document import Locales, ParsedFile, Reason, Role, TextUnit, Translation, UnitState, Untranslated, same_language
from ..markup import DECLARED_ENCODING, XML, as_file, local_name, text_of
from .codes import CodedText
from .segments import Segment, segments_in

ROLE_TYPES = {Role.HEADING: "heading", Role.LIST_ITEM: "listitem", Role.CELL: "cell", Role.LABEL: "label"}
"""By role, the `restype` that stands for it."""
_ROLES = {name: role for role, name in ROLE_TYPES.items()} | {f"x-{role}": role for role in Role}


class Xliff(ParsedFile):
    def __init__(self, content: Content) -> None:
        self.root, self._start = content.xml(), content.start
        if local_name(self.root) != "xliff":
            raise TilmachError(f"{content.name} is no XLIFF file; correct its name, or export it again")
        self._files = self.root.findall("{*}file")
        self.segments: list[tuple[Segment, CodedText]] = []
        self._wordless: list[tuple[Segment, CodedText]] = []
        units, left = [], []
        for number, file in enumerate(self._files, 1):
            for segment in segments_in(file):
                text = CodedText(segment.source)
                if not text.paragraph.has_words:
                    self._wordless.append((segment, text))
                    continue
                self.segments.append((segment, text))
                units.append(unit := _unit(segment, text, f"{number}/" if len(self._files) > 1 else ""))
                left += [Untranslated(words, Reason.PROTECTED) for words in text.protected if words.strip()]
                if unit.state is UnitState.LOCKED and not unit.target:
                    left.append(Untranslated(unit.source, Reason.LOCKED))
        self.units, self.untranslated = units, list(dict.fromkeys(left))
        first = next(iter(self._files), self.root)
        source, target = self.root.get("srcLang"), self.root.get("trgLang")
        self.locales = Locales(source or first.get("source-language", ""), target or first.get("target-language", ""))

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        states: list[tuple[Segment, UnitState]] = []
        for (segment, text), unit, translation in zip(self.segments, self.units, translations, strict=True):
            if translation is not None and unit.state is not UnitState.LOCKED:
                if translation.text != unit.target:
                    text.paragraph.fill(translation)
                    text.write(target := segment.own_target())
                    if not same_language(target.get(XML + "lang", locales.target), locales.target):
                        target.set(XML + "lang", locales.target)
                states.append((segment, translation.state))
        # Segments may share one state, and then a draft among them decides it.
        for segment, state in sorted(states, key=lambda one: one[1] is UnitState.DRAFT):
            segment.set_state(state)
        if states:
            self._copy_wordless()
            self._mark_language(locales.target)
        return as_file(self.root, self._start)

    def _copy_wordless(self) -> None:
        """Or the tool that made the file would lose their codes and signs."""
        for segment, text in self._wordless:
            is_empty = segment.target is None or not (len(segment.target) or segment.target.text)
            if is_empty and not segment.is_locked and (len(segment.source) or text_of(segment.source).strip()):
                text.write(segment.own_target())

    def _mark_language(self, locale: str) -> None:
        is_version_2 = self.root.get("version", "").startswith("2")
        name = "trgLang" if is_version_2 else "target-language"
        for holder in [self.root] if is_version_2 else self._files:
            if not same_language(holder.get(name, ""), locale):
                holder.set(name, locale)


def _unit(segment: Segment, text: CodedText, prefix: str) -> TextUnit:
    source, state = text.paragraph.text, segment.state()
    has_target = segment.target is not None and text_of(segment.target).strip()
    target = CodedText(segment.target).paragraph.text if segment.target is not None and has_target else ""
    if segment.is_locked:
        state = UnitState.LOCKED
    # Many tools fill a target with a copy of its source.
    elif not target or (state is UnitState.NEW and target == source):
        target, state = "", UnitState.NEW
    elif state is UnitState.NEW:
        state = UnitState.DRAFT
    role = _ROLES.get(segment.unit.get("restype", ""), Role.MESSAGE)
    label = segment.unit.get("resname") or segment.unit.get("name", "")
    codes, notes = text.paragraph.codes(), tuple(segment.notes)
    return TextUnit(prefix + segment.id, source, role, label, 0, codes, target, state, notes)


XLIFF = Format(
    "xliff",
    "XLIFF",
    (".xlf", ".xliff", ".sdlxliff", ".mqxliff", ".mxliff"),
    Xliff,
    lambda content: content.root_name == "xliff",
    is_bilingual=True,
    declared_encoding=DECLARED_ENCODING,
)
