"""Answers as text for a terminal."""

import shlex
import shutil
import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import click

from configurator.advising.possibilities import Possibilities
from configurator.advising.shared_findings import shared_findings
from configurator.advising.unchecked import unchecked_summary
from configurator.cli.stations import station_lines
from configurator.documents import status
from configurator.documents.cases import GOVERNING, case_summaries
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model.fields import is_fitted
from configurator.model.finding import Finding
from configurator.model.line import CASE_FIELDS, Line
from configurator.model.result import Result, Selection
from configurator.ordering.codes import spell_out

_COLOURS = {
    "ready": "green",
    "open": "yellow",
    "incomplete": "yellow",
    "invalid": "red",
    "unreadable": "red",
    "error": "red",
    "query": "magenta",
    "serious": "magenta",
    "warning": "yellow",
}
LABEL_WIDTH = 14


def table(rows: Sequence[Sequence[str]], indent: str = "") -> Iterator[str]:
    """Columns as wide as their text. The last one wraps."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)][:-1]
    for *first, last in rows:
        yield from _wrapped(
            indent + "".join(cell.ljust(width + 2) for cell, width in zip(first, widths, strict=True)), last
        )


def _wrapped(head: str, text: str) -> list[str]:
    room = max(30, min(shutil.get_terminal_size((110, 24)).columns, 130) - len(head))
    lines = textwrap.wrap(text, room, break_long_words=False, break_on_hyphens=False) or [""]
    return [(head + lines[0]).rstrip(), *(" " * len(head) + line for line in lines[1:])]


def _is_pressing(finding: Finding) -> bool:
    return finding.serious or finding.severity == "error"


class Display:
    def __init__(self, catalog: Catalog, locale: Locale, from_file: bool = False) -> None:
        self.from_file = from_file
        self.catalog, self.locale, self.say = catalog, locale, locale.say
        self._shared_are_shown = False

    def show(self, lines: Iterable[str]) -> None:
        click.echo("\n".join(lines))

    def entry(self, label: object, text: object, colour: str | None = None, bold: bool = False) -> list[str]:
        name = self.say(label)
        first, *rest = _wrapped(f"  {name.ljust(LABEL_WIDTH - 1)} ", self.say(text))
        return [first.replace(name, click.style(name, fg=colour, bold=bold), 1) if colour else first, *rest]

    def finding(self, finding: Finding, line: Line, wording: Text | None = None) -> Iterator[str]:
        cells = line.cell_names(finding)
        text = self.say(wording or finding.text)
        if finding.sources[0].origin != "input":
            text += f" [{finding.cite(self.locale)}]"
        if cells and finding.severity != "note":
            text += f" ({', '.join(cells)})"
        colour = _COLOURS.get(status.finding_kind(finding))
        yield from self.entry(status.finding_label(finding), text, colour, finding.serious)
        if finding.offer:
            pairs = " ".join(shlex.quote(f"{name}={value}") for name, value in finding.offer.items())
            yield from self.entry("", Text("To apply it, give: {{ fields }}", fields=pairs))

    def findings(self, findings: Iterable[Finding], line: Line) -> Iterator[str]:
        for finding in status.most_pressing_first(findings):
            if not (self._shared_are_shown and finding.shared and finding in line.findings):
                yield from self.finding(finding, line)

    def show_shared(self, lines: Sequence[Line]) -> None:
        """What the file says of many lines. From here on, each line leaves it out."""
        gathered = shared_findings(status.most_pressing_first(line.findings) for line in lines)
        if len(lines) < 2 or not gathered:
            return
        self._shared_are_shown, names = True, self.names_of(lines)
        click.secho(self.locale.translate("About the whole file"), bold=True)
        for each in gathered:
            self.show(self.finding(each.finding, lines[each.places[0]], each.text(names)))
        click.echo()

    def names_of(self, lines: Sequence[Line]) -> list[str]:
        return [self.name_of(line) or str(number) for number, line in enumerate(lines, 1)]

    def name_of(self, line: Line) -> str:
        place = None if not self.from_file or line.column else self.locale.translate("row {{ row }}", row=str(line.row))
        where = " ".join(filter(None, (line.sheet, place)))
        tag = " ".join((line.tag or "").split())
        return f"{tag} ({where})" if tag and where else tag or where

    def badge(self, result: Result) -> str:
        words = click.style(self.say(status.status_text(result)).upper(), fg=_COLOURS[status.state(result)], bold=True)
        if self._shared_are_shown and (count := sum(f.shared and f.serious for f in result.line.findings)):
            return f"{words} ({self.locale.translate('about the whole file: {{ count }}', count=count)})"
        return words

    def headline(self, result: Result) -> str:
        family = self.catalog.families[result.family].name if result.family else ""
        return "  ".join(filter(None, (self.name_of(result.line), self.badge(result), result.code or family)))

    def open_points(self, result: Result) -> Iterator[str]:
        yield from self.findings((f for f in result.findings if _is_pressing(f)), result.line)
        if lacking := status.what_to_give(result):
            yield from self.entry(Text("Missing"), lacking, _COLOURS["serious"], bold=True)

    def result(self, result: Result, in_full: bool) -> Iterator[str]:
        yield self.headline(result)
        yield from self.open_points(result)
        if in_full:
            yield from self.details(result)
        for name, values in result.open.items():
            yield from self.entry(Text("To choose"), f"{name}: {', '.join(values)}", "yellow")
        others = (
            f
            for f in result.findings
            if not _is_pressing(f)
            and (in_full or f.severity != "note" or f.sources[0].origin == "input" or not result.code)
        )
        yield from self.findings(others, result.line)
        for repair in result.repairs[: None if in_full else 1]:
            yield from self.entry(Text("Suggested fix"), repair.text, "cyan")
        for text in unchecked_summary(self.catalog, result, self.locale) if in_full else ():
            yield from self.entry(Text("Not checked"), text)
        if result.unchecked and not in_full:
            yield from self.entry(Text("Not checked"), listed(entry.title for entry in result.unchecked))

    def details(self, result: Result) -> Iterator[str]:
        if result.describe:
            yield from self.entry(Text("Description"), result.describe(self.locale))
        if duty := self.duty(result):
            yield from self.entry(Text("Duty"), duty)
        yield from self.cases(result)
        family = self.catalog.families.get(result.family or "")
        choosable = [
            name for name in result.filled if family and name in family.options and len(family.options[name].values) > 1
        ]
        if filled := [f"{name}={result.options[name]}" for name in choosable if is_fitted(result.options[name])]:
            yield from self.entry(Text("Filled in"), ", ".join(filled))
        if result.sizing:
            yield from self.entry(Text("Sizing"), self.sizing(result))
        if len(result.set_points) > 1 and (points := self.set_points(result)):
            yield from self.entry(Text("Set points"), points)

    def duty(self, result: Result) -> str:
        shown = (
            (name, Quantity(value, result.kind_of(name)) if isinstance(value, float) else value)
            for name, value in result.line.duty.items()
            if not (result.cases and name in CASE_FIELDS)
        )
        return ", ".join(f"{name} {self.say(value, 6)}" for name, value in shown)

    def cases(self, result: Result) -> Iterator[str]:
        for case in case_summaries(result):
            text = Text("{{ name }}: {{ text }}", name=case.name, text=listed((case.duty, *case.sizing.items), "; "))
            yield from self.entry(Text("Case"), self.say(text) + f" ({self.say(GOVERNING)})" * case.governing)

    def sizing(self, result: Result) -> str:
        if not (sizing := result.sizing):
            return ""
        steps = "".join(f" × {self.say(step.factor)}" for step in result.derating)
        start = f"{self.say(sizing.base_coefficient, 6)}{steps} = " if steps else ""
        return self.locale.translate(
            "{{ coefficient }}, capacity {{ capacity }}, load {{ load }}",
            coefficient=f"{sizing.symbol} {start}{self.say(sizing.coefficient, 6)}",
            capacity=Quantity(sizing.capacity, result.flow_kind),
            load=Quantity(round(100 * sizing.load, 1), "percent"),
        )

    def set_points(self, result: Result) -> str:
        proposed = f" ({self.locale.translate('proposed')})"
        return " < ".join(
            f"{self.say(point.name)} {self.say(Quantity(point.value, 'pressure'))}{proposed * point.proposed}"
            for point in result.set_points
            if point.value is not None
        )

    def summary(self, counts: Counter[status.State]) -> str:
        return click.style(self.say(status.summary_text(counts)), bold=True)

    def decoded(self, result: Result) -> Iterator[str]:
        if not result.code or not result.family:
            yield from self.result(result, in_full=True)
            return
        yield click.style(result.code, bold=True)
        spelled = spell_out(self.catalog.families[result.family], result.options)
        rows = [
            (text if at == 0 else "", self.say(name), self.say(value))
            for text, parts in spelled
            for at, (name, value) in enumerate(parts)
        ]
        yield from table(rows, "  ")
        yield from _wrapped("", result.describe(self.locale) if result.describe else "")
        yield from self.findings(result.warnings, result.line)
        yield self.locale.translate("This order code is ours. It is not the maker's part number.")

    def selection(self, selection: Selection, prices: Sequence[str] = ()) -> Iterator[str]:
        if name := self.name_of(selection.line):
            yield click.style(name, bold=True, underline=True)
        yield from self.findings(selection.findings, selection.line)
        for at, result in enumerate(selection.candidates):
            code = click.style(f"{at + 1}. {result.code}", bold=True)
            yield "  ".join((code, self.badge(result), *prices[at : at + 1]))
            own = tuple(finding for finding in result.findings if finding not in selection.findings)
            yield from self.open_points(replace(result, findings=own))
            yield from self.entry(Text("Description"), result.describe(self.locale) if result.describe else "")
            yield from self.cases(result)
            if result.sizing:
                yield from self.entry(Text("Sizing"), self.sizing(result))
            if len(result.set_points) > 1 and (points := self.set_points(result)):
                yield from self.entry(Text("Set points"), points)
            others = (f for f in own if at == 0 or f.severity != "note" or f.rule.startswith("like"))
            yield from self.findings((f for f in others if not _is_pressing(f)), selection.line)
            if at == 0:
                yield from self._first(selection)
        if not selection.candidates:
            yield click.style(self.locale.translate("No candidate."), fg="red", bold=True)
        yield from station_lines(self, selection)
        if selection.rejected and not (selection.line.unreadable or selection.line.overruled):
            yield click.style(self.locale.translate("Ruled out"), bold=True)
            for family, findings in selection.rejected:
                yield from self.entry(self.catalog.families[family].name, findings[0].text)

    def _first(self, selection: Selection) -> Iterator[str]:
        for text in unchecked_summary(self.catalog, selection.candidates[0], self.locale):
            yield from self.entry(Text("Not checked"), text)
        yield from self.entry(Text("Why first"), selection.why_first, "cyan")
        if larger := selection.next_size_up:
            yield from self.entry(
                Text("Next size up"), listed(filter(None, (larger.code, self.sizing(larger))), ": "), "cyan"
            )

    def possibilities(self, found: Possibilities) -> Iterator[str]:
        yield click.style(self.locale.translate("Configurations left: {{ count }}", count=found.count), bold=True)
        yield from self.findings(found.findings, found.line)
        for name, values in found.possible.items() if found.count or not found.family else ():
            if values or (name == "family" and not found.line.unreadable):
                yield from _wrapped(f"{name:<22}", ", ".join(values) or "-")
            for value, why in found.excluded.get(name, {}).items() if found.family or name == "family" else ():
                if why.because != (name,):
                    because = f" ({', '.join(why.because)})" if why.because else ""
                    told = " → ".join(f"{self.say(f.text)} [{f.cite(self.locale)}]" for f in why.findings)
                    yield from (click.style(line, dim=True) for line in _wrapped(f"  ✗ {value:<18}", told + because))
