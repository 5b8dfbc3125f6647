// Lays out the blocks of analyses/core/blocks.py. Strings are placed as they are and never evaluated.
#let report = json(bytes(sys.inputs.content))

#let ink = rgb("#1d2733")
#let quiet = rgb("#566372")
#let accent = rgb("#14568c")
#let rule = rgb("#d5dbe2")
#let shade = rgb("#f1f4f7")
#let tints = (
  approved: (rgb("#1a6b3c"), rgb("#e9f5ed")),
  not-approved: (rgb("#a8261b"), rgb("#fbeceb")),
  incomplete: (rgb("#8a5a00"), rgb("#fdf4e0")),
  stale: (rgb("#8a5a00"), rgb("#fdf4e0")),
  doubtful: (rgb("#8a5a00"), rgb("#fdf4e0")),
  no-verdict: (accent, rgb("#ecf3f9")),
)

#set document(title: report.title)
#set text(font: report.fonts, size: 8.5pt, fill: ink, lang: "en", ligatures: false)
#set par(leading: 0.62em, spacing: 1em)
#set list(spacing: 0.8em)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 24mm, bottom: 22mm),
  header: context if report.is_piece [#metadata(page.flipped)<flipped>] else if here().page() > 1 {
    set text(7pt, quiet)
    grid(columns: (1fr, auto), column-gutter: 8mm, align: bottom, report.title, report.identity)
  },
  footer: context if not report.is_piece { text(7pt, quiet)[
    #report.made #h(1fr) #report.draft #h(1fr) Page #here().page() of #counter(page).final().first()
  ] },
)
#show heading.where(level: 1): set text(12pt, accent)
#show heading.where(level: 1): set block(above: 2em, below: 0.9em)
#show heading.where(level: 2): set text(9.5pt)
#show heading.where(level: 2): set block(above: 1.5em, below: 0.8em)
#show heading.where(level: 3): set text(8.5pt)
#show heading.where(level: 3): set block(above: 1.3em, below: 0.7em)

#let anchor(name) = if name != none [#metadata(none)#label(name)]

#let callout(item) = {
  let (edge, fill) = tints.at(item.status)
  block(width: 100%, breakable: false, fill: fill, stroke: (left: 2.5pt + edge), inset: 9pt, spacing: 7pt, {
    set par(spacing: 0.8em)
    if item.subject != "" { par(text(7.5pt, quiet, item.subject)) }
    par(text(9.5pt, weight: "bold", item.sentence))
    if item.detail != "" { par(item.detail) }
  })
}

#let facts(pairs) = grid(
  columns: (42mm, 1fr),
  row-gutter: 0.85em,
  column-gutter: 3mm,
  ..pairs.map(((label, value)) => (text(quiet, label), value)).flatten(),
)

#let sheet(item) = block(breakable: not item.short, above: 1.2em, {
  set text(7.5pt)
  if item.number != "" {
    block(sticky: true, below: 0.5em, anchor(item.anchor) + strong(item.number + ".") + " " + item.caption)
  }
  let row((cells, stands-out, alerts)) = if stands-out and cells.slice(1).all(cell => cell == "") {
    (table.cell(colspan: cells.len(), fill: shade, text(weight: "bold", cells.first())),)
  } else if stands-out {
    cells.map(cell => table.cell(fill: shade, text(weight: "bold", cell)))
  } else if alerts.len() > 0 {
    cells.enumerate().map(((x, cell)) => if alerts.at(x, default: "") == "" { cell } else {
      table.cell(fill: tints.at(alerts.at(x)).last(), text(weight: "bold", cell))
    })
  } else { cells }
  table(
    columns: item.columns.map(column => column.width * 1fr),
    align: item.columns.map(column => if column.numeric { right } else { left }),
    inset: item.columns.enumerate().map(((x, column)) => {
      let after-number = x > 0 and item.columns.at(x - 1).numeric and not column.numeric
      (left: if after-number { 12pt } else { 3pt }, right: 3pt, y: 3.5pt)
    }),
    stroke: (x: none, y: 0.4pt + rule),
    table.hline(stroke: none),
    table.header(
      ..item.columns.map(column => table.cell(align: bottom, text(7pt, quiet, column.title))),
      table.hline(stroke: 0.7pt + ink),
    ),
    ..item.rows.map(row).flatten(),
  )
})

#let picture(item, alt) = if item != none {
  image(bytes(item.svg), format: "svg", width: item.width * 1pt, height: item.height * 1pt, alt: alt)
}

