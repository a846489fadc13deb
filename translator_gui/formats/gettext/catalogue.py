"""PO and POT files. Either each `msgid` is translated into its `msgstr`, or each `msgstr` in its place."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from ...errors import TilmachError
from ..content import Content, Format
from ..document import Locales, ParsedFile, Role, TextUnit, Translation, UnitState, language_of, same_language
from ..plain import commonest_line_end, encode
from .entries import Entry, entries_in, lines_for
from .messages import Message

_LINE = re.compile(r"([^\r\n]*)(\r\n|[\r\n]|\Z)")
_BEGINNING = re.compile(r'(?:\s|#[^\r\n]*+)*+(?:msgctxt|msgid)\s*"')
_DECLARED_ENCODING = re.compile(rb'(?m)^"Content-Type:[^\n]*charset=([\w.-]+)')
_PLURAL_COUNT = re.compile(r"nplurals\s*=\s*([1-9])\b")
_POSITIONAL_FORMATS = frozenset(["c-format", "objc-format", "php-format", "java-printf-format", "perl-format"])
# What gettext assumes of a catalogue that says nothing.
_USUAL_PLURALS = "nplurals=2; plural=(n != 1);"


class _Form(NamedTuple):
    entry: int
    places: range
    """The forms of the entry's `msgstr` that it is written to."""
    message: Message


