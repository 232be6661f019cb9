"""Writes known lines as customers would, in seeded layouts, languages and formats. It never asks the reader."""

import csv
import html
import io
import json
import zipfile
from dataclasses import dataclass, field
from email.message import EmailMessage

import typst
import xlsxwriter
import xlwt

WORDS = {
    "tag": "Tag No.|Repère|Sigla|Etiqueta|Messstelle",
    "quantity": "Qty|Quantité|Quantità|Cantidad|Anzahl",
    "family": "Model|Modèle|Modello|Modelo|Baureihe",
    "size": "Body size|Diamètre|Diametro|Tamaño|Nennweite",
    "connection": "Rating|Classe|Attacchi|Bridas|Druckstufe",
    "slam_shut": "Slam shut|Clapet de sécurité|Valvola di blocco|Válvula de bloqueo|SAV",
    "medium": "Fluid|Fluide|Fluido|Fluido|Medium",
    "inlet": "Inlet pressure|Pression amont|Pressione di ingresso|Presión de entrada|Eingangsdruck",
    "outlet": "Outlet pressure|Pression aval|Pressione di uscita|Presión de salida|Ausgangsdruck",
    "flow": "Flow rate|Débit|Portata|Caudal|Durchfluss",
    "case": "Case|Cas|Caso|Caso|Lastfall",
    "unit": "Units|Unité|Unità|Unidad|Einheit",
    "drawing": "Drawing No.|Plan|Disegno|Plano|Zeichnung",
    "project": "Project|Affaire|Commessa|Proyecto|Projekt",
    "title": "Request for quotation|Demande de prix|Richiesta di offerta|Solicitud de oferta|Anfrage",
    "total": "Total|Total|Totale|Total|Summe",
    "yes": "Yes|Oui|Sì|Sí|Ja",
    "none": "No|Non|No|No|Nein",
    "natural-gas": "Natural gas|Gaz naturel|Gas naturale|Gas natural|Erdgas",
    "nitrogen": "Nitrogen|Azote|Azoto|Nitrógeno|Stickstoff",
    "summer": "Summer|Été|Estate|Verano|Sommer",
    "winter": "Winter|Hiver|Inverno|Invierno|Winter",
    "ditto": "ditto|idem|idem|ídem|dito",
    "deleted": "Deleted|Annulé|Annullato|Anulado|Gestrichen",
    "status": "Status|Statut|Stato|Estado|Status",
}
FAMILIES = {"terval-ap": "Terval/AP", "type-956": "Type 956", "dixi-ap": "Dixi AP"}
SIZES = {"DN25": ['1"', "DN 25", "25"], "DN50": ['2"', "DN50", "50 mm"], "DN80": ["3 in", "DN80", "NPS 3"]}
RATINGS = {"ANSI300": ["300#", "ANSI 300", "CL300"], "ANSI600": ["600 lb", "Class 600", "ASME 600"]}
UNITS = {"inlet": {"barg": 1, "kPa": 100}, "outlet": {"barg": 1, "mbar": 1000}, "flow": {"Sm3/h": 1, "Sm³/d": 24}}
FORMATS = ("csv", "tsv", "xlsx", "xls", "html", "xml", "docx", "eml", "pdf")
HARDWARE = ("quantity", "family", "size", "connection", "slam_shut")


@dataclass
class Known:
    tag: str
    quantity: int
    family: str
    size: str
    connection: str
    slam_shut: str
    medium: str
    cases: list  # each with its inlet, outlet and flow

    def outline(self):
        choices = {"size": self.size, "connection": self.connection, "slam_shut": self.slam_shut}
        return self.tag, self.quantity, self.family, choices, self.medium, self.cases


@dataclass
class Written:
    """`struck` is the rows that are struck out, and `merges` runs of one column."""

    lines: list
    rows: list = field(default_factory=list)
    struck: set = field(default_factory=set)
    merges: list = field(default_factory=list)


def known_lines(chance, count, with_cases):
    medium = chance.choice(["natural-gas", "nitrogen", None])

    def line(number):
        outlet, inlets = chance.choice([2, 4, 8]), chance.sample(range(12, 45), 2)
        cases = [
            {"inlet": inlet, "outlet": outlet, "flow": chance.randrange(100, 900, 10)}
            for inlet in inlets[: 1 + with_cases]
        ]
        family = chance.choice(list(FAMILIES))
        size = "DN25" if family == "dixi-ap" else chance.choice(list(SIZES))
        fluid = medium or chance.choice(["natural-gas", "nitrogen"])
        rating, slam_shut = chance.choice(list(RATINGS)), chance.choice(["yes", "none"])
        return Known(f"PCV-{100 + number}", chance.randint(1, 9), family, size, rating, slam_shut, fluid, cases)

    return [line(number) for number in range(count)]


