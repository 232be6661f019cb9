// The view arrives as JSON data. Its strings are placed as text, and never run.
#let view = json(bytes(sys.inputs.view))
#let words = view.words
#let ink = rgb("#17364f")
#let pale = rgb("#e9eef3")
#let state-fills = (ready: rgb("#d5ebd3"), open: rgb("#ffe9b3"), incomplete: rgb("#ffe9b3"))
#let amber = rgb("#fff8e6")
#let hair = 0.4pt + luma(175)
#let (page-width, page-height) = if view.paper == "a4" { (210mm, 297mm) } else { (8.5in, 11in) }
#let margin = (x: 14mm, top: 13mm, bottom: 16mm)

// A part number may be longer than its column, with nowhere to break.
#let breakable(number) = number.replace(regex("[^\\s-]{28}"), run => run.text + "\u{200b}")

// A run with no space in it may break anywhere, so that it never leaves its cell.
// In a box, a long word goes to the next line whole if it fits there.
#let plain(text, longest: 22) = if text.split().all(word => word.len() < longest) { text } else {
  show regex("\S{" + str(longest) + ",}"): run => {
    let letters = run.text.clusters().map(box).join(sym.zws)
    if longest >= 22 and run.text.match(regex("^\\p{P}*\\p{L}{1,40}\\p{P}*$")) != none { box(letters) } else { letters }
  }
  text
}
#let cite(number) = if number != "" { sym.space.nobreak; text(0.78em, fill: luma(80))[\[#number\]] }
#let brief(value, most) = if value.clusters().len() > most { value.clusters().slice(0, most).join() + "…" } else { value }
#let running = state("running", "")

#set document(title: view.title, date: datetime(year: view.date.at(0), month: view.date.at(1), day: view.date.at(2)))
#set text(font: "Source Sans Pro", size: 9.5pt, lang: view.language, ligatures: false)
#show regex(" [%:;»]|« | °[CF]|\\bEN \\d|\\d (m?bar|psi|[kM]Pa|mm\\b|kg\\b|kW\\b|m/s)"): found => found.text.replace(" ", "\u{a0}")
#show regex("[SN]?m³?/[hs]"): box
#set par(leading: 0.45em, spacing: 0.7em)
#set page(
  width: page-width, height: page-height, margin: margin,
  foreground: if view.watermark != "" { rotate(-50deg, text(84pt, weight: "bold", fill: luma(0).transparentize(92%), view.watermark)) },
  footer: context text(7.5pt, fill: luma(80), grid(
    columns: (1fr, auto), column-gutter: 1em,
    (view.footer, running.get()).filter(part => part != "").join(" · "),
    words.page.replace("#n", str(counter(page).get().first())).replace("#m", str(counter(page).final().first())),
  )),
)

// Short columns take what they need, and the others share the rest by the length of their texts.
#let tabled(part, inset: (x: 3pt, y: 0.36em), head-fill: pale, head-ink: black) = block(spacing: 0pt, table(
  columns: if part.has_labels { (if part.head.len() > 4 { 1.8fr } else { 1.6fr }, ..(1fr,) * (part.head.len() - 1)) } else {
    let longest = calc.max(..part.lengths)
    part.lengths.enumerate().map(((x, length)) => if length <= 18 and length < longest { auto } else if x < part.head.len() - 2 and part.head.at(x) == words.items { 35mm } else { calc.sqrt(calc.min(length, 200)) * 1fr })
  },
  stroke: (x: none, top: none, bottom: hair), inset: inset,
  table.header(..part.head.map(name => table.cell(fill: head-fill, text(head-ink, weight: "semibold", plain(name))))),
  ..part.lines.map(line => line.cells.enumerate().map(((x, body)) => table.cell(
    breakable: line.text.len() > 1000,
    fill: if line.is_pressing { amber } else if part.has_labels and x == 0 { pale },
    ..if line.is_pressing and x == 0 { (stroke: (left: 2pt + black)) },
    {
      set text(weight: "semibold") if (if part.has_labels { x > 0 } else { x == 0 and line.is_pressing })
      body.split("\n").map(plain).join(parbreak())
      if x == line.cells.len() - 1 { cite(line.source) }
    },
  ))).flatten(),
))

// Cover