class Catalogue(ParsedFile):
    def __init__(self, content: Content, *, from_msgstr: bool = False) -> None:
        found = _LINE.findall(content.markup())
        self._lines, self._ends = [line for line, _ in found], [end for _, end in found]
        self._entries = list(entries_in(self._lines, content.name))
        self._header = next((entry for entry in self._entries if entry.is_header), None)
        header = self._header.translations[0] if self._header else ""
        self._fields = dict(re.findall(r"(?m)^([\w-]+):[ \t]*(.*)", header))
        count = _PLURAL_COUNT.search(header)
        self._plural_count, self._from_msgstr = int(count[1]) if count else 2, from_msgstr
        self._forms: list[_Form] = []
        self.units = [unit for at, entry in enumerate(self._entries) if not entry.is_header for unit in self._read(at)]
        language = self._fields.get("Language", "").strip()
        self.locales = (
            Locales(language, "") if from_msgstr else Locales(self._fields.get("X-Source-Language", ""), language)
        )
        if from_msgstr and not self.units:
            raise TilmachError(f"{content.name} has no msgstr to translate; translate its msgid instead")

    def write(self, translations: Iterable[Translation | None], locales: Locales) -> bytes:
        texts: dict[int, list[str]] = {}
        states: dict[int, set[UnitState]] = defaultdict(set)
        for (at, places, message), unit, translation in zip(self._forms, self.units, translations, strict=True):
            states[at].add(translation.state if translation else unit.state)
            if translation is not None:
                forms = texts.setdefault(at, list(self._entries[at].translations))
                forms += [""] * (places.stop - len(forms))
                if translation.text != unit.target:
                    forms[places.start : places.stop] = [message.translated(translation)] * len(places)
        changes: dict[int, list[str]] = {}
        for at, forms in texts.items():
            self._set_translations(self._entries[at], forms, changes)
            self._set_fuzzy(self._entries[at], UnitState.DRAFT in states[at], changes)
        self._update_header(locales.target if texts else "", changes)
        usual_end = commonest_line_end(self._ends)
        rows = ((changes.get(at, [line]), self._ends[at]) for at, line in enumerate(self._lines))
        return encode("".join(usual_end.join(lines) + end for lines, end in rows if lines))

    def _read(self, at: int) -> Iterator[TextUnit]:
        entry = self._entries[at]
        comments = [self._lines[line].strip() for line in entry.comments]
        notes = [one[2:].strip() for one in comments if one[1:2] in (" ", ".", ":") and one[2:].strip()]
        is_fuzzy = "fuzzy" in self._flags(entry)
        for number, (source, places) in enumerate(self._sources(entry)):
            message = Message(source, numbers_arguments=not _POSITIONAL_FORMATS.isdisjoint(self._flags(entry)))
            if not message.paragraph.has_words:
                continue
            self._forms.append(_Form(at, places, message))
            old = "" if self._from_msgstr else "".join(entry.translations[places.start : places.start + 1])
            target = Message(old, may_have_shortcut=bool(message.sign)).paragraph.text
            state = UnitState.NEW if not target else UnitState.DRAFT if is_fuzzy else UnitState.TRANSLATED
            key = f"{at + (self._header is None)}" + (f"/{number}" if "msgid_plural" in entry.texts else "")
            told = (entry.texts["msgid"], *notes) if self._from_msgstr else tuple(notes)
            context, codes = entry.texts.get("msgctxt", ""), message.paragraph.codes()
            yield TextUnit(key, message.paragraph.text, Role.MESSAGE, context, 0, codes, target, state, told)

    def _sources(self, entry: Entry) -> list[tuple[str, range]]:
        if self._from_msgstr:
            return [(text, range(at, at + 1)) for at, text in enumerate(entry.translations)]
        singular, plural = entry.texts["msgid"], entry.texts.get("msgid_plural")
        if plural is None:
            return [(singular, range(1))]
        if self._plural_count == 1:
            return [(plural, range(1))]
        return [(singular, range(1)), (plural, range(1, self._plural_count))]

    def _flags(self, entry: Entry) -> list[str]:
        lines = (self._lines[at].strip() for at in entry.comments)
        return [flag.strip() for line in lines if line.startswith("#,") for flag in line[2:].split(",") if flag.strip()]

    def _set_translations(self, entry: Entry, forms: list[str], changes: dict[int, list[str]]) -> None:
        is_plural = "msgid_plural" in entry.texts
        if is_plural and not self._from_msgstr:
            forms = forms[: self._plural_count] + list(filter(None, forms[self._plural_count :]))
        if forms != entry.translations:
            keywords = (f"msgstr[{at}]" if is_plural else "msgstr" for at in range(len(forms)))
            changes |= {at: [] for at in entry.translation_lines}
            changes[entry.translation_lines[-1]] = [line for one in map(lines_for, keywords, forms) for line in one]

    def _set_fuzzy(self, entry: Entry, is_fuzzy: bool, changes: dict[int, list[str]]) -> None:
        flags = self._flags(entry)
        if is_fuzzy == ("fuzzy" in flags):
            return
        flags = ["fuzzy", *flags] if is_fuzzy else [flag for flag in flags if flag != "fuzzy"]
        written = [f"#, {', '.join(flags)}"] if flags else []
        own, previous = ([at for at in entry.comments if self._lines[at].lstrip()[:2] == kind] for kind in ("#,", "#|"))
        changes |= {at: [] for at in (own if is_fuzzy else own + previous)}
        if own:
            changes[own[0]] = written
        else:
            before = previous[0] if previous else entry.start
            changes[before] = [*written, self._lines[before]]

    def _update_header(self, locale: str, changes: dict[int, list[str]]) -> None:
        wanted = {}
        if locale and not same_language(self._fields.get("Language", ""), locale):
            wanted["Language"] = language_of(locale) + "@cyrillic" * ("Cyrl" in locale)
        if "utf-8" not in self._fields.get("Content-Type", "" if locale else "utf-8").lower():
            wanted["Content-Type"] = "text/plain; charset=UTF-8"
        has_plurals = "Plural-Forms" in self._fields or any("msgid_plural" in one.texts for one in self._entries)
        if locale and has_plurals and not _PLURAL_COUNT.search(self._fields.get("Plural-Forms", "")):
            wanted["Plural-Forms"] = _USUAL_PLURALS
        if not wanted:
            return
        old = self._header.translations[0].splitlines() if self._header else []
        fields = {line.partition(":")[0]: line for line in old} | {key: f"{key}: {wanted[key]}" for key in wanted}
        lines = lines_for("msgstr", "".join(f"{line}\n" for line in fields.values()))
        if self._header:
            changes |= {at: [] for at in self._header.translation_lines} | {self._header.translation_lines[-1]: lines}
        else:
            # Comments at the top that stand apart are about the whole file.
            at = max((at + 1 for at in range(self._entries[0].start) if not self._lines[at].strip()), default=0)
            changes[at] = ['msgid ""', *lines, "", *changes.get(at, [self._lines[at]])]


def _recognises(content: Content) -> bool:
    return _BEGINNING.match(content.start) is not None and "msgstr" in content.start


PO = Format(
    "po", "PO", (".po", ".pot"), Catalogue, _recognises, is_bilingual=True, declared_encoding=_DECLARED_ENCODING
)
PO_MSGSTR = PO._replace(key="po-msgstr", read=partial(Catalogue, from_msgstr=True), is_bilingual=False)
