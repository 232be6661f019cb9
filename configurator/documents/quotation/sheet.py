"""Preparing one spec sheet."""

from collections.abc import Iterator
from functools import partial

from configurator.documents.cases import GOVERNING, case_summaries
from configurator.documents.quotation import drawings
from configurator.documents.quotation.alerts import alerts
from configurator.documents.quotation.view import Remark, Row, Section, Sheet
from configurator.documents.templates import Templates
from configurator.knowledge.family import Family
from configurator.knowledge.schema import SheetSection
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model.fields import DUTY_FIELDS, SPAN_FIELDS, is_fitted
from configurator.model.finding import Source
from configurator.model.result import Sizing
from configurator.ordering.codes import spell_out
from configurator.ordering.description import TEMPLATE, describe
from configurator.quoting.quotation import Item, Quotation
from configurator.units import Range

NOT_PUBLISHED = Text("not published")
ASSUMED = Text("assumed")
MARKS = {"chosen": Text("our choice"), "forced": Text("required by the rules")}
PUBLISHED: dict[SheetSection, Text] = {
    "dimensions": Text("Dimensions and weight"),
    "materials": Text("Materials"),
    "performance": Text("Performance"),
    "approvals": Text("Approvals"),
    "springs": Text("Spring tables"),
    "spares": Text("Spare parts"),
    "installation": Text("Installation"),
}
SECTION_ORDER = (
    *("duty", "derating", "sizing", "build", "set_points", "dimensions", "materials", "springs", "spares"),
    *("performance", "approvals", "installation", "notes", "remarks"),
)
# Longer text goes to the appendix, so that a sheet keeps to two pages.
ROOM = {"tag": 90, "service": 160, "notes": 500, "carried": 500}
CARRIED = Text("Customer's data")
CHECKERS_DIGITS = 6


