// Each drawing on a page of its own size, to be exported as a bitmap.
#set page(width: auto, height: auto, margin: 0pt, fill: white)
#for (svg, width, height) in json(bytes(sys.inputs.content)) {
  page(image(bytes(svg), format: "svg", width: width * 1pt, height: height * 1pt))
}
