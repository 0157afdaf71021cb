"""Headless Chromium, driven over its debugging pipe with the standard library alone."""

import fcntl
import json
import os
import select
import shutil
import subprocess

# Long enough for a busy machine; it only keeps a stuck browser from hanging the check.
PATIENCE_SECONDS = 90
FLAGS = """--headless --use-angle=swiftshader --enable-unsafe-swiftshader
    --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync --remote-debugging-pipe""".split()


class Browser:
    """One tab. `events` holds what it has reported since the last `open`."""

    def __init__(self, profile):
        program = os.environ.get("CHROMIUM") or shutil.which("chromium")
        if not program:
            raise SystemExit("chromium is not on PATH; install it, or name it in CHROMIUM")
        commands, self.writer = os.pipe()
        self.reader, replies = os.pipe()

        def attach_pipes():
            # Chromium expects descriptors 3 and 4, which either end may be occupying now.
            ends = [fcntl.fcntl(end, fcntl.F_DUPFD, 10) for end in (commands, replies)]
            for number, end in enumerate(ends, 3):
                os.dup2(end, number)

        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
        self.process = subprocess.Popen(
            [program, *FLAGS, *as_root, f"--user-data-dir={profile}"],
            preexec_fn=attach_pipes,
            close_fds=False,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        os.close(commands)
        os.close(replies)
        self.unread, self.events, self.serial, self.session = b"", [], 0, {}

    def __enter__(self):
        tab = self.call("Target.createTarget", url="about:blank")
        self.session = self.call("Target.attachToTarget", **tab, flatten=True)
        for domain in ("Page", "Runtime", "Log", "Network"):
            self.call(f"{domain}.enable")
        return self

    def __exit__(self, *_):
        # Chromium quits when its pipe closes.
        os.close(self.writer)
        try:
            self.process.wait(PATIENCE_SECONDS)
        finally:
            self.process.kill()

    def receive(self):
        while b"\0" not in self.unread:
            is_ready = select.select([self.reader], [], [], PATIENCE_SECONDS)[0]
            chunk = os.read(self.reader, 1 << 20) if is_ready else b""
            if not chunk:
                raise SystemExit("chromium stopped answering")
            self.unread += chunk
        message, self.unread = self.unread.split(b"\0", 1)
        message = json.loads(message)
        if "method" in message:
            self.events.append(message)
        return message

    def send(self, method: str, **params: object) -> None:
        """Gives a command without waiting for its reply."""
        self.serial += 1
        command = {"id": self.serial, "method": method, "params": params, **self.session}
        os.write(self.writer, json.dumps(command).encode() + b"\0")

    def call(self, method, **params):
        self.send(method, **params)
        while (reply := self.receive()).get("id") != self.serial:
            pass
        if "error" in reply:
            raise SystemExit(f"chromium refused {method}: {reply['error']}")
        return reply["result"]

    def open(self, url):
        self.events.clear()
        self.call("Page.navigate", url=url)
        self.wait_for_load()

    def reload(self) -> None:
        self.events.clear()
        self.call("Page.reload")
        self.wait_for_load()

    def wait_for_load(self) -> None:
        while not any(event["method"] == "Page.loadEventFired" for event in self.events):
            self.receive()

    def resize(self, width, height):
        self.call(
            "Emulation.setDeviceMetricsOverride",
            width=width,
            height=height,
            deviceScaleFactor=1,
            mobile=False,
        )

    def evaluate(self, script):
        reply = self.call(
            "Runtime.evaluate", expression=script, returnByValue=True, awaitPromise=True
        )
        if "exceptionDetails" in reply:
            raise SystemExit(f"a script failed: {reply['exceptionDetails']}")
        return reply["result"].get("value")

    def press(self, key: str, shift: bool = False, ctrl: bool = False) -> None:
        held = 8 * shift + 2 * ctrl
        # A text field takes a key with no code for part of a word being composed.
        codes = {"Enter": 13, "Tab": 9, "Escape": 27}
        code = {"windowsVirtualKeyCode": codes[key]} if key in codes else {}
        for kind in ("keyDown", "keyUp"):
            self.call("Input.dispatchKeyEvent", type=kind, key=key, modifiers=held, **code)

    def complaints(self, own_url):
        """Whatever reached the console, and every request for anything outside `own_url`."""
        noisy = ("Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded")
        for event in self.events:
            if event["method"] in noisy:
                yield json.dumps(event["params"])[:400]
            elif event["method"] == "Network.requestWillBeSent":
                url = event["params"]["request"]["url"]
                if not url.startswith((own_url, "data:", "blob:")):
                    yield f"a request for {url}"
