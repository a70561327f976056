#!/usr/bin/python3
"""browse.py CHECK PAGE [ARGUMENT]...: opens a page in headless Chromium, and runs a function below.

Debian's own Python runs this, as that is where python3-selenium goes.
"""

import base64
import json
import shutil
import sys
from pathlib import Path

from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

DESKTOP, PHONE = 1000, 320


class Page:
    def __init__(self, driver, path):
        self.driver = driver
        self.url = Path(path).resolve().as_uri()

    def open(self, width=DESKTOP, scripts=True, height=900):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": width == PHONE}
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
        self.driver.execute_cdp_cmd("Emulation.setScriptExecutionDisabled", {"value": not scripts})
        self.driver.get(self.url)

    def one(self, selector):
        return self.driver.find_element(By.CSS_SELECTOR, selector)

    def all(self, selector):
        return self.driver.find_elements(By.CSS_SELECTOR, selector)

    def box(self, element):
        return self.driver.execute_script("return arguments[0].getBoundingClientRect()", element)

    def glass_differs_from(self, png):
        """Draws the page's glass and the PNG at one size, and compares them pixel by pixel.

        The smoothing of a dot's edges may differ by a quarter of the scale.
        """
        return self.driver.execute_script(
            """const load = async (source) => {
                   const image = new Image();
                   image.src = source;
                   await image.decode();
                   return image;
               };
               const markup = new XMLSerializer().serializeToString(arguments[0]);
               const png = await load("data:image/png;base64," + arguments[1]);
               const svg = await load("data:image/svg+xml," + encodeURIComponent(markup));
               const [a, b] = [png, svg].map((image) => {
                   const canvas = new OffscreenCanvas(png.width, png.height).getContext("2d");
                   canvas.drawImage(image, 0, 0, png.width, png.height);
                   return canvas.getImageData(0, 0, png.width, png.height).data;
               });
               return a.some((value, i) => Math.abs(value - b[i]) > 64);""",
            self.one("#glass svg"),
            base64.b64encode(Path(png).read_bytes()).decode(),
        )

    def assert_self_contained(self):
        assert self.driver.get_log("browser") == []
        for entry in self.driver.get_log("performance"):
            event = json.loads(entry["message"])["message"]
            if event["method"] == "Network.requestWillBeSent":
                url = event["params"]["request"]["url"]
                assert url.startswith((self.url, "data:")), url


def slider(page, png_of_hi):
    def shown():
        return page.one("#text").text.strip()

    page.open()
    assert page.box(page.one("#glass"))["right"] <= page.box(page.one("#commands"))["left"]
    assert shown() == "Hi!"

    page.one("#slider").send_keys(Keys.HOME)
    assert shown() == "The display is off."
    texts = []
    while page.one("#forward").is_enabled():
        page.one("#forward").click()
        texts.append(shown())
    assert texts == ["", "H", "Hi", "Hi!"], texts
    assert page.glass_differs_from(png_of_hi)

    page.one("#back").click()
    assert not page.glass_differs_from(png_of_hi)
    (current,) = page.all("#commands .current")
    assert "write 69h 'i'" in current.text
    next(row for row in page.all("#commands li") if "'H'" in row.text).click()
    assert shown() == "H"
    page.one("article a[data-ms]").click()
    assert shown() == "The display is off."


def dimensions(page, measured_ns, required_ns, first_pin, second_pin, rule="tDS"):
    for width in DESKTOP, PHONE:
        page.open(width)
        figure = f"#violation-{rule} .close-up"
        measured = page.box(page.one(f"{figure} .measured line"))
        required = page.box(page.one(f"{figure} .required line"))
        ratio = abs(int(measured_ns)) / int(required_ns)
        assert abs(measured["width"] / required["width"] / ratio - 1) < 0.02

        def middle(element):
            box = page.box(element)
            return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

        rows = {pin.text: middle(pin)[1] for pin in page.all(f"{figure} .pin")}
        ends = [measured["left"], measured["right"]][:: 1 if int(measured_ns) > 0 else -1]
        dots = page.all(f"{figure} .edge")
        for dot, end, pin in zip(dots, ends, (first_pin, second_pin), strict=True):
            x, y = middle(dot)
            assert abs(x - end) < 1 and abs(y - rows[pin]) < 2, (pin, x, end, y)
            # The pin's own trace has an edge there.
            lane = page.all(f"{figure} .lane")[list(rows).index(pin)]
            levels = lane.find_elements(By.TAG_NAME, "path")
            assert any(abs(page.box(level)["left"] - x) < 1 for level in levels)


def without_scripts(page):
    page.open(scripts=False)
    assert page.one("h1").text == "FAIL short.vcd"
    assert not page.one("#slider").is_displayed()
    assert page.one("#text").text.strip() == "Hi!"
    assert "write 48h 'H'" in page.one("#commands").text
    assert page.one(".measured").text == "measured 50 ns"
    assert "50 ns 80 ns −30 ns" in " ".join(page.one("#margins tbody tr").text.split())
    page.one("summary").click()
    texts = [text.get_property("textContent").strip() for text in page.all("#screens pre")]
    assert texts == ["The display is off.", "", "H", "Hi", "Hi!"]
    still = page.one("#glass svg").get_property("outerHTML")
    page.open()
    assert page.one("#glass svg").get_property("outerHTML") == still


def looks_like(page, png):
    page.open()
    assert not page.glass_differs_from(png)


def markup(page):
    page.open()
    assert page.driver.title == 'FAIL: <u>"a".vcd on m162sd53aa'
    assert page.one("#text").text.strip() == '</pre><u>&lt;"'
    assert page.one("dd").text == r"</script><u>&amp;\x7F\xFF.rs"
    assert "</pre><script>document.title=1</script>" in page.one("#diff").text
    assert page.all("u") == [] and len(page.all("script")) == 1


def phone(page):
    for scripts in False, True:
        page.open(PHONE, scripts)
        assert page.one("html").get_property("scrollWidth") == PHONE
        labels = page.all("figure text")
        assert labels
        for label in labels:
            box = page.box(label)
            assert box["left"] >= 0 and box["right"] <= PHONE and box["height"] >= 11, label.text
    if len(page.all("#screens li")) > 1:
        page.one("#slider").send_keys(Keys.HOME)
    assert page.one("#position").text.startswith("Screen 1 of")


def photograph(page, path):
    page.open()
    page.open(height=int(page.box(page.one("figure.traffic"))["bottom"]) + 8)
    page.driver.save_screenshot(path)


def main(check, path, *arguments):
    options = webdriver.ChromeOptions()
    options.add_argument("--headless")
    options.add_argument("--no-sandbox")  # which cannot start as root, as CI containers run
    options.add_argument("--disable-dev-shm-usage")
    options.add_argument("--hide-scrollbars")
    options.add_argument("--host-resolver-rules=MAP * ~NOTFOUND")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    service = Service(shutil.which("chromedriver") or sys.exit("chromedriver is not installed"))
    with webdriver.Chrome(service=service, options=options) as driver:
        page = Page(driver, path)
        globals()[check](page, *arguments)
        page.assert_self_contained()


if __name__ == "__main__":
    main(*sys.argv[1:])