#let logo() = context {
  let natural = measure(image("logo"))
  if natural.width / natural.height > 55 / 17 { image("logo", width: 55mm) } else { image("logo", height: 17mm) }
}
#grid(
  columns: (1fr, 1fr), column-gutter: 8mm, align: (left + top, right + top),
  text(24pt, weight: "semibold", fill: ink, view.title),
  { if view.logo { logo(); parbreak() }; plain(view.seller, longest: 40) },
)
#line(length: 100%, stroke: 1.2pt + ink)
#let details(rows) = table(
  columns: (auto, 1fr), stroke: none, inset: (left: 0pt, right: 1.5em, y: 2.8pt),
  ..rows.map(row => (text(fill: luma(80), row.label), plain(row.value, longest: 30))).flatten(),
)
#if view.details.len() < 5 { details(view.details) } else {
  grid(columns: (4fr, 3fr), ..view.details.chunks(calc.ceil(view.details.len() / 2)).map(details))
}
#let noted(section) = {
  let title = text(9.5pt, weight: "semibold", fill: ink, section.title)
  set text(8.5pt)
  let body = {
    for part in section.tables { block(above: 0.7em, tabled(part, inset: 4pt, head-fill: ink, head-ink: white)) }
    for row in section.plain_rows { par[#text(fill: luma(80), plain(row.label))#h(1em)#plain(row.value, longest: 50)] }
    for note in section.plain_notes { par(plain(note.text, longest: 50)) }
  }
  let told = section.notes.map(note => note.text + "\n").sum(default: "")
  if section.columns.len() == 0 and section.rows.len() == 0 and told.len() < 1200 and told.split("\n").len() < 15 {
    // Short terms stand beside their title, and the last of them stay with the signatures.
    let is-signed = section == view.notes.last() and view.signature.len() > 0
    block(above: 1.3em, breakable: false, sticky: is-signed, grid(columns: (37mm, 1fr), column-gutter: 2mm, title, body))
  } else {
    block(above: 1.6em, sticky: true, title)
    body
  }
}
#if words.opening != "" { block(above: 1.2em, words.opening) }
#for section in view.notes { if section.is_leading { noted(section) } }
#let station-edge = (left: 2pt + ink)
#let station-head(head) = if head == none { () } else {
  // As a header, it stays on the page of the first item below it.
  (table.header(level: 2, repeat: false, table.cell(colspan: view.columns.len(), breakable: false, fill: pale, stroke: station-edge, {
    text(weight: "semibold", plain(head.title))
    linebreak()
    text(8.5pt, head.text)
    if head.drawing != none { align(center, image(bytes(head.drawing.svg), format: "svg", width: 88%, alt: head.drawing.caption)) }
  })),)
}
#let breakdown(rows) = if rows.len() > 0 {
  block(above: 0.7em, text(8pt, fill: luma(70), grid(
    columns: (1fr, auto), column-gutter: 1em, row-gutter: 0.45em, align: (left, right),
    ..rows.map(row => (plain(row.label), row.value)).flatten(),
  )))
}
#let described(item) = {
  let state = if item.status != "" {
    highlight(fill: state-fills.at(item.state, default: rgb("#f8c9c4")), extent: 1.5pt, text(8.5pt, weight: "semibold", item.status))
  }
  let remarks = if item.remarks != "" { text(8.5pt, style: "italic", weight: if item.is_alternative { "bold" } else { "regular" }, plain(item.remarks)) }
  (
    if item.code != "" { text(weight: "semibold", breakable(item.code)) },
    if item.description != "" { text(if item.is_extra { 1em } else { 8.5pt }, plain(item.description)) },
    if item.duty != "" { text(8.5pt, fill: ink, weight: "semibold", item.duty) },
    if item.lead_time != "" { text(8.5pt, plain(item.lead_time)) },
    (state, remarks).filter(part => part != none).join(h(0.6em)),
  ).filter(part => part != none).join(linebreak())
  breakdown(item.breakdown)
}
// The amount of an alternative stands in brackets, so that nobody adds it.
#let amounts(item) = item.prices.enumerate(start: 1).map(((at, cell)) => {
  if item.is_alternative and at == item.prices.len() { text(style: "italic", "[" + cell.text + "]") } else { cell.text }
})
#let is-long(item) = item.description.len() + item.remarks.len() + item.lead_time.len() + 4 * item.tag.len() > 1500
#let totals = align(right, table(
  columns: 2, align: right, stroke: none, inset: (x: 5pt, y: 3.5pt),
  ..view.totals.map(row => (row.label, row.value).map(part =>
    if row.remark != "" { table.cell(fill: pale, text(weight: "bold", part)) } else { part }
  )).flatten(),
))
#let item-row(item) = {
  // The last item's number spans the row of the totals too, so that no page begins with them.
  let is-last = item.number == view.items.len()
  let cells = (str(item.number), plain(item.tag, longest: 12), described(item), str(item.quantity).replace(".", words.decimal_mark), ..amounts(item))
  station-head(item.station_head) + cells.enumerate().map(((x, body)) => table.cell(
    breakable: is-long(item),
    ..if item.is_alternative { (fill: luma(246)) },
    ..if x == 0 and is-last { (rowspan: 2, stroke: none) } else if x == 0 and item.in_station { (stroke: station-edge) },
    body,
  ))
}
#v(2mm)
#table(
  columns: (auto, 25mm, 1fr, ..(auto,) * (view.columns.len() - 3)),
  align: (x, _) => if x < 3 { left } else { right },
  stroke: (_, y) => (bottom: hair), fill: (_, y) => if y == 0 { ink }, inset: 5pt,
  table.header(..view.columns.map(name => text(white, weight: "semibold", name))),
  ..view.items.map(item-row).flatten(),
  table.cell(colspan: view.columns.len() - 1, breakable: false, stroke: (bottom: none), inset: (x: 0pt, top: 5pt, bottom: 0pt), totals),
)
#for section in view.notes { if not section.is_leading { noted(section) } }
#if view.signature.len() > 0 {
  block(above: 1.4em, breakable: false, grid(
    columns: (1fr,) * calc.max(2, view.signature.len()), column-gutter: 10mm,
    ..view.signature.map(caption => grid.cell(
      stroke: hair, inset: (rest: 5pt, bottom: 13mm), text(8.5pt, plain(caption, longest: 40)),
    )),
  ))
}

