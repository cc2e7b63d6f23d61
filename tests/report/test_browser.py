import html
import json
import re
import shutil
import subprocess

import pytest

pytestmark = pytest.mark.engine

BROWSER = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
OFFLINE = ("--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run")
# Works the slider as a reader would, and leaves what it sees in the page.
PROBE = """<script type="module">
const slider = document.querySelector("#explorer input");
const damagedAt = (step) => {
  slider.value = step;
  slider.dispatchEvent(new Event("input"));
  return [...document.querySelectorAll(".views svg:first-child .spot")].filter((dot) => dot.checkVisibility()).length;
};
addEventListener("load", () => {
  document.body.dataset.seen = JSON.stringify({
    damaged: [damagedAt(0), damagedAt(slider.max)],
    broken: [...document.images].filter((image) => !image.naturalWidth).length,
    clipped: [...document.querySelectorAll("html, .scroll")].filter((e) => e.scrollWidth > e.clientWidth + 1).length,
    deadLinks: [...document.links].filter((link) => !document.getElementById(link.hash.slice(1))).length,
    fetched: performance.getEntriesByType("resource").length,
    answersInView: document.querySelector(".gaps").getBoundingClientRect().bottom <= 900,
  });
});
</script>"""


@pytest.mark.skipif(BROWSER is None, reason="needs Chromium or Chrome on the PATH")
def test_the_page_works_in_a_browser(portal, tmp_path):
    page = tmp_path / "report.html"
    page.write_text(portal.report.read_text(encoding="utf-8").replace("</body>", f"{PROBE}</body>"), encoding="utf-8")
    options = "--headless", "--no-sandbox", "--disable-gpu", "--window-size=1100,900", f"--user-data-dir={tmp_path}"
    command = [BROWSER, *options, *OFFLINE, "--dump-dom", page.as_uri()]
    dom = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=True).stdout
    locations = len(portal.tables["events"].drop_duplicates(["x", "y", "z"]))
    assert locations > 0
    assert json.loads(html.unescape(re.search(r'data-seen="([^"]*)"', dom)[1])) == {
        "damaged": [0, locations],
        "broken": 0,
        "clipped": 0,
        "deadLinks": 0,
        "fetched": 0,
        "answersInView": True,
    }
