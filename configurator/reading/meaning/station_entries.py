"""The fields of a station that a line gives in other cells than their own."""

from collections.abc import Iterator, Sequence

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text, keyed, listed
from configurator.model.fields import NO, NONE, YES
from configurator.model.finding import Finding
from configurator.reading.meaning.located_words import blanked, phrases, words_of
from configurator.reading.meaning.prose import sentences_in
from configurator.reading.meaning.statements import EXTERNAL, Statement, find_statements, protective_devices
from configurator.reading.meaning.streams import STREAM_FIELDS, arrangement_in
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.noise import noise_words_of
from configurator.reading.values.safety_codes import named_code
from configurator.reading.values.vocabulary import vocabulary_of

# Their weak headers stand over other things too.
LOOSELY_HEADED = ("streams", "noise_limit", "safety_code")
_AROUND_A_STATEMENT = ("streams", "arranged", "regulator", "supplied", "with", "small_words")


def is_foreign(catalog: Catalog, entry: Entry) -> bool:
    """It stands under such a header, and is no value of that field."""
    if not entry.is_loose or entry.field not in LOOSELY_HEADED or entry.field not in catalog.duty_fields:
        return False
    if entry.field == "streams":
        return arrangement_in(catalog, entry) is None
    if entry.field == "noise_limit":
        return noise_words_of(catalog).read(text_of(entry.cell), entry.unit) is None
    return named_code(catalog, text_of(entry.cell)) is None


def with_devices_by_others(catalog: Catalog, entries: Sequence[Entry]) -> list[Entry]:
    """ "By others" in a device's own cell declines it, and counts as protection elsewhere."""
    devices = protective_devices(catalog)
    theirs = [
        entry
        for entry in entries
        if entry.field in devices
        and entry.cell not in catalog.canonical_words
        and vocabulary_of(catalog).is_word("by_others", text_of(entry.cell))
    ]
    if not theirs or EXTERNAL not in catalog.duty_fields:
        return list(entries)
    read = [entry._replace(cell=NONE) if entry in theirs else entry for entry in entries]
    if all(entry.field != EXTERNAL for entry in entries):
        read.append(Entry(EXTERNAL, str(len({entry.field for entry in theirs})), "", theirs[0].address))
    return read


def stated_in_remarks(
    catalog: Catalog, remarks: Sequence[Entry], said: set[str]
) -> Iterator[tuple[list[Entry], Finding]]:
    """The streams and the declined devices that a remark states outright, where the line has not `said` them.

    Each comes with a note that says how it was read. All else in a remark is asked about.
    """
    for remark in remarks:
        text = text_of(remark.cell)
        statements = _outright(catalog, text)
        fields = _merged(statements)
        may_be_applied = {*STREAM_FIELDS, EXTERNAL, *protective_devices(catalog)}
        fields = {name: value for name, value in fields.items() if name in may_be_applied}
        if not said.isdisjoint(STREAM_FIELDS):
            fields = {name: value for name, value in fields.items() if name not in STREAM_FIELDS}
        if said & fields.keys() & protective_devices(catalog):
            fields.pop(EXTERNAL, None)  # the line may fit the very device
        if fields := {name: value for name, value in fields.items() if name not in said}:
            said = said | fields.keys()
            pairs = listed(_pair(catalog, name, value) for name, value in fields.items())
            message = Text("“{{ text }}” is read as {{ fields }}.", text=cited(text), fields=pairs)
            cells = (remark.address,) if remark.address else ()
            entries = [Entry(name, value, "", remark.address) for name, value in fields.items()]
            yield entries, Finding("remark-applied", "note", tuple(fields), message, cells=cells)


def _outright(catalog: Catalog, text: str) -> list[Statement]:
    """Those of the sentences that say nothing else, unless another sentence casts doubt."""
    if not find_statements(catalog, text):
        return []
    words, found = vocabulary_of(catalog).words, list[Statement]()
    for sentence in sentences_in(text):
        statements = find_statements(catalog, sentence)
        rest = blanked(sentence, [statement.span for statement in statements], ",")
        if "?" in rest or any(any(phrases(rest, words[kind])) for kind in ("doubt", "pending")):
            return []
        for kind in _AROUND_A_STATEMENT:
            rest = blanked(rest, [span for span, _ in phrases(rest, words[kind])], ",")
        found += () if words_of(rest) else statements
    return found


def _merged(statements: Sequence[Statement]) -> dict[str, str]:
    """Empty if one is unclear, or two differ. Devices by others add up."""
    pairs = [pair for statement in statements for pair in statement.fields.items() if pair[0] != EXTERNAL]
    fields = dict(pairs)
    if any(fields[name] != value for name, value in pairs) or not all(each.fields for each in statements):
        return {}
    theirs = {name for each in statements if EXTERNAL in each.fields for name in each.fields} - {EXTERNAL}
    return fields | ({EXTERNAL: str(len(theirs))} if theirs else {})


def _pair(catalog: Catalog, name: str, value: object) -> Text:
    shown = Text(str(value)) if value in (YES, NO, NONE) else str(value)
    return keyed(f"{name}={value}", Text("{{ name }}: {{ text }}", name=catalog.labels[name], text=shown))