class SheetMaker:
    def __init__(self, quotation: Quotation, item: Item, templates: Templates) -> None:
        self.catalog, self.item, self.result = quotation.catalog, item, item.result
        self.locale, self.templates = quotation.locale(item), templates
        self.quotation = quotation
        self.say = self.locale.say
        self.overflow: list[Row] = []
        self._sources: dict[str, int] = {}

    def cite(self, *sources: Source) -> str:
        cited = (self.say(source.citation) for source in sources if source.origin != "input")
        return ",".join(dict.fromkeys(str(self._sources.setdefault(text, len(self._sources) + 1)) for text in cited))

    def row(self, label: object, value: object, remark: object = None, *sources: Source, digits: int = 5) -> Row:
        row = Row(self.say(label), self.say(value, digits), self.say(remark), self.cite(*sources))
        if isinstance(value, Quantity) and not isinstance(value.value, Range):
            row.unit = self.locale.unit(value.kind)
            row.figure = float(Locale().number(self.locale.convert(value.value, value.kind), digits).replace(",", ""))
        return row

    def own_text(self, name: str, number: int) -> str:
        line = self.result.line
        if name == "carried":
            pairs = (Text("{{ name }}: {{ text }}", name=header, text=text) for header, text in line.carried.items())
            label, text = CARRIED, self.say(listed(pairs, "; "))
        else:
            label, text = self.catalog.labels[name], getattr(line, name) or ""
        if len(text) <= ROOM[name] and text.count("\n") <= 4:
            return text
        self.overflow.append(Row(f"{number} · {self.say(label)}", text))
        return self.locale.translate(
            "{{ text }}… (in full in the appendix)", text=" ".join(text[: ROOM[name] // 2].split())
        )

    def make(self, number: int) -> Sheet:
        result = self.result
        family = self.catalog.families.get(result.family or "")
        tag, service, *notes = (self.own_text(name, number) for name in ROOM)
        identity = [
            Row(self.say(Text("Item")), str(number)),
            Row(self.say(Text("Tag")), tag or "–"),
            Row(self.say(Text("Service")), service or "–"),
            Row(self.say(Text("Quantity")), self.say(result.line.quantity)),
        ]
        title = " ".join(filter(None, (family.spec.maker, family.name))) if family else self.say(Text("Regulator"))
        sheet = Sheet(number, tag, title, identity)
        sheet.alerts = list(alerts(self.quotation, number, self.cite))
        sheet.sections = {"duty": self._duty(), "build": self._build(family)}
        if family and result.code:
            self._add_product(sheet, family)
        remarks = [
            Remark(self.say(f.text), self.cite(*f.sources))
            for f in result.findings
            if f.severity == "note" and not f.rule.endswith("-assumed")
        ]
        sheet.sections["notes"] = Section(self.say(Text("Engineering notes")), notes=remarks)
        sheet.sections["remarks"] = Section(self.say(Text("Notes")), notes=[Remark(text) for text in notes if text])
        in_order = ((name, sheet.sections.get(name)) for name in SECTION_ORDER)
        sheet.sections = {name: part for name, part in in_order if part and (part.rows or part.notes)}
        for at, row in enumerate((row for section in sheet.sections.values() for row in section.rows), 1):
            row.number = at
        sheet.sources = [Remark(text, str(at)) for text, at in self._sources.items()]
        return sheet

    def _add_product(self, sheet: Sheet, family: Family) -> None:
        result, locale = self.result, self.locale
        sheet.code = result.code or ""
        sheet.description = describe(family, result.options, locale, partial(self.templates.render, TEMPLATE))
        sheet.segments = [
            Row(
                text,
                "\n".join(
                    self.say(Text("{{ name }}: {{ text }}", name=name, text=value) if value else name)
                    for name, value in meaning
                ),
            )
            for text, meaning in spell_out(family, result.options)
        ]
        sheet.sections |= {
            "derating": self._derating(family),
            "sizing": self._sizing(family),
            "set_points": self._set_points(family),
        }
        sheet.sections |= {name: self._published(family, name) for name in PUBLISHED}
        drawn = {
            "capacity": drawings.capacity_plot(family, result, locale, self.templates),
            "ladder": drawings.ladder(result, locale, self.templates),
            "schematic": drawings.schematic(family, result, locale, self.templates),
        }
        sheet.drawings = {name: drawing for name, drawing in drawn.items() if drawing}

    def _duty(self) -> Section:
        result, rows = self.result, []
        known = {**result.assumed, **result.duty}
        set_points = {point.field for point in result.set_points} - {"outlet"}
        for name, field in DUTY_FIELDS.items():
            if name not in known or name in set_points:
                continue
            value, label, (span, _, end) = known[name], field.label, name.rpartition("_")
            shown: object = self.catalog.value_label(name, value) if isinstance(value, str) else value
            if isinstance(value, float):
                shown = Quantity(value, result.kind_of(name))
                if span in SPAN_FIELDS and known.get(f"{span}_min") == known.get(f"{span}_max"):
                    if end == "max":
                        continue
                    label = SPAN_FIELDS[span]
            rows.append(self.row(label, shown, ASSUMED if name in result.assumed else None))
        for case in case_summaries(result):
            label = Text("{{ name }}: {{ text }}", name=case.name or Text("Case"), text=case.duty)
            sizing = case.sizing if case.sizing.items else Text("not sized")
            rows.append(self.row(label, sizing, GOVERNING if case.governing else None))
        return Section(self.say(Text("Process data")), rows)

    def _build(self, family: Family | None) -> Section:
        marks = self.item.marks
        rows = [self.row(Text("Family"), family.name, MARKS.get(marks.get("family", "")))] if family else []
        for name, value in self.result.options.items():
            option = family.options.get(name) if family else None
            if is_fitted(value) or self.catalog.spec.options[name].protective:
                label = (
                    option.labels[value] if option and value in option.values else self.catalog.value_label(name, value)
                )
                remarks = filter(None, (option and option.meaning(value), MARKS.get(marks.get(name, ""))))
                rows.append(self.row(self.catalog.labels[name], label, listed(remarks, "; ")))
        return Section(self.say(Text("Configuration")), rows)

    def _derating(self, family: Family) -> Section:
        method, result = family.names.sizing, self.result
        base = (
            family.figure(method.spec.coefficient, result.options, family.facts(result.line.duty)) if method else None
        )
        if method is None or base is None:
            return Section("")
        symbol = method.method.symbol
        rows = [
            self.row(
                Text("{{ symbol }} of the bare regulator", symbol=symbol),
                base[0],
                None,
                base[1],
                digits=CHECKERS_DIGITS,
            )
        ]
        for step in result.derating:
            option, factor = family.options[step.option], f"× {self.say(step.factor)}"
            label = Text("{{ name }}: {{ text }}", name=option.label, text=option.labels[step.value])
            rows.append(self.row(label, Quantity(step.coefficient), factor, step.source, digits=CHECKERS_DIGITS))
        coefficient = Quantity(result.derating[-1].coefficient) if result.derating else base[0]
        rows.append(self.row(Text("{{ symbol }} of this build", symbol=symbol), coefficient, digits=CHECKERS_DIGITS))
        return Section(self.say(Text("Flow coefficient")), rows)

    def _sizing(self, family: Family) -> Section:
        sizing, result, title = self.result.sizing, self.result, self.say(Text("Sizing"))
        if sizing is None or family.spec.sizing is None:
            return Section(title, notes=[Remark(self.say(Text("The capacity was not checked.")))])
        rows = [
            self.row(
                Text("Capacity"),
                Quantity(sizing.capacity, result.flow_kind),
                Text("critical flow") if sizing.critical else Text("subcritical flow"),
            ),
            self.row(Text("Load"), Quantity(100 * sizing.load, "percent"), digits=3),
            self.row(
                Text("{{ symbol }} required", symbol=sizing.symbol), Quantity(sizing.required_coefficient), digits=4
            ),
        ]
        if sizing.printed_formula_coefficient is not None:
            label = Text("{{ symbol }} by the brochure's printed formula", symbol=sizing.symbol)
            rows.append(self.row(label, Quantity(sizing.printed_formula_coefficient), digits=4))
        if sizing.velocity is not None:
            rows.append(self.row(Text("Outlet flange velocity"), Quantity(sizing.velocity, "velocity"), digits=4))
        source = self.cite(family.names.source(family.spec.sizing.source, result.options))
        notes = [Remark(text) for text in self._working(sizing)]
        if case := result.governing_case:
            told = Text("The sizing is that of the governing case: {{ name }}.", name=case.name)
            notes.insert(0, Remark(self.say(told)))
        notes.append(
            Remark(self.say(Text("Pressures are in bar absolute (Pdg: gauge), and flows are metric.")), source)
        )
        return Section(title, rows, notes)

    def _working(self, sizing: Sizing) -> Iterator[str]:
        """Each formula in symbols and then in figures."""
        for step in sizing.working:
            figures = step.figures
            formula = step.formula.replace(".", self.locale.decimal_mark)
            numbers = {name: self._plain(value) for name, value in figures.items()}
            answer = f"{self._plain(step.value, 5)} {step.unit}".strip()
            symbols = {name: name for name in figures}
            yield f"{step.symbol} = {formula.format_map(symbols)}\n= {formula.format_map(numbers)} = {answer}"

    def _plain(self, value: float, digits: int = CHECKERS_DIGITS) -> str:
        text = self.locale.number(value, digits).replace(self.locale.group_mark, "")
        return f"({text})" if value < 0 else text

    def _set_points(self, family: Family) -> Section:
        rows, ladder = [], family.names.source(family.ladder.source, {})
        for point in self.result.set_points:
            span = Quantity(point.device_range, "pressure") if point.device_range else NOT_PUBLISHED
            remarks = [*([Text("proposed")] if point.proposed else []), Text("range {{ range }}", range=span)]
            value = Text("not given") if point.value is None else Quantity(point.value, "pressure")
            rows.append(
                self.row(
                    DUTY_FIELDS[point.field].label, value, listed(remarks, "; "), *([ladder] if point.proposed else [])
                )
            )
        return Section(self.say(Text("Set points")), rows)

    def _published(self, family: Family, name: SheetSection) -> Section:
        section, facts = Section(self.say(PUBLISHED[name])), family.facts(self.result.line.duty)
        if name == "dimensions":
            for label, figure in ((Text("Face to face"), "face_to_face"), (Text("Weight"), "weight")):
                value, *source = family.figure(figure, self.result.options, facts) or (NOT_PUBLISHED,)
                section.rows.append(self.row(label, value, None, *source, digits=4))
        for fact in family.sheet_facts(name, self.result.options, facts):
            if fact.label is None:
                section.notes.append(Remark(self.say(fact.value), self.cite(fact.source)))
            else:
                section.rows.append(self.row(fact.label, fact.value, None, fact.source, digits=4))
        if name in ("approvals", "materials") and not section.rows and not section.notes:
            section.notes.append(Remark(self.say(Text("None is published."))))
        return section