// Spec sheets

#let bar(title) = block(width: 100%, fill: ink, inset: (x: 4pt, y: 0.36em), spacing: 0pt, sticky: true, text(white, weight: "semibold", title))
#let panel(title, body, breakable: false) = block(width: 100%, breakable: breakable, above: 0pt, below: 0.65em, stroke: hair, { bar(title); body })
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
  panel(part.title, breakable: part.tables.len() > 2, {
    let columns = (1.8em, 1fr, if name in ("materials", "set_points") { 1.5fr } else { 1fr })
    let before = (..part.plain_rows.map(is-short), true).position(short => short)
    rows(columns, part.plain_rows.slice(0, before))
    rows((1.7em, 2em, 1fr) * 2, part.plain_rows.filter(is-short))
    rows(columns, part.plain_rows.slice(before).filter(row => not is-short(row)))
    part.tables.map(each => block(spacing: 0pt, breakable: false, tabled(each))).join()
    for note in part.plain_notes { block(width: 100%, spacing: 0pt, inset: (x: 4pt, y: 0.42em), remark(
      if name == "scope" { note + (text: note.text.replace(" · ", "\n")) } else { note }
    )) }
  })
}

#let drawing(sheet, name, captioned: false) = if name in sheet.drawings {
  let drawn = sheet.drawings.at(name)
  panel(drawn.title, block(width: 100%, spacing: 0pt, inset: 3pt, align(center, {
    image(bytes(drawn.svg), format: "svg", width: 28em, alt: drawn.caption)
    if captioned { drawn.caption }
  })))
}
#let abreast(first, second) = block(spacing: 0pt, grid(columns: (1fr, 1fr), column-gutter: 3mm, first, second))

#let places = (
  front-left: ("duty", "derating", "sizing"),
  front-right: ("scope", "build", "set_points"),
  back-left: ("dimensions", "materials", "springs", "spares", "remarks"),
  back-right: ("performance", "approvals", "installation", "notes"),
)
// A section with columns takes the page's width. Any other that has no place opens the second page.
#let is-wide(sheet, name) = name in sheet.sections and sheet.sections.at(name).tables.len() > 0
#let placed(sheet, names) = for name in names { if not is-wide(sheet, name) { section(sheet, name) } }
#let unplaced(sheet) = sheet.sections.keys().filter(name => name not in places.values().flatten())

