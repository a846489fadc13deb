"""What the cells of a grid row say, as rich text."""

from collections.abc import Iterable, Iterator, Sequence

from ...formats.document import CueText, Emphasis, Role, Stretch, TextUnit
from ...workbench.document.document import Document
from ...workbench.document.emphasis import source_emphasis, target_emphasis
from ...workbench.document.segment import Segment, State
from ...workbench.finding import Finding
from ..checks import Checks
from ..toolkit.markup import BOLD, ITALIC, Styled, coloured, differences, quiet, styled
from ..toolkit.theme import colours
from ..toolkit.wording import tr, tr_message

NUMBER, SOURCE, TARGET, STATE = range(4)
MOST_FINDINGS_SHOWN = 3


def emphasis_in(document: Document, index: int) -> tuple[list[Stretch], list[Stretch]]:
    """In the segment's source, and in its translation."""
    segment, unit = document.segments[index], document.unit_of(index)
    group = [document.segments[at] for at in document.paragraph_of(index)] if unit and unit.codes else [segment]
    in_source = source_emphasis(unit, group, segment)
    return in_source, target_emphasis(segment, in_source)


def state_name(segment: Segment) -> str:
    if segment.state is State.REPAIRED and segment.recall:
        return tr("{percent}% repaired").format(percent=segment.recall.percent)
    return {
        State.UNTRANSLATED: "…",
        State.REMEMBERED: tr("from the memory"),
        State.EDITED: tr("edited"),
        State.CONFIRMED: f"✓ {tr('confirmed')}",
        State.CHANGED: tr("changed"),
    }.get(segment.state, tr("draft"))


def cells_of(document: Document, checks: Checks, index: int) -> tuple[str, str, str, str]:
    segment, unit, findings = document.segments[index], document.unit_of(index), checks.findings(index)
    in_source, in_target = map(_as_styles, emphasis_in(document, index))
    heading = [((0, 1 << 30), BOLD)] if unit and unit.role is Role.HEADING else []
    recall, palette = segment.recalled, colours()
    patched = [(span, f"background: {palette.notice}") for span in (recall.patched if recall else ())]
    faults = [(one.span, f"color: {palette.fault}; text-decoration: underline") for one in findings if one.span]
    is_first = unit is not None and index == document.paragraph_of(index).start
    label = quiet(f"{unit.label} ") if unit and is_first and unit.role is Role.LIST_ITEM and unit.label else ""
    below_source, below_target = notes_of(document, checks, index)
    number = index + bool(document.segments[0].source)
    return (
        f"{quiet(str(number))} {_small(quiet(_place_of(unit))) if unit and is_first else ''}",
        _lines([label + styled(segment.source, [*heading, *in_source]), below_source]),
        _lines([label + styled(segment.text, [*heading, *in_target, *patched, *faults]), below_target]),
        _small(_lines(_state_lines(document, index, findings, is_doubtful=checks.is_doubtful(segment)))),
    )


def notes_of(document: Document, checks: Checks, index: int) -> tuple[str, str]:
    """What stands under the source, and under the translation."""
    segment, unit = document.segments[index], document.unit_of(index)
    under_source, under_target = [], list(map(_cue_line, checks.cues(index)))
    if unit and unit.role is Role.CUE:
        under_source.append(quiet(unit.label.replace("-->", "→")))
    if segment.state is State.CHANGED and segment.basis:
        under_source.append(differences(segment.basis.source, segment.source))
    if segment.suggestion is not None:
        under_target.append(f"{quiet(tr('Reviewer:'))} {differences(segment.text, segment.suggestion)}")
    if segment.note:
        under_source.append(coloured(f"✎ {segment.note}", colours().accent))
    return _small(_lines(under_source)), _small(_lines(under_target))


def _state_lines(document: Document, index: int, findings: Sequence[Finding], *, is_doubtful: bool) -> Iterator[str]:
    segment, palette = document.segments[index], colours()
    state = tr("locked") if document.is_locked(index) else state_name(segment)
    yield coloured(f"◆ {state}", palette.doubt) if is_doubtful else quiet(state)
    yield from (coloured(f"! {tr_message(one.message)}", palette.fault) for one in findings[:MOST_FINDINGS_SHOWN])
    if len(findings) > MOST_FINDINGS_SHOWN:
        yield coloured(f"+{len(findings) - MOST_FINDINGS_SHOWN}", palette.fault)


def _cue_line(cue: CueText) -> str:
    lengths = " + ".join(str(len(line)) for line in cue.lines)
    figures = tr("{lengths} characters, {speed} a second").format(lengths=lengths, speed=cue.characters_a_second)
    return f"{quiet(cue.start)} {styled(' ↵ '.join(cue.lines))} {quiet(f'({figures})')}"


def _place_of(unit: TextUnit) -> str:
    names = {
        Role.HEADING: tr("heading"),
        Role.CELL: f"{tr('cell')} {unit.label}",
        Role.LIST_ITEM: tr("list item"),
        Role.NOTE: tr("note"),
        Role.MARGIN: tr("page margin"),
        Role.DESCRIPTION: tr("description"),
        Role.LABEL: tr("label"),
        Role.PARAGRAPH: f"¶ {unit.label}",
    }
    return names.get(unit.role, "").strip()


def _as_styles(stretches: Iterable[Stretch]) -> list[Styled]:
    css = {Emphasis.BOLD: BOLD, Emphasis.ITALIC: ITALIC}
    return [((start, end), css[one]) for start, end, emphasis in stretches for one in emphasis]


def _lines(markups: Iterable[str]) -> str:
    return "<br>".join(filter(None, markups))


def _small(markup: str) -> str:
    return markup and f"<small>{markup}</small>"
