"""Renews the README's picture: the page of the example of a wave-energy converter."""

import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from benchmarks.browser import launch_chromium
from benchmarks.server import Server

PICTURE = Path(__file__).parent.parent / "docs" / "converter.png"
_WIDTH, _MARGIN = 1280, 12


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server, sync_playwright() as playwright:
        api = server.first_account("engineer")
        project = api.post("examples/wave-energy-converter/copy/")["id"]
        session = api.signed_in_browser().cookies["vmea_session"]
        page = launch_chromium(playwright).new_page(viewport={"width": _WIDTH, "height": 1200})
        page.context.add_cookies([{"name": "vmea_session", "value": session, "url": server.address}])
        page.goto(f"{server.address}projects/{project}/")
        box = page.locator("#standing").bounding_box()
        assert box
        page.screenshot(
            path=PICTURE, clip={"x": 0, "y": 0, "width": _WIDTH, "height": box["y"] + box["height"] + _MARGIN}
        )
    print(f"Wrote {PICTURE}")


if __name__ == "__main__":
    main()