class Writer:
    def __init__(self, chance, kind):
        self.chance, self.kind = chance, kind
        language = chance.randrange(5)
        self.words = {name: texts.split("|")[language] for name, texts in WORDS.items()}
        self.with_cases = chance.random() < 0.35
        self.out = Written(known_lines(chance, chance.randint(1, 4), self.with_cases))
        self.has_marks = kind in ("xlsx", "html", "docx")
        self.is_fluid_shared = len({line.medium for line in self.out.lines}) == 1 and chance.random() < 0.5
        self.new_units()

    def new_units(self):
        self.units = {name: self.chance.choice(list(units)) for name, units in UNITS.items()}

    def value(self, line, name, case=0):
        if name in UNITS:
            return line.cases[case][name] * UNITS[name][self.units[name]]
        if name == "drawing":
            return f"D-{line.tag[-3:]}-A"
        value = getattr(line, name)
        spellings = {"family": [FAMILIES.get(value)], "size": SIZES.get(value), "connection": RATINGS.get(value)}
        if name in spellings:
            return spellings[name][hash_of(line.tag) % len(spellings[name])]
        return self.words.get(value, value)

    def write(self):
        chance, words, rows = self.chance, self.words, self.out.rows
        fields = [*HARDWARE, *UNITS, *([] if self.is_fluid_shared else ["medium"]), *["drawing"] * chance.randint(0, 1)]
        chance.shuffle(fields)
        layout = chance.choice([self.table, self.table, self.columns, self.forms])
        rows += [[words["title"]]] * chance.randint(0, 1) + [[f"{words['project']}:", "North"]] * chance.randint(0, 1)
        fluid = [f"{words['medium']}:", words[self.out.lines[0].medium]]
        if layout != self.table and self.is_fluid_shared:
            fields.append("medium")
        is_below = chance.random() < 0.3
        if layout == self.table and self.is_fluid_shared and not is_below:
            rows.append(chance.choice([fluid, [" ".join(fluid)]]))
        rows += [[]] * chance.randint(0, 1) * bool(rows)
        layout(fields)
        if layout == self.table and self.is_fluid_shared and is_below:
            rows += [[], fluid]
        return self.out

    def table(self, fields):
        chance, words, out = self.chance, self.words, self.out
        fields = ["tag", *["case"] * self.with_cases, *fields, *["status"] * chance.randint(0, 1)]
        units_in = chance.choice(["header", "row", "cell"])
        with_unit = [
            f"{words[n]} ({self.units[n]})" if n in UNITS and units_in == "header" else words[n] for n in fields
        ]
        out.rows.append(with_unit)
        repeats = chance.choice(["each", "first", "merged" if self.has_marks else "first"])
        for at, line in enumerate(out.lines):
            if units_in == "row" and (at == 0 or chance.random() < 0.4):
                self.new_units()
                out.rows.append([self.units.get(name) for name in fields])
            for case in range(len(line.cases)):
                out.rows.append([self.cell(line, name, case, units_in, case and repeats != "each") for name in fields])
            if self.with_cases and repeats == "merged":
                out.merges += [(len(out.rows) - 2, c) for c, name in enumerate(fields) if name in ("tag", *HARDWARE)]
            if at and not self.with_cases and line.family == out.lines[at - 1].family and chance.random() < 0.5:
                out.rows[-1][fields.index("family")] = words["ditto"]
        if chance.random() < 0.4 and ("status" in fields or self.has_marks):
            gone = known_lines(chance, 9, False)[-1]
            out.rows.append([self.cell(gone, name, 0, units_in, False) for name in fields])
            if "status" in fields:
                out.rows[-1][-1] = words["deleted"]
            else:
                out.struck.add(len(out.rows) - 1)
        elif chance.random() < 0.4:
            total = sum(line.quantity for line in out.lines)
            out.rows.append([words["total"], *(total if name == "quantity" else None for name in fields[1:])])

    def cell(self, line, name, case, units_in, is_repeated):
        if name in ("case", "status"):
            return self.words[("summer", "winter")[case]] if name == "case" else None
        if name in UNITS:
            figure = self.value(line, name, case)
            return f"{figure} {self.units[name]}" if units_in == "cell" else figure
        return None if is_repeated else self.value(line, name)

    def columns(self, fields, lines=None):
        """A column for each tag, or for each of its cases."""
        lines, words, span = lines or self.out.lines, self.words, 1 + self.with_cases
        has_unit_column = self.chance.random() < 0.5
        lead = [None] * has_unit_column
        for name in ["tag", *(name for name in fields if name not in UNITS)]:
            values = (self.value(line, name) if case == 0 else None for line in lines for case in range(span))
            self.out.rows.append([words[name], *lead, *values])
        if self.with_cases:
            self.out.rows.append(
                [None, *[words["unit"]] * has_unit_column, *[words["summer"], words["winter"]] * len(lines)]
            )
        for name in (name for name in fields if name in UNITS):
            label = [words[name], self.units[name]] if has_unit_column else [f"{words[name]} [{self.units[name]}]"]
            self.out.rows.append([*label, *(self.value(line, name, case) for line in lines for case in range(span))])

    def forms(self, fields):
        """One below the other, each in one or two blocks."""
        chance, words = self.chance, self.words
        blocks, is_numbered = chance.randint(1, 2), chance.random() < 0.5
        names = ["tag", *fields]
        height = -(-len(names) // blocks)
        for line in self.out.lines:
            if self.with_cases:
                self.columns(fields, [line])
            else:
                entries = [
                    [*[at] * is_numbered, words[name], self.value(line, name), self.units.get(name)]
                    for at, name in enumerate(names, 1)
                ]
                self.out.rows += [[cell for entry in entries[at::height] for cell in entry] for at in range(height)]
            self.out.rows.append([])


def hash_of(text):
    return sum(text.encode())


def texts(row):
    return ["" if cell is None else str(cell) for cell in row]


def as_delimited(written, separator):
    stream = io.StringIO()
    width = max(map(len, written.rows))
    csv.writer(stream, delimiter=separator).writerows(texts(row) + [""] * (width - len(row)) for row in written.rows)
    return stream.getvalue().encode()


def as_xlsx(written):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet, struck = book.add_worksheet(), book.add_format({"font_strikeout": True})
        for top, column in written.merges:
            sheet.merge_range(top, column, top + 1, column, "")
        for at, row in enumerate(written.rows):
            for column, cell in enumerate(row):
                if cell is not None:
                    sheet.write(at, column, cell, struck if at in written.struck else None)
    return stream.getvalue()


def as_xls(written):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("S")
    for at, row in enumerate(written.rows):
        for column, cell in enumerate(row):
            sheet.write(at, column, cell)
    book.save(stream)
    return stream.getvalue()


def as_html(written):
    def cell(at, column, text):
        if (at - 1, column) in written.merges:
            return ""
        shown = f"<s>{html.escape(text)}</s>" if at in written.struck else html.escape(text)
        return f"<td rowspan={1 + ((at, column) in written.merges)}>{shown}</td>"

    rows = ("".join(cell(at, *each) for each in enumerate(texts(row))) for at, row in enumerate(written.rows))
    return f"<html><meta charset=utf-8><table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>".encode()


def as_xml(written):
    def cell(column, value):
        kind = "String" if isinstance(value, str) else "Number"
        return f'<Cell ss:Index="{column}"><Data ss:Type="{kind}">{html.escape(str(value))}</Data></Cell>'

    rows = ("".join(cell(*each) for each in enumerate(row, 1) if each[1] is not None) for row in written.rows)
    space = "urn:schemas-microsoft-com:office:spreadsheet"
    table = "".join(f"<Row>{row}</Row>" for row in rows)
    sheet = f'<Worksheet ss:Name="S"><Table>{table}</Table></Worksheet>'
    return f'<?xml version="1.0"?><Workbook xmlns="{space}" xmlns:ss="{space}">{sheet}</Workbook>'.encode()


def as_docx(written):
    def cell(at, column, text):
        merge = '<w:vMerge w:val="restart"/>' * ((at, column) in written.merges)
        merge += "<w:vMerge/>" * ((at - 1, column) in written.merges)
        run = f"<w:r><w:rPr>{'<w:strike/>' * (at in written.struck)}</w:rPr><w:t>{html.escape(text)}</w:t></w:r>"
        return f"<w:tc><w:tcPr>{merge}</w:tcPr><w:p>{run}</w:p></w:tc>"

    rows = ("".join(cell(at, *each) for each in enumerate(texts(row) or [""])) for at, row in enumerate(written.rows))
    body = f"<w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in rows)}</w:tbl><w:p><w:r><w:t>Regards</w:t></w:r></w:p>"
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as package:
        kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/officeDocument"
        main = f'<Relationship Id="a" Type="{kind}" Target="word/document.xml"/>'
        links = "http://schemas.openxmlformats.org/package/2006/relationships"
        package.writestr("_rels/.rels", f'<Relationships xmlns="{links}">{main}</Relationships>')
        space = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
        package.writestr("word/document.xml", f'<w:document xmlns:w="{space}"><w:body>{body}</w:body></w:document>')
    return stream.getvalue()


def as_eml(written):
    mail = EmailMessage()
    mail["From"], mail["To"], mail["Subject"] = "buyer@example.com", "sales@example.org", "RFQ 114"
    mail.set_content("Hello,\n\nPlease quote the attached items.\n\nKind regards,\nPurchasing")
    mail.add_attachment(as_xlsx(written), maintype="application", subtype="octet-stream", filename="rfq.xlsx")
    return mail.as_bytes()


def as_pdf(written):
    width = max(map(len, written.rows))
    cells = ", ".join(
        json.dumps(text, ensure_ascii=False) for row in written.rows for text in texts(row) + [""] * (width - len(row))
    )
    return typst.compile(f"#set page(width: auto, height: auto)\n#table(columns: {width}, {cells})".encode())


def as_file(written, kind):
    if kind in ("csv", "tsv"):
        return as_delimited(written, "\t" if kind == "tsv" else ",;"[len(written.rows) % 2])
    writers = {"xlsx": as_xlsx, "xls": as_xls, "html": as_html, "xml": as_xml, "docx": as_docx, "eml": as_eml}
    return writers.get(kind, as_pdf)(written)
