"""Chart data drawn as SVG. Plotly's own export needs a browser, and matplotlib is slow."""
