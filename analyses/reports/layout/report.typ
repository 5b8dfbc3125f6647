// Lays out the blocks of analyses/core/blocks.py. Strings are placed as they are and never evaluated.
#let report = json(bytes(sys.inputs.report))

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
#set text(font: "DejaVu Sans", size: 8.5pt, fill: ink, lang: "en", ligatures: false)
#set par(leading: 0.62em, spacing: 1em)
#set list(spacing: 0.8em)
#set page(
  paper: "a4",
  margin: (x: 20mm, top: 24mm, bottom: 22mm),
  header: context if counter(page).get().first() > 1 { text(7pt, quiet, report.title) },
  footer: context text(7pt, quiet)[
    #report.made #h(1fr) Page #counter(page).display() of #counter(page).final().first()
  ],
)
#set heading(numbering: "1.1")
#show heading.where(level: 1): set text(12pt, accent)
#show heading.where(level: 1): set block(above: 2em, below: 0.9em)
#show heading.where(level: 2): set text(9.5pt)
#show heading.where(level: 2): set block(above: 1.7em, below: 0.8em)

#let callout(item) = {
  let (edge, fill) = tints.at(item.status)
  block(width: 100%, breakable: false, fill: fill, stroke: (left: 2.5pt + edge), inset: 9pt, spacing: 7pt, {
    set par(spacing: 0.8em)
    if item.subject != "" { par(text(7.5pt, quiet, item.subject)) }
    par(text(9.5pt, weight: "bold", item.sentence))
    if item.detail != "" { par(item.detail) }
  })
}

#let sheet(item) = {
  set text(7.5pt)
  let row(entry) = if entry.style == "plain" { entry.cells } else {
    entry.cells.map(cell => table.cell(fill: shade, text(weight: "bold", cell)))
  }
  // A short table is not worth splitting over two pages.
  let short = item.rows.len() <= 25 and item.rows.map(entry => entry.cells.join().len()).sum(default: 0) < 2000
  block(breakable: not short, table(
    columns: item.columns.map(column => column.width * 1fr),
    align: item.columns.map(column => if column.numeric { right } else { left }),
    inset: (x, _) => {
      let after-number = x > 0 and item.columns.at(x - 1).numeric and not item.columns.at(x).numeric
      (left: if after-number { 12pt } else { 3pt }, right: 3pt, y: 4pt)
    },
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt + ink } else { 0.4pt + rule }),
    table.header(..item.columns.map(column => table.cell(align: bottom, text(7pt, quiet, column.title)))),
    ..item.rows.map(row).flatten(),
  ))
}

#let chart(item) = block(breakable: false, above: 1.4em, below: 1.4em, {
  par[*#item.title.* #text(7.5pt, quiet, item.caption)]
  if item.svg != none { image(bytes(item.svg), format: "svg", width: 100%, alt: item.title) }
})

#stack(
  spacing: 10pt,
  text(8pt, accent, tracking: 0.08em, weight: "bold")[VMEA DESIGN REPORT],
  text(18pt, weight: "bold", report.title),
  text(9.5pt, quiet, report.subtitle),
  line(length: 100%, stroke: 0.7pt + accent),
)

#for (index, item) in report.blocks.enumerate() {
  if item.type == "Heading" {
    heading(level: item.level, item.text)
  } else if item.type == "Paragraph" {
    let leads-a-table = report.blocks.at(index + 1, default: (type: none)).type == "Grid"
    block(sticky: leads-a-table, par(text(if item.quiet { quiet } else { ink }, item.text)))
  } else if item.type == "Bullets" {
    list(..item.items)
  } else if item.type == "Code" {
    block(fill: luma(246), inset: 7pt, radius: 3pt, width: 100%, text(font: "DejaVu Sans Mono", size: 8pt, item.text))
  } else if item.type == "Facts" {
    grid(
      columns: (42mm, 1fr),
      row-gutter: 0.85em,
      column-gutter: 3mm,
      ..item.pairs.map(((label, value)) => (text(quiet, label), value)).flatten(),
    )
  } else if item.type == "Callout" {
    callout(item)
  } else if item.type == "Grid" {
    sheet(item)
  } else if item.type == "Figure" {
    chart(item)
  } else if item.type == "Contents" {
    outline(depth: 1)
  } else {
    panic("no layout for " + item.type)
  }
}
