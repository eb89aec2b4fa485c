import pytest
from playwright.sync_api import sync_playwright

from tests.oracles import program


@pytest.fixture(scope="module")
def page():
    chromium = program("chromium")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=["--disable-quic"])
        yield browser.new_page()
        browser.close()
