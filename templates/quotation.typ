// The view arrives as JSON data. Its strings are placed as text, and never run.
#let view = json(bytes(sys.inputs.view))
#let words = view.words
#let ink = rgb("#17364f")
#let pale = rgb("#e9eef3")
#let state-fills = (ready: rgb("#d5ebd3"), open: rgb("#ffe9b3"), incomplete: rgb("#ffe9b3"))
#let hair = 0.4pt + luma(175)
#let (page-width, page-height) = if view.paper == "a4" { (210mm, 297mm) } else { (8.5in, 11in) }
#let margin = (x: 14mm, top: 13mm, bottom: 16mm)

// A run with no space in it may break anywhere, so that it never leaves its cell.
#let plain(text, longest: 22) = if text.split().all(word => word.len() < longest) { text } else {
  show regex("\S{" + str(longest) + ",}"): run => run.text.clusters().map(box).join(sym.zws)
  text
}
#let cite(number) = if number != "" { h(0.2em); text(0.78em, fill: luma(80))[\[#number\]] }
#let brief(value, most) = if value.clusters().len() > most { value.clusters().slice(0, most).join() + "…" } else { value }
#let running = state("running", "")

#set document(title: view.title, date: datetime(year: view.date.at(0), month: view.date.at(1), day: view.date.at(2)))
#set text(font: "Source Sans Pro", size: 9.5pt, lang: view.language, ligatures: false)
#show regex(" [%:;»]|« | °[CF]"): found => found.text.replace(" ", "\u{a0}")
#show regex("[SN]?m³?/[hs]"): box
#set par(leading: 0.45em, spacing: 0.7em)
#set page(
  width: page-width, height: page-height, margin: margin,
  foreground: if view.watermark != "" { rotate(-50deg, text(84pt, weight: "bold", fill: luma(0).transparentize(89%), view.watermark)) },
  footer: context text(7.5pt, fill: luma(80), grid(
    columns: (1fr, auto), column-gutter: 1em,
    (view.title, brief(words.reference, 30), running.get()).filter(part => part != "").join(" · "),
    counter(page).display("1 / 1", both: true),
  )),
)

// Cover

#grid(
  columns: (1fr, 1fr), column-gutter: 8mm, align: (left + top, right + top),
  text(24pt, weight: "semibold", fill: ink, view.title),
  { if view.logo { image("logo", width: 55mm, height: 17mm, fit: "contain"); parbreak() }; plain(view.seller, longest: 40) },
)
#line(length: 100%, stroke: 1.2pt + ink)
#table(
  columns: (auto, 1fr), stroke: none, inset: (left: 0pt, right: 1.5em, y: 2.8pt),
  ..view.details.map(row => (text(fill: luma(80), row.label), plain(row.value, longest: 50))).flatten(),
)
#let station-edge = (left: 2pt + ink)
#let station-head(head) = if head == none { () } else {
  // As a header, it stays on the page of the first item below it.
  (table.header(level: 2, repeat: false, table.cell(colspan: view.columns.len(), breakable: false, fill: pale, stroke: station-edge, {
    text(weight: "semibold", plain(head.title))
    linebreak()
    text(8.5pt, head.text)
    if head.drawing != none { image(bytes(head.drawing.svg), format: "svg", width: 100%, alt: head.drawing.caption) }
  })),)
}
#v(3mm)
#table(
  columns: (auto, 27mm, 1fr, ..(auto,) * (view.columns.len() - 3)),
  align: (x, _) => if x < 3 { left } else { right },
  stroke: (_, y) => (bottom: hair), fill: (_, y) => if y == 0 { ink }, inset: 5pt,
  table.header(..view.columns.map(name => text(white, weight: "semibold", name))),
  ..view.items.map(item => station-head(item.station_head) + (
    str(item.number),
    plain(item.tag, longest: 12),
    {
      if item.code != "" { text(weight: "semibold", item.code); linebreak() }
      text(8.5pt, item.description)
      linebreak()
      highlight(fill: state-fills.at(item.state, default: rgb("#f8c9c4")), extent: 1.5pt, text(8.5pt, weight: "semibold", item.status))
      if item.remarks != "" { h(0.6em); text(8.5pt, style: "italic", item.remarks) }
    },
    str(item.quantity),
    ..item.prices.map(cell => cell.text),
  ).enumerate().map(((x, body)) => table.cell(
    breakable: false, ..if x == 0 and item.in_station { (stroke: station-edge) }, body,
  ))).flatten(),
)
#align(right, block(breakable: false, table(
  columns: 2, align: right, stroke: none, inset: (x: 5pt, y: 3.5pt),
  ..view.totals.map(row => (row.label, row.value).map(part =>
    if row.remark != "" { table.cell(fill: pale, text(weight: "bold", part)) } else { part }
  )).flatten(),
)))
#for section in view.notes {
  block(above: 1.4em, sticky: true, text(weight: "semibold", fill: ink, section.title))
  for note in section.notes { par(text(8.5pt, plain(note.text, longest: 50))) }
}

