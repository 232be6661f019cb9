"""Turns results and selections into text for a terminal."""

import shlex
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from copy import copy

import click

from configurator import Catalog
from configurator.cli import figures
from configurator.cli.candidates import lacks_more, remarks_by_candidate
from configurator.cli.columns import table, wrapped
from configurator.cli.hints import with_hints
from configurator.cli.inputs import are_units_given
from configurator.documents import brief, status
from configurator.documents.designations import both_numbers, spelled_out, whose_number
from configurator.documents.requirements import REQUIREMENTS_TITLE, RequirementRow, requirement_rows
from configurator.language.text import Locale, Text, listed, plural
from configurator.model.fields import is_fitted
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.line_units import in_own_units
from configurator.model.result import Result, Selection, Station
from configurator.model.shared_findings import shared_findings
from configurator.model.station_wording import KIND_LABELS, duty_text, role
from configurator.model.unchecked import unchecked_summary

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


def _is_pressing(finding: Finding) -> bool:
    return finding.serious or finding.severity == "error"


class Display:
    """Writes the lines of text that the commands print. It remembers what it has printed once for a whole file.

    `verbose` adds the notes, every source, and each rule that was not checked. The "small print" of a line is what was
    assumed or left unchecked.
    """

    def __init__(self, catalog: Catalog, locale: Locale, from_file: bool = False, verbose: bool = False) -> None:
        self.catalog = catalog
        self.locale = with_hints(locale)
        self.from_file = from_file
        self.verbose = verbose
        self._base_locale = self.locale
        self._keeps_customer_units = not are_units_given()
        self._shared_are_shown = False
        self._common_small_print: set[tuple[str, str]] = set()

    def say(self, what: object) -> str:
        return self.locale.say(what)

    def about(self, line: Line) -> "Display":
        """Return this display in the line's own units, unless --units names others."""
        if not self._keeps_customer_units:
            return self
        display = copy(self)
        display.locale = in_own_units(self._base_locale, line)
        return display

    def show(self, lines: Iterable[str]) -> None:
        click.echo("\n".join(lines))

    def entry(self, label: object, text: object, colour: str | None = None, bold: bool = False) -> list[str]:
        """Return a label with its text wrapped beside it, or nothing if the text is empty."""
        if not (words := self.say(text)):
            return []
        name = self.say(label)
        first, *rest = wrapped(f"  {name.ljust(LABEL_WIDTH - 1)} ", words)
        return [first.replace(name, click.style(name, fg=colour, bold=bold), 1) if colour else first, *rest]

    def finding(self, finding: Finding, line: Line, wording: Text | None = None) -> Iterator[str]:
        cells = line.cell_names(finding)
        text = self.say(wording or finding.text)
        if brief.shows_source(finding, self.verbose):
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

    def show_shared(self, lines: Sequence[Line], most_requirements: int | None = None) -> None:
        """Print the requirements, and the findings that many lines share. Each line then leaves those out."""
        for row in self.requirements(lines, most_requirements):
            click.echo(row)
        gathered = shared_findings(status.most_pressing_first(line.findings) for line in lines)
        if len(lines) < 2 or not gathered:
            return
        self._shared_are_shown = True
        names = self.names_of(lines)
        click.secho(self.locale.translate("About the whole file"), bold=True)
        for shared in gathered:
            self.show(self.finding(shared.finding, lines[shared.places[0]], shared.text(names)))
        click.echo()

    def requirements(self, lines: Sequence[Line], most: int | None = None) -> Iterator[str]:
        if not any(line.requirements for line in lines):
            return
        rows = list(requirement_rows(lines, self.names_of(lines), self.locale))
        yield from self.titled(REQUIREMENTS_TITLE, rows[:most])
        if most and len(rows) > most:
            yield from self.entry("", Text("{{ names }} and {{ count }} more", names="…", count=len(rows) - most))
        if rows[0].is_unread:
            yield from self.entry(
                "", Text("An unread one holds its lines until you answer or dismiss it, with --answers.")
            )
        yield ""

    def titled(self, title: Text, rows: Iterable[RequirementRow]) -> Iterator[str]:
        yield click.style(self.say(title), bold=True)
        for row in rows:
            yield from self.entry(row.label, row.text, _COLOURS["serious"] if row.is_unread else None, row.is_unread)

    def names_of(self, lines: Sequence[Line]) -> list[str]:
        return [self.name_of(line) or str(number) for number, line in enumerate(lines, 1)]

    def name_of(self, line: Line) -> str:
        is_a_row = self.from_file and not line.column
        place = self.locale.translate("row {{ row }}", row=str(line.row)) if is_a_row else None
        where = " ".join(filter(None, (line.sheet, place)))
        tag = " ".join((line.tag or "").split())
        return f"{tag} ({where})" if tag and where else tag or where

    def badge(self, result: Result) -> str:
        words = click.style(self.say(status.status_text(result)).upper(), fg=_COLOURS[status.state(result)], bold=True)
        count = sum(1 for finding in result.line.findings if finding.shared and finding.serious)
        if self._shared_are_shown and count:
            shared = plural("{{ count }} point about the whole file", "{{ count }} points about the whole file", count)
            return f"{words} ({self.say(shared)})"
        return words

    def headline(self, result: Result) -> str:
        family = self.catalog.families[result.family].name if result.family else ""
        return "  ".join(filter(None, (self.name_of(result.line), self.badge(result), both_numbers(result) or family)))

    def _missing(self, result: Result) -> list[str]:
        return self.entry(Text("Missing"), status.what_to_give(result), _COLOURS["serious"], bold=True)

    def _small_print(self, result: Result) -> list[tuple[str, str]]:
        if self.verbose:  # the notes state the assumptions
            label = self.locale.translate("Not checked")
            return [(label, text) for text in unchecked_summary(result, self.locale)]
        return [(self.say(label), self.say(text)) for label, text in brief.small_print(self.catalog, result)]

    def small_print(self, result: Result, but: Collection[tuple[str, str]] = ()) -> Iterator[str]:
        for entry in self._small_print(result):
            if entry not in but and entry not in self._common_small_print:
                yield from self.entry(*entry)

    def common_small_print(self, results: Iterable[Result]) -> list[str]:
        """Return the small print that all valid lines share, to go under them. Each line then leaves it out."""
        by_line = [self.about(result.line)._small_print(result) for result in results if result.is_valid]
        if len(by_line) < 2:
            return []
        common = [entry for entry in by_line[0] if all(entry in other for other in by_line)]
        if not common:
            return []
        self._common_small_print = set(common)
        head = click.style(self.locale.translate("On every valid line"), bold=True)
        return [head, *(row for entry in common for row in self.entry(*entry))]

    def result(self, result: Result, in_full: bool) -> Iterator[str]:
        return self.about(result.line)._result(result, in_full)

    def _result(self, result: Result, in_full: bool) -> Iterator[str]:
        shown = result.findings if self.verbose else brief.shown(result.findings, result)
        yield self.headline(result)
        yield from self.findings(filter(_is_pressing, shown), result.line)
        yield from self._missing(result)
        for entry in brief.to_choose(self.catalog, result):
            yield from self.entry(*entry, "yellow")
        repairs = result.repairs if in_full else result.repairs[:1]
        for repair in repairs:
            yield from self.entry(Text("Suggested fix"), repair.text, "cyan")
        if in_full:
            yield from self.details(result)
        yield from self.findings((f for f in shown if not _is_pressing(f)), result.line)
        if in_full or result.is_valid or result.unchecked:
            yield from self.small_print(result)

    def details(self, result: Result) -> Iterator[str]:
        yield from self.entry(Text("Description"), self.description(result))
        yield from self.entry(Text("Duty"), figures.duty(result))
        yield from self.cases(result)
        family = self.catalog.families.get(result.family or "")
        options = family.options if family else {}
        choosable = [name for name in result.filled if name in options and len(options[name].values) > 1]
        filled = [f"{name}={result.options[name]}" for name in choosable if is_fitted(result.options[name])]
        yield from self.entry(Text("Filled in"), ", ".join(filled))
        yield from self.entry(Text("Sizing"), figures.sizing(result, self.locale))
        yield from self.entry(Text("Set points"), figures.set_points(result))

    def description(self, result: Result) -> str:
        """Describe the regulator. Unless verbose, the words before the family's name are cut."""
        if not (result.describe and result.family):
            return ""
        words = result.describe(self.locale)
        return words if self.verbose else words[max(0, words.find(self.catalog.families[result.family].name)) :]

    def cases(self, result: Result) -> Iterator[str]:
        for text in figures.cases(result, self.locale):
            yield from self.entry(Text("Case"), text)

    def summary(self, counts: Counter[status.State]) -> str:
        return click.style(self.say(status.summary_text(counts)), bold=True)

    def decoded(self, result: Result) -> Iterator[str]:
        if not result.is_valid or not result.family:
            yield from self.result(result, in_full=True)
            return
        family = self.catalog.families[result.family]
        yield click.style(result.designation or family.name, bold=True)
        rows = [
            (text if index == 0 else "", self.say(name), self.say(value))
            for text, parts in spelled_out(family, result)
            for index, (name, value) in enumerate(parts)
        ]
        yield from table(rows, "  ")
        yield from wrapped("", result.describe(self.locale) if result.describe else "")
        yield from self.findings(result.warnings, result.line)
        if note := whose_number(result):
            yield self.say(note)

    def selection(self, selection: Selection, prices: Sequence[str] = ()) -> Iterator[str]:
        return self.about(selection.line)._selection(selection, prices)

    def _selection(self, selection: Selection, prices: Sequence[str]) -> Iterator[str]:
        if name := self.name_of(selection.line):
            yield click.style(name, bold=True, underline=True)
        yield from self.findings(selection.findings, selection.line)
        for index, remarks in enumerate(remarks_by_candidate(self.catalog, selection, self.verbose)):
            yield from self._candidate(selection, index, remarks, prices[index] if prices else "")
        if not selection.candidates:
            message = Text("No single regulator can do this.") if selection.stations else Text("No candidate.")
            yield click.style(self.say(message), fg="yellow" if selection.stations else "red", bold=True)
        yield from _station_lines(self, selection)
        if selection.stations and not selection.candidates:
            yield from self.small_print(selection.stations[0].lines[0])
        yield from self._ruled_out(selection)

    def _candidate(self, selection: Selection, index: int, remarks: Sequence[Finding], price: str) -> Iterator[str]:
        """Yield one candidate. A later one leaves out what it has in common with the first."""
        result, first = selection.candidates[index], selection.candidates[0]
        is_first = index == 0
        code = click.style(f"{index + 1}. {both_numbers(result) or result.family}", bold=True)
        capacity = "" if self.verbose else self.say(figures.capacity(result))
        yield "  ".join(filter(None, (code, self.badge(result), capacity, price)))
        yield from wrapped("  ", self.description(result))
        yield from self.findings(filter(_is_pressing, remarks), selection.line)
        if is_first or self._missing(result) != self._missing(first):
            yield from self._missing(result)
        if self.verbose:
            yield from self.entry(Text("Sizing"), figures.sizing(result, self.locale))
        if is_first or self.verbose:
            yield from self.cases(result)
            yield from self.entry(Text("Set points"), figures.set_points(result))
        yield from self.findings((f for f in remarks if not _is_pressing(f)), selection.line)
        if is_first:
            yield from self.small_print(result)
            yield from self._why_first(selection)
        elif self.verbose or lacks_more(result, first):
            yield from self.small_print(result, but=self._small_print(first))

    def _why_first(self, selection: Selection) -> Iterator[str]:
        yield from self.entry(Text("Why this one"), selection.why_first, "cyan")
        larger = selection.next_size_up if self.verbose else None
        if larger:
            message = listed(filter(None, (larger.designation, figures.sizing(larger, self.locale))), ": ")
            yield from self.entry(Text("Next size up"), message, "cyan")

    def _ruled_out(self, selection: Selection) -> Iterator[str]:
        if not selection.rejected or selection.line.unreadable or selection.line.overruled:
            return
        yield click.style(self.locale.translate("Ruled out"), bold=True)
        for family, (reason, *_) in selection.rejected:
            text = self.say(reason.text)
            # With no candidate, the refusals are the answer, so they get their sources.
            if brief.has_source(reason) and (self.verbose or not selection.candidates):
                text += f" [{reason.cite(self.locale)}]"
            yield from self.entry(self.catalog.families[family].name, text)


