"""Hullscope's site in a tab of headless Chromium, and the means of driving it."""

import base64
import http.server
import json
import time
import urllib.parse
import zlib
from pathlib import Path
from typing import Any, Callable

from browser import PATIENCE_SECONDS, Browser

# An empty spot of the canvas, in the layouts that are tried.
SPOT = (880, 110)


class Host(http.server.SimpleHTTPRequestHandler):
    """Serves the site, and at /host?HTML a page with that HTML, in which to embed the site."""

    def do_GET(self) -> None:
        if not self.path.startswith("/host"):
            return super().do_GET()
        self.send_response(200)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        head = '<!doctype html><link rel="icon" href="data:,"><body style="margin: 0">'
        self.wfile.write((head + urllib.parse.unquote(self.path.partition("?")[2])).encode())

    def log_message(self, *_: Any) -> None:
        pass


def until(what: str, probe: Callable[[], Any]) -> Any:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not (found := probe()):
        if time.monotonic() > deadline:
            raise SystemExit(f"gave up waiting for {what}")
        time.sleep(0.05)
    return found


def expect(what: str, found: Any, wanted: Any) -> None:
    if found != wanted:
        raise SystemExit(f"{what}: found {str(found)[:300]}, but wanted {str(wanted)[:300]}")


def fragment(points: list[list[float]], algorithm: str, step: int = 0, kind: str = "points") -> str:
    document = dict(format="hullscope", version=1, kind=kind, algorithm=algorithm, step=step)
    packed = zlib.compress(json.dumps({**document, "points": points}).encode())
    return "#hullscope=1&document=" + base64.urlsafe_b64encode(packed).decode().rstrip("=")


class Page:
    """Hullscope in a tab. It is all one canvas, so it is watched through what it says, copies and saves."""

    def __init__(self, browser: Browser, site: str, scratch: Path, pictures: Path | None) -> None:
        self.browser, self.site, self.scratch, self.pictures = browser, site, scratch, pictures
        self.downloads = scratch / "downloads"
        browser.call("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(self.downloads))
        browser.call("Browser.grantPermissions", permissions=["clipboardReadWrite", "clipboardSanitizedWrite"])
        browser.call("Emulation.setFocusEmulationEnabled", enabled=True)
        browser.resize(1280, 760)
        # The window that Hullscope is in, and what its console may say just now.
        self.window, self.expected_complaints = "window", []

    def load(self, address: str) -> None:
        """Opens an address as a new tab would."""
        self.leave()
        self.browser.open(address)
        self.wait_for_start()

    def embed(self, address: str, attributes: str = "") -> None:
        """Opens a page that has a frame between two text fields, the first of which has the focus."""
        html = f"""<input id="before" autofocus style="position: fixed; top: 0">
            <iframe src="{address}" width="1280" height="760" style="border: 0" {attributes}></iframe>
            <input id="after" style="position: fixed; bottom: 0">"""
        self.leave()
        self.window = "frames[0]"
        self.browser.open(urllib.parse.urljoin(self.site, "/host?" + urllib.parse.quote(html)))
        self.wait_for_start()

    def leave(self) -> None:
        self.check_console()
        # On a page of the same host, all that the last page wrote as it closed can be seen.
        self.browser.open(urllib.parse.urljoin(self.site, "/host"))
        self.window, self.expected_complaints = "window", []

    def start_afresh(self) -> None:
        """Forgets all that the site has stored."""
        self.leave()
        self.browser.evaluate("localStorage.clear()")

    def reload(self) -> None:
        self.check_console()
        self.browser.reload()
        self.wait_for_start()

    def wait_for_start(self) -> None:
        until("the page to start", lambda: self.title().endswith("– Hullscope"))
        self.settle()

    def check_console(self) -> None:
        # Chromium's software renderer has remarks of its own on its speed.
        allowed = ["GL Driver", *self.expected_complaints]
        complaints = self.browser.complaints(self.site.removesuffix("web/"))
        unexpected = [text for text in complaints if not any(part in text for part in allowed)]
        expect("the console and the network", unexpected, [])

    def value(self, expression: str) -> Any:
        """Evaluates something of Hullscope's window, such as `location.hash`."""
        return self.browser.evaluate(f"{self.window}.{expression}")

    def title(self) -> str:
        return self.value("document.title")

    def messages(self) -> str:
        return self.value("document.getElementById('spoken').textContent")

    def wait_for_message(self, words: str) -> None:
        until(f"the message {words!r}", lambda: words in self.messages())

    def copies(self) -> list[dict[str, Any]]:
        """The copies of unsaved points that are in the site's storage."""
        entries = self.browser.evaluate("Object.entries(localStorage)")
        return [json.loads(text.split("\n", 1)[1]) for key, text in entries if key.endswith(".hullscope")]

    def record(self) -> dict[str, Any]:
        entry = self.value("localStorage.getItem('/hullscope/answers.json')") or "\n{}"
        return json.loads(entry.split("\n", 1)[1])

    def settle(self) -> None:
        for _ in range(3):
            self.browser.evaluate("new Promise(requestAnimationFrame)")

    def press(self, key: str, **held: bool) -> None:
        self.browser.press(key, **held)
        self.settle()

    def click(self, x: float, y: float) -> None:
        for kind in ("mouseMoved", "mousePressed", "mouseReleased"):
            button = "none" if kind == "mouseMoved" else "left"
            # On a slow machine, waiting after the press would make it a long one.
            give = self.browser.send if kind == "mousePressed" else self.browser.call
            give("Input.dispatchMouseEvent", type=kind, x=x, y=y, button=button, clickCount=1)
            if kind != "mousePressed":
                self.settle()

    def touch(self, *frames: list[tuple[float, float]]) -> None:
        """Puts fingers down where the first frame says, moves them through the rest, and lifts them."""
        for place, fingers in enumerate([*frames, []]):
            kind = "touchStart" if place == 0 else "touchMove" if fingers else "touchEnd"
            points = [{"x": x, "y": y, "id": id} for id, (x, y) in enumerate(fingers)]
            if place == 0:
                self.browser.send("Input.dispatchTouchEvent", type=kind, touchPoints=points)
            else:
                self.browser.call("Input.dispatchTouchEvent", type=kind, touchPoints=points)
                self.settle()

    def link(self) -> str:
        self.browser.evaluate("navigator.clipboard.writeText('')")
        self.press("k", ctrl=True)
        return until("a link", lambda: self.browser.evaluate("navigator.clipboard.readText()"))

    def document(self) -> dict[str, Any]:
        packed = self.link().split("&document=")[1]
        return json.loads(zlib.decompress(base64.urlsafe_b64decode(packed + "==")))

    def give(self, name: str, contents: bytes) -> None:
        """Picks a file in the Open dialog."""
        (self.scratch / name).write_bytes(contents)
        picker = self.browser.call("Runtime.evaluate", expression="document.getElementById('picker')")
        files = [str(self.scratch / name)]
        self.browser.call("DOM.setFileInputFiles", files=files, objectId=picker["result"]["objectId"])

    def downloaded(self, pattern: str) -> bytes:
        path = until(f"a download of {pattern}", lambda: next(self.downloads.glob(pattern), None))
        contents = until("its contents", path.read_bytes)
        path.unlink()
        return contents

    def picture(self, name: str) -> None:
        if self.pictures:
            self.settle()
            data = self.browser.call("Page.captureScreenshot")["data"]
            (self.pictures / f"{name}.png").write_bytes(base64.b64decode(data))