// Spec sheets

#let bar(title) = block(width: 100%, fill: ink, inset: (x: 4pt, y: 0.36em), spacing: 0pt, sticky: true, text(white, weight: "semibold", title))
#let panel(title, body) = block(width: 100%, breakable: false, above: 0pt, below: 0.65em, stroke: hair, { bar(title); body })
#let remark(note) = { plain(note.text, longest: 40); cite(note.source) }
#let row-cells(row) = (
  text(0.8em, fill: luma(100), str(row.number)),
  plain(row.label),
  {
    text(weight: "semibold", plain(row.value))
    if row.remark != "" { [ ]; text(0.92em, style: "italic", "(" + row.remark + ")") }
    cite(row.source)
  },
)

// Rows with a letter for a label, such as dimensions, go two abreast.
#let section(sheet, name) = if name in sheet.sections {
  let part = sheet.sections.at(name)
  let is-short(row) = name == "dimensions" and row.label.clusters().len() < 3
  let rows(columns, chosen) = if chosen.len() > 0 {
    block(spacing: 0pt, table(
      columns: columns, stroke: (x: none, top: none, bottom: hair), inset: (x: 3pt, y: 0.36em),
      fill: (x, _) => if calc.rem(x, 3) < 2 { pale },
      ..chosen.map(row-cells).flatten(),
    ))
  }
  panel(part.title, {
    rows((1.8em, 1fr, 1fr), part.rows.filter(row => not is-short(row)))
    rows((1.7em, 2em, 1fr) * 2, part.rows.filter(is-short))
    for note in part.notes { block(width: 100%, spacing: 0pt, inset: (x: 4pt, y: 0.42em), remark(note)) }
  })
}

#let drawing(sheet, name, captioned: false) = if name in sheet.drawings {
  let drawn = sheet.drawings.at(name)
  panel(drawn.title, block(width: 100%, spacing: 0pt, inset: 3pt, align(center, {
    image(bytes(drawn.svg), format: "svg", width: 29em, alt: drawn.caption)
    if captioned { drawn.caption }
  })))
}
#let abreast(first, second) = block(spacing: 0pt, grid(columns: (1fr, 1fr), column-gutter: 3mm, first, second))

