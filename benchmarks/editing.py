"""From Enter to new totals in a real browser, for tables and FMEAs of three sizes, in one run."""

import random
import statistics
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from playwright.sync_api import BrowserContext, Page, Request, expect, sync_playwright

from analyses.core.fmea.document import MAX_FAILURE_MODES
from benchmarks.browser import launch_chromium
from benchmarks.installations import embedded
from benchmarks.memory import capped
from benchmarks.tables import large_table

SIZES = (30, 300, 3000)
MOST_RATIOS = (1, 1.5, 5)
EDITS = 9
CAP_MEGABYTES = 2000
_PATIENCE_MS = 120_000

# Times the next Enter, until the frame that shows another text in the element has been painted.
_STOPWATCH = """([selector, patience]) => {
  const text = () => document.querySelector(selector).textContent, before = text();
  window.stopwatch = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("The totals did not change.")), patience);
    let start;
    addEventListener("keydown", (event) => (start = event.timeStamp), { once: true, capture: true });
    document.addEventListener("refreshed", function look() {
      if (text() === before) return;
      document.removeEventListener("refreshed", look);
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
  });
}"""
_ENTER_CELL = "selector => { const cell = document.querySelectorAll(selector)[5]; cell.focus(); return cell.value; }"
# Charts that are folded away are not drawn.
_UNFINISHED = ":is(.plot.behind, .plot:empty):not(#more-charts:not([open]) *), #updating"


def large_worksheet(rows: int, seed: int) -> dict[str, Any]:
    draw = random.Random(seed)

    def mode(index: int) -> dict[str, Any]:
        words = {name: f"{name.capitalize()} {draw.randrange(10**6)}" for name in ("function", "effect", "cause")}
        ratings = {name: draw.randint(1, 10) for name in ("severity", "occurrence", "detection")}
        return {"item": f"Part {index // 10}", "name": f"Failure mode {index}", **words, **ratings}

    return {"failure_modes": [mode(index) for index in range(rows)]}


@dataclass(frozen=True)
class _Kind:
    route: str
    document: Callable[[int, int], dict[str, Any]]
    most_rows: int
    cell: str
    values: tuple[str, str]  # typed in turns
    totals: str


_KINDS = {
    # A size that is large enough to change the total, and with it every share, in the longest table too.
    "table": _Kind("tables", large_table, SIZES[-1], "input[name=size]", ("0.3", "0.2"), "#total"),
    "fmea": _Kind("worksheets", large_worksheet, MAX_FAILURE_MODES, "input[name=severity]", ("9", "2"), "#below"),
}


class _Sheet:
    """An open page, with the measurements of its edits."""

    def __init__(self, context: BrowserContext, address: str, kind: _Kind, rows: int) -> None:
        self.kind, self.rows = kind, rows
        self.edits: list[tuple[float, int, int]] = []
        self.page: Page = context.new_page()
        self._requests: list[Request] = []
        self.page.on("requestfinished", lambda request: self._requests.append(request))
        self.page_bytes = len(reply.body()) if (reply := self.page.goto(address)) else 0
        expect(self.page.locator("#status")).to_have_text("Live · saved", timeout=_PATIENCE_MS)
        self._rest()

    def _rest(self) -> None:
        deadline = time.monotonic() + _PATIENCE_MS / 1000
        self.page.wait_for_timeout(200)  # in which a second fetch would start
        while self.page.evaluate("selector => document.querySelector(selector) !== null", _UNFINISHED):
            if time.monotonic() > deadline:
                raise TimeoutError("The page does not come to rest.")
            self.page.wait_for_timeout(100)

    def edit(self) -> None:
        stored = self.page.evaluate(_ENTER_CELL, self.kind.cell)
        self.page.keyboard.type(next(value for value in self.kind.values if value != stored))
        self.page.evaluate(_STOPWATCH, [self.kind.totals, _PATIENCE_MS])
        self.page.evaluate("new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))")
        self._requests.clear()
        self.page.keyboard.press("Enter")
        milliseconds = self.page.evaluate("window.stopwatch")
        self._rest()
        sizes = [request.sizes() for request in self._requests]
        sent = sum(each["requestHeadersSize"] + each["requestBodySize"] + each["responseBodySize"] for each in sizes)
        self.edits.append((milliseconds, sent, len(self._requests)))

    def figures(self) -> dict[str, Any]:
        milliseconds, sent, requests = (statistics.median(column) for column in zip(*self.edits[1:], strict=True))
        sizes = {"edit_kb": round(sent / 1000, 1), "page_kb": round(self.page_bytes / 1000)}
        return {"rows": self.rows, "ms": round(milliseconds), "requests": requests, **sizes}


def measure() -> dict[str, Any]:
    kinds = {}
    with embedded() as whole, capped(whole.servers[0], CAP_MEGABYTES) as usage, sync_playwright() as playwright:
        api = whole.servers[0].first_account()
        session = api.signed_in_browser().cookies["vmea_session"]
        browser = launch_chromium(playwright)
        for name, kind in _KINDS.items():
            sheets = []
            for rows in (min(size, kind.most_rows) for size in SIZES):
                # A project and a browser's process for each, so that no page hears of another's edits.
                concept = api.post(f"projects/{api.post('projects/', name='Benchmark')['id']}/concepts/", name="A")
                study = api.post(f"concepts/{concept['id']}/{kind.route}/", **kind.document(rows, rows))
                context = browser.new_context(viewport={"width": 1440, "height": 900})
                context.set_default_timeout(_PATIENCE_MS)
                context.add_cookies([{"name": "vmea_session", "value": session, "url": api.address}])
                sheets.append(_Sheet(context, f"{api.address}{kind.route}/{study['id']}/", kind, rows))
            for _ in range(EDITS + 1):  # the first warms up
                for sheet in sheets:
                    sheet.edit()
            kinds[name] = [sheet.figures() for sheet in sheets]
            for sheet in sheets:
                sheet.page.context.close()
    for sizes in kinds.values():
        for size, most in zip(sizes, MOST_RATIOS, strict=True):
            size |= {"ratio": round(size["ms"] / sizes[0]["ms"], 2), "most_ratio": most}
    passed = all(size["ratio"] <= size["most_ratio"] for sizes in kinds.values() for size in sizes)
    return {"kinds": kinds, "peak_megabytes": usage.peak_megabytes, "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    lines = [f"{'':6}{'rows':>6}{'edit':>11}{'ratio':>7}{'target':>7}{'requests':>9}{'an edit':>12}{'the page':>12}"]
    lines += [
        f"{name:6}{size['rows']:6}{size['ms']:8} ms{size['ratio']:7.2f}{size['most_ratio']:7}{size['requests']:9.0f}"
        f"{size['edit_kb']:9} kB{size['page_kb']:9} kB"
        for name, sizes in figures["kinds"].items()
        for size in sizes
    ]
    verdict = f"{'Every' if figures['passed'] else 'NOT every'} ratio meets its target."
    return "\n".join([*lines, f"{verdict} The server took at most {figures['peak_megabytes']} MB."])