def _station_lines(display: Display, selection: Selection) -> Iterator[str]:
    say = display.say
    for station in selection.stations:
        yield click.style(say(Text("Station: {{ kind }}", kind=KIND_LABELS[station.kind])), bold=True)
        for result in station.lines:
            place = Text("{{ name }}: {{ text }}", name=role(result, station.lines), text=duty_text(result))
            label = display.about(result.line).say(place)
            tag = " ".join((result.tag or "").split())
            number = click.style(result.designation or result.family, bold=True)
            yield f"  {tag}  {number}  {display.badge(result)}  {label}"
        yield from display.entry(Text("Layout"), station.text, "cyan")
        yield from _station_warnings(display, station, selection)


def _station_warnings(display: Display, station: Station, selection: Selection) -> Iterator[str]:
    """Yield each warning once for a stage, as its last stream has it: that one is set lowest, so is the worst off."""
    alike: dict[object, list[tuple[Line, Finding]]] = {}
    for result in station.lines:
        stage = result.line.station.stage if result.line.station else None
        for warning in result.warnings:
            if warning not in selection.findings:
                key = warning.message if warning.query else (warning.rule, stage)
                alike.setdefault(key, []).append((result.line, warning))
    merged = [(*group[-1], listed(line.tag for line, _ in group)) for group in alike.values()]
    for line, warning, tags in sorted(merged, key=lambda entry: not entry[1].serious):
        message = Text("{{ name }}: {{ text }}", name=tags, text=warning.text)
        yield from display.about(line).finding(warning, line, message)
    if lacking := status.what_to_give(station.lines[-1]):
        yield from display.entry(Text("Missing"), lacking)