#let front(sheet) = {
  grid(
    columns: (1fr, auto), align: bottom,
    text(1.9em, weight: "semibold", fill: ink, sheet.title), text(1.2em, fill: ink, words.sheet),
  )
  block(above: 0.8em, below: 0.65em, table(
    columns: (auto, 2fr, 3fr, auto), stroke: hair, inset: (x: 4pt, y: 0.4em), fill: (_, y) => if y == 0 { pale },
    ..sheet.identity.map(row => row.label),
    ..sheet.identity.map(row => text(1.1em, weight: "semibold", plain(row.value))),
  ))
  if sheet.code != "" {
    panel(words.code, {
      block(spacing: 0pt, inset: (x: 4pt, y: 0.55em), {
        text(1.5em, weight: "bold", sheet.code)
        h(1em)
        text(0.9em, style: "italic", words.not_a_part_number)
        parbreak()
        sheet.description
      })
      block(spacing: 0pt, table(
        columns: sheet.segments.map(row => calc.max(..row.value.split("\n").map(part => part.len()), 8) * 1fr + 8fr),
        stroke: hair, inset: (x: 3pt, y: 0.33em), fill: (_, y) => if y == 0 { pale },
        ..sheet.segments.map(row => text(weight: "bold", row.label)),
        ..sheet.segments.map(row => text(0.88em, row.value)),
      ))
    })
  }
  if sheet.alerts.len() > 0 {
    block(width: 100%, above: 0pt, below: 0.65em, stroke: 1.4pt + black, fill: rgb("#fff8e6"), inset: 0.5em, {
      text(1.1em, weight: "bold", words.alerts)
      grid(
        columns: (auto, 1fr), column-gutter: 0.8em, row-gutter: 0.55em,
        ..sheet.alerts.map(note => (
          text(weight: "bold", note.label),
          text(weight: if note.is_pressing { "semibold" } else { "regular" }, remark(note)),
        )).flatten(),
      )
    })
  }
  // The schematic goes under the shorter column.
  let count(name, part) = sheet.sections.at(name, default: (:)).at(part, default: ()).len()
  let first = count("duty", "rows") + count("derating", "rows") + count("sizing", "rows") + 1.6 * count("sizing", "notes")
  let goes-first = first < count("build", "rows") + 1.7 * count("set_points", "rows")
  abreast(
    { section(sheet, "duty"); section(sheet, "derating"); section(sheet, "sizing"); if goes-first { drawing(sheet, "schematic") } },
    { section(sheet, "build"); section(sheet, "set_points"); if not goes-first { drawing(sheet, "schematic") } },
  )
}

#let back(sheet) = {
  v(0.65em)
  abreast(
    {
      drawing(sheet, "capacity", captioned: true)
      for name in ("dimensions", "materials", "springs", "spares") { section(sheet, name) }
    },
    {
      drawing(sheet, "ladder")
      for name in ("performance", "approvals", "installation", "notes", "remarks") { section(sheet, name) }
    },
  )
  block(above: 1em, breakable: false, {
    if sheet.sources.len() > 0 { text(weight: "semibold", fill: ink, words.sources) }
    par(text(0.88em, sheet.sources.map(source => [\[#source.source\]~#source.text]).join("; ")))
    text(weight: "semibold", words.confirm)
  })
}

// Each half keeps to its page: a full one is set smaller. Inside a block, the pages are measured in parallel.
#let fitted(body) = block(width: 100%, context {
  let room = page-height - margin.top - margin.bottom - 2mm
  let fits(size) = measure(width: page-width - 2 * margin.x, text(size, body)).height <= room
  let size = (8.8pt, 8.2pt, 7.6pt, 7pt, 6.4pt).find(fits)
  text(if size == none { 5.8pt } else { size }, body)
})

#for sheet in view.sheets {
  pagebreak()
  running.update(sheet.identity.at(0).label + " " + str(sheet.number) + if sheet.tag != "" { " · " + brief(sheet.tag, 40) })
  if sheet.code == "" {
    fitted({ front(sheet); back(sheet) })
  } else {
    fitted(front(sheet))
    pagebreak()
    fitted(back(sheet))
  }
}

#if view.appendix.rows.len() > 0 {
  pagebreak()
  running.update("")
  text(14pt, weight: "semibold", fill: ink, view.appendix.title)
  for row in view.appendix.rows {
    block(above: 1.4em, sticky: true, text(weight: "semibold", row.label))
    par(plain(row.value, longest: 50))
  }
}
