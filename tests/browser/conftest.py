from functools import cache

import pytest
from playwright.sync_api import expect, sync_playwright

from benchmarks.browser import launch_chromium
from tests.support.workshop import Workshop

expect.set_options(timeout=20_000)

# Not by Playwright's routes, which switch off the browser's cache.
_NO_PLOTLY = "window.Plotly = { react() {}, purge() {} };"


@cache
def _session(account):
    return account.signed_in_browser().cookies["vmea_session"]


# Not for the whole session: Django refuses database calls while Playwright's event loop runs.
@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield launch_chromium(playwright)


@pytest.fixture
def console_errors():
    return []


@pytest.fixture
def open_page(browser, server, console_errors, request):
    """Opens a browser with cookies of its own. A script error or a request to another host fails the test.

    Plotly takes seconds to start in each, so only a test that is marked `charts` gets it.
    """
    draws_charts = request.node.get_closest_marker("charts")
    contexts, faults, own = [], [], {server.address, "data:", "blob:"}

    def note_request(request):
        if not request.url.startswith(tuple(own)):
            faults.append(f"request to {request.url}")

    def open_one(address="", *, account=None, **options):
        context = browser.new_context(
            **{"base_url": server.address, "viewport": {"width": 1440, "height": 900}, **options}
        )
        contexts.append(context)
        own.add(options.get("base_url", server.address))
        context.on("request", note_request)
        context.on("weberror", lambda error: faults.append(str(error.error)))
        context.on("console", lambda message: message.type == "error" and console_errors.append(message.text))
        if not draws_charts:
            context.add_init_script(_NO_PLOTLY)
        if account:
            context.add_cookies([{"name": "vmea_session", "value": _session(account), "url": server.address}])
        page = context.new_page()
        page.goto(address)
        return page

    yield open_one
    for context in contexts:
        context.close()
    assert faults == []
    # The browser also logs each refused request, which some tests provoke.
    assert [error for error in console_errors if not error.startswith("Failed to load resource")] == []


@pytest.fixture
def store_table(api):
    """Stores a document in a project of its own, and gives the table as the API has it."""

    def store(document):
        concept = api.post(f"projects/{api.post('projects/', name='Mooring')['id']}/concepts/", name="Wire")
        return api.post(f"concepts/{concept['id']}/tables/", **document)

    return store


@pytest.fixture
def hold_workshop(api, store_table, open_page):
    def hold(document):
        return Workshop(api, store_table(document), open_page)

    return hold
