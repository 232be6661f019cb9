"""The flow coefficient of a build, and its capacity at the duty."""

from collections.abc import Iterator

from configurator.documents.quotation.sections.writer import Writer
from configurator.documents.quotation.view import Remark, Row, Section
from configurator.knowledge.capacities.capacity import Capacity
from configurator.knowledge.capacities.reference_gas import reference_gas
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.language.own_units import SIZED_FLOW
from configurator.language.text import Locale, Quantity, Text, TwoWordings, listed
from configurator.model.finding import Source
from configurator.model.result import Result, Sizing
from configurator.sizing.iec_60534 import KV_PER_CV
from configurator.units import OWN_KIND

CHECKERS_DIGITS = 6  # in the seller's review, so that a checker can work the figures again


def derating(writer: Writer, family: Family, result: Result) -> Section:
    """Makes the section on the flow coefficient. It is empty if the family has none for this build."""
    method = family.names.sizing
    facts = family.facts(result.sizing_duty)
    if method is None:
        return Section("")
    try:
        bare = _coefficient(method.base(result.options, facts), method.unit)
    except UNKNOWN:
        return Section("")
    rows = [
        *_coefficient_rows(writer, family, method, result, bare),
        *_related_figures(writer, family, method, result, facts),
    ]
    if not method.unit:
        return Section(writer.say(Text("Flow coefficient")), rows)
    message = Text(
        "Qt is the table's least figure around this duty. A table gives no wide-open flow: "
        "ask the maker for it to size a relief valve."
    )
    for_customer = Text("Qt is the least figure of the maker's table around this duty.")
    return Section(writer.say(Text("Capacity table")), rows, [writer.note(TwoWordings(message, for_customer))])


def _coefficient_rows(
    writer: Writer, family: Family, method: Capacity, result: Result, bare: Quantity
) -> Iterator[Row]:
    """Yields the bare regulator's coefficient, what is left of it after each accessory, and the build's."""
    digits = CHECKERS_DIGITS if writer.is_full else 4
    source = _source(family, method, method.spec.coefficient, result)
    of_this_build = Text("{{ symbol }} of this build", symbol=method.symbol)
    if not result.derating:
        yield writer.row(of_this_build, bare, None, source, digits=digits)
        return
    of_bare_regulator = Text("{{ symbol }} of the bare regulator", symbol=method.symbol)
    yield writer.row(of_bare_regulator, bare, None, source, digits=digits)
    for step in result.derating:
        option = family.options[step.option]
        label = Text("{{ name }}: {{ text }}", name=option.label, text=option.labels[step.value])
        remarks: list[object] = [f"× {writer.say(step.factor)}"]
        # The buyer's list of sources gives no reasons, so the row says that a figure is not the maker's.
        if step.source.origin == "house" and not writer.is_full:
            remarks.append(Text("our estimate"))
        coefficient = _coefficient(step.coefficient, method.unit)
        yield writer.row(label, coefficient, listed(remarks, "; "), step.source, digits=digits)
    yield writer.row(of_this_build, coefficient, digits=digits)


def _related_figures(writer: Writer, family: Family, method: Capacity, result: Result, facts: Facts) -> Iterator[Row]:
    """Yields Cv for a reader in US units, the method's other published figures, and its reference gas."""
    if method.symbol == "Kv" and writer.locale.units == "us":
        yield writer.row("Cv", Quantity(float(method.coefficient(result.options, facts)) / KV_PER_CV), digits=3)
    for name, value in method.published(result.options, facts).items():
        figure_name = getattr(method.spec, name.lower(), name.lower())
        yield writer.row(name, Quantity(value), None, _source(family, method, figure_name, result))
    if reference := method.spec.reference:
        gas = reference_gas(method.spec)
        state = listed((Quantity(gas.density), Quantity(gas.temperature, "temperature")), "; ")
        yield writer.row(Text("Reference gas: relative density, temperature"), state)
        yield writer.row(Text("Maker's unit of flow"), reference.flow)


def _coefficient(value: float, unit: str | None) -> Quantity:
    """A table's figure stays in the maker's unit of flow."""
    return Quantity(value, OWN_KIND + unit) if unit else Quantity(value)


def _source(family: Family, method: Capacity, figure_name: str | None, result: Result) -> Source:
    """Returns the source of the figure of this name. A plain number, a formula or a table has the method's source."""
    figure = family.names.figure(figure_name or "")
    return family.names.source(figure.source_in(result.options) if figure else method.spec.source, result.options)


def capacity(writer: Writer, family: Family, result: Result) -> Section:
    sizing = result.sizing
    title = writer.say(Text("Sizing"))
    if sizing is None or family.spec.sizing is None:
        return Section(title, notes=[writer.note(Text("The capacity was not checked."))])
    source = family.names.source(family.spec.sizing.source, result.options)
    regime = Text("critical flow") if sizing.critical else Text("subcritical flow")
    if sizing.table_unit:
        regime = Text("from the maker's table")
    required = Text("{{ symbol }} required", symbol=sizing.symbol)
    rows = [
        writer.limit_row(Text("Capacity"), Quantity(sizing.capacity, result.flow_kind, "flow_max"), regime, source),
        writer.row(Text("Load"), Quantity(100 * sizing.load, "percent"), digits=3),
        writer.row(required, _coefficient(sizing.required_coefficient, sizing.table_unit), digits=4),
    ]
    if writer.is_full and sizing.printed_formula_coefficient is not None:
        label = Text("{{ symbol }} by the brochure's printed formula", symbol=sizing.symbol)
        rows.append(writer.row(label, Quantity(sizing.printed_formula_coefficient), digits=4))
    if sizing.velocity is not None:
        rows.append(writer.row(Text("Outlet flange velocity"), Quantity(sizing.velocity, "velocity"), digits=3))
    if not writer.is_full:
        return Section(title, [*rows, *_wide_open(writer, result)])
    units = writer.note(Text("Pressures are in bar absolute (Pdg: gauge), and flows are metric."), source)
    return Section(title, rows, [*map(Remark, _working(sizing, writer.locale)), units])


def _wide_open(writer: Writer, result: Result) -> Iterator[Row]:
    """Yields the flow that a relief valve must pass: by volume, and without the accessories' cuts."""
    flow = result.engineering.get("bare_wide_open_flow") or result.engineering.get("wide_open_flow")
    if isinstance(flow, Quantity):
        yield writer.row(Text("Wide-open flow"), flow._replace(like=SIZED_FLOW), Text("at the highest inlet"), digits=4)


def _working(sizing: Sizing, locale: Locale) -> Iterator[str]:
    """Writes out each formula, first in symbols and then in figures."""

    def plain(value: float, digits: int = CHECKERS_DIGITS) -> str:
        text = locale.number(value, digits).replace(locale.group_mark, "")
        return f"({text})" if value < 0 else text

    for step in sizing.working:
        formula = step.formula.replace(".", locale.decimal_mark)
        numbers = {name: plain(value) for name, value in step.figures.items()}
        answer = f"{plain(step.value, 5)} {step.unit}".strip()
        symbols = {name: name for name in step.figures}
        yield f"{step.symbol} = {formula.format_map(symbols)}\n= {formula.format_map(numbers)} = {answer}"
