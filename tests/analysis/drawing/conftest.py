import shutil

import pytest
from browsing import LAPTOP
from playwright.sync_api import sync_playwright
from support import run


@pytest.fixture(scope="module")
def browser():
    if not shutil.which("chromium"):
        pytest.skip("needs chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def opened(browser, tmp_path):
    """Runs a command with `-o page.html`, and opens that. A script's error or any other request fails the test."""
    path, faults, page = tmp_path / "page.html", [], browser.new_page()
    page.on("pageerror", lambda error: faults.append(error))
    page.on("request", lambda request: request.url.startswith((path.as_uri(), "blob:")) or faults.append(request.url))

    def open_page(*command, input=None, width=LAPTOP, height=800, anchor=""):
        assert run(*command, "-o", path, input=input).exit_code == 0
        page.set_viewport_size({"width": width, "height": height})
        page.goto("about:blank")  # or else the same address would not be loaded again
        page.goto(path.as_uri() + anchor)
        return page

    yield open_page
    page.close()
    assert faults == []