#let caption(item) = {
  set text(7.5pt)
  if item.number != "" { strong(item.number + ".") + " " }
  item.title
  if item.remark != "" { if not item.title.ends-with(".") { "." } + " " + text(quiet, item.remark) }
}

#let figures(items) = block(breakable: false, above: 1.3em, below: 1.3em, grid(
  columns: (1fr,) * items.len(),
  column-gutter: 14pt,
  row-gutter: 5pt,
  align: (_, y) => if y == 0 { center + bottom } else { left },
  ..items.map(item => anchor(item.anchor) + picture(item.image, item.title)),
  ..items.map(caption),
))

#let headline(item) = {
  let number = item.number
  let numbering = if number != "" { (..) => number + h(0.3em) }
  [#heading(level: item.level, numbering: numbering, item.text)#label(item.anchor)]
}

// A page that was set in an earlier run. Its headings are repeated unseen, for the contents and the bookmarks.
#let bound(item) = page(flipped: item.flipped, background: image(item.file, page: item.page, width: 100%), {
  show heading: none
  for mark in item.marks {
    place(top, dy: mark.y * 1pt - 24mm, if mark.heading == none { anchor(mark.anchor) } else { headline(mark.heading) })
  }
})

#let lay-out(items) = for (index, item) in items.enumerate() {
  if item.type == "Heading" {
    headline(item)
  } else if item.type == "Page" {
    bound(item)
  } else if item.type in ("Paragraph", "Passage") {
    let leads-a-table = items.at(index + 1, default: (type: none)).type == "Grid"
    let words = if item.type == "Paragraph" { item.text } else {
      for (piece, target) in item.pieces { if target in report.anchors { link(label(target), piece) } else { piece } }
    }
    block(sticky: leads-a-table, par(text(if item.quiet { quiet } else { ink }, [#words])))
  } else if item.type == "Bullets" {
    list(..item.items)
  } else if item.type == "Code" {
    let code = text(font: ("DejaVu Sans Mono", ..report.fonts), size: 8pt, item.text)
    block(fill: luma(246), inset: 7pt, radius: 3pt, width: 100%, code)
  } else if item.type == "Facts" {
    facts(item.pairs)
  } else if item.type == "Callout" {
    callout(item)
  } else if item.type == "Grid" {
    sheet(item)
  } else if item.type == "Figures" {
    figures(item.figures)
  } else if item.type == "Contents" {
    outline(depth: item.depth, indent: 1.2em)
  } else if item.type in ("PageBreak", "Appendices") {
    pagebreak(weak: true)
  } else if item.type == "Landscape" {
    set page(flipped: true)
    lay-out(item.blocks)
  } else if item.type == "References" {
    let entry((number, words, name)) = (anchor(name) + number, words)
    grid(columns: (9mm, 1fr), row-gutter: 0.85em, ..item.entries.map(entry).flatten())
  } else {
    panic("no layout for " + item.type)
  }
}

#let title(size) = stack(
  spacing: 10pt,
  text(8pt, accent, tracking: 0.08em, weight: "bold")[VMEA DESIGN REPORT],
  text(size, weight: "bold", report.title),
  if report.subtitle != "Design report" { text(9.5pt, quiet, report.subtitle) },
  line(length: 100%, stroke: 0.7pt + accent),
)

#let cover(item) = {
  let company = text(12pt, weight: "bold", item.company)
  grid(columns: (1fr, auto), column-gutter: 8mm, align: horizon, company, picture(item.logo, "Logo"))
  v(1fr)
  title(22pt)
  if report.identity != "" { par(text(11pt, report.identity)) }
  v(4mm)
  facts(item.facts)
  v(2fr)
  if item.revisions != none { sheet(item.revisions) }
  v(8mm)
  if item.signatures == () {
    callout((status: "incomplete", subject: "", sentence: report.draft, detail: "Nobody has signed this report."))
  } else {
    let signature(each) = block(width: 100%, stroke: (top: 0.7pt + ink), inset: (top: 6pt), {
      stack(spacing: 6pt, text(7.5pt, quiet, each.role), strong(each.name), each.date)
    })
    grid(columns: (1fr,) * 3, gutter: 6mm, ..item.signatures.map(signature))
  }
  pagebreak(weak: true)
}

#if report.is_piece {
  let where(name) = (name, locate(label(name)).page(), locate(label(name)).position().y.pt())
  let places() = (flipped: query(<flipped>).map(each => each.value), anchors: report.anchors.map(where))
  set page(background: context if here().page() == 1 [#metadata(places())<places>])
  lay-out(report.blocks)
} else {
  if report.cover == none { title(18pt) } else { cover(report.cover) }
  lay-out(report.blocks)
}