#let head(sheet) = {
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
    panel(sheet.designation_title, {
      block(spacing: 0pt, inset: (x: 4pt, y: 0.55em), {
        text(1.5em, weight: "bold", breakable(sheet.designation))
        h(1em)
        text(0.9em, style: "italic", sheet.designation_note)
        parbreak()
        sheet.description
      })
      if sheet.segments.len() > 0 { block(spacing: 0pt, table(
        columns: sheet.segments.map(row => calc.max(..row.value.split("\n").map(part => part.len()), 8) * 1fr + 8fr),
        stroke: hair, inset: (x: 3pt, y: 0.33em), fill: (_, y) => if y == 0 { pale },
        ..sheet.segments.map(row => text(weight: "bold", row.label)),
        ..sheet.segments.map(row => text(0.88em, hyphenate: view.language == "de", row.value)),
      )) }
    })
  }
  if sheet.alerts.len() > 0 {
    block(width: 100%, above: 0pt, below: 0.65em, stroke: 1.4pt + black, fill: amber, inset: 0.5em, {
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
  for name in sheet.sections.keys() { if is-wide(sheet, name) { section(sheet, name) } }
}

#let front(sheet) = {
  head(sheet)
  // The schematic goes under the shorter column.
  let count(name, part) = sheet.sections.at(name, default: (:)).at(part, default: ()).len()
  let first = count("duty", "rows") + count("derating", "rows") + count("sizing", "rows") + 1.6 * count("sizing", "notes")
  let goes-first = first < 6 * count("scope", "notes") + count("build", "rows") + 1.7 * count("set_points", "rows")
  abreast(
    { placed(sheet, places.front-left); if goes-first { drawing(sheet, "schematic") } },
    { placed(sheet, places.front-right); if not goes-first { drawing(sheet, "schematic") } },
  )
}

#let foot(sheet) = block(above: 0.6em, breakable: false, {
  if sheet.sources.len() > 0 { text(weight: "semibold", fill: ink, words.sources) }
  par(text(0.88em, sheet.sources.map(source => [\[#source.source\]~#source.text]).join("; ")))
  text(weight: "semibold", words.confirm)
})

#let back(sheet) = {
  v(0.65em)
  placed(sheet, unplaced(sheet))
  abreast(
    {
      drawing(sheet, "capacity", captioned: true)
      drawing(sheet, "pictures")
      placed(sheet, places.back-left)
    },
    {
      drawing(sheet, "ladder")
      placed(sheet, places.back-right)
    },
  )
  foot(sheet)
}

#let room = (width: page-width - 2 * margin.x, height: page-height - margin.top - margin.bottom - 2mm)
#let fits(size, body) = measure(width: room.width, text(size, body)).height <= room.height

// Each half keeps to its page: a full one is set smaller. Inside a block, the pages are measured in parallel.
#let fitted(body) = block(width: 100%, context {
  let size = (8.8pt, 8.2pt, 7.6pt, 7pt, 6.4pt).find(size => fits(size, body))
  text(if size == none { 5.8pt } else { size }, body)
})

// The buyer's sheet: its panels in two columns of about one height. The ladder only repeats the set points.
#let in-one-flow(sheet, has-ladder) = context {
  let panels(names) = names.filter(name => name in sheet.sections and not is-wide(sheet, name)).map(name => section(sheet, name))
  let all = (
    ..panels(("duty", "derating", "sizing")), drawing(sheet, "capacity", captioned: true), ..panels(("scope", "build")),
    drawing(sheet, "schematic"), ..panels(("set_points",)), if has-ladder { drawing(sheet, "ladder") }, drawing(sheet, "pictures"),
    ..panels(("dimensions", "materials", "spares", "performance", "approvals", "installation", "notes", "remarks", ..unplaced(sheet))),
  ).filter(each => each != none)
  let heights = all.map(each => measure(width: (room.width - 3mm) / 2, each).height + 0.65em.to-absolute())
  let taller(cut) = calc.max(heights.slice(0, cut).sum(default: 0pt), heights.slice(cut).sum(default: 0pt))
  let cut = range(all.len() + 1).sorted(key: taller).first()
  head(sheet)
  abreast(all.slice(0, cut).join(), all.slice(cut).join())
  foot(sheet)
}

#let for-the-buyer(sheet) = block(width: 100%, context {
  let tries = ((8.4pt, true), (8.4pt, false), (7.9pt, false), (7.4pt, false))
  let fitting = tries.find(((size, has-ladder)) => fits(size, in-one-flow(sheet, has-ladder)))
  let (size, has-ladder) = if fitting == none { (8.2pt, true) } else { fitting }
  text(size, in-one-flow(sheet, has-ladder))
})

#for sheet in view.sheets {
  pagebreak()
  running.update(sheet.identity.at(0).label + " " + brief(sheet.identity.at(0).value, 20) + if sheet.tag != "" { " · " + brief(sheet.tag, 40) })
  if not view.is_full {
    for-the-buyer(sheet)
  } else if sheet.code == "" {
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
