"""The cases of scripts/check-web in which a browser could lose work, or a message could be false."""

import json

from web_page import SPOT, Page, expect, fragment, until

TRIANGLE = [[0, 0], [9, 1], [1, 7]]
SQUARE = [[0, 0], [8, 0], [8, 8], [0, 8], [3, 4]]
LESSON = "#hullscope=1&page=1&lesson=hulls-and-turns"
# A lesson of one page, which is done as soon as it has been seen.
OWN_LESSON = b"version = 1\ntitle = 'Seen'\n[[page]]\nalgorithm = 'graham'\ntext = 'Look.'\n"
# Where some controls are, in a page of 1280x760.
COPY_PICTURE_ROW, PASTE_ROW = 128, 178
LESSONS_BUTTON, SAVE_RECORD_BUTTON = (55, 50), (1175, 64)
# A spot that is outside the hull on the first page of the first lesson.
FAR_SPOT = (1240, 130)


def draw(page: Page, points: list[list[float]]) -> list[list[float]]:
    """Follows a link to `points`, adds one, and returns them all once they have a copy."""
    page.load(page.site + fragment(points, "graham"))
    page.click(*SPOT)
    return until("a copy", page.copies)[0]["points"]


def a_reload_and_back_find_what_was_left(page: Page) -> None:
    page.load(page.site + fragment(TRIANGLE, "graham"))
    page.press("g")
    page.press("ArrowRight")
    generated = page.document()
    page.reload()
    expect("new points after a link and a reload", page.document(), generated)
    expect("the address of points that no link holds", page.value("location.hash"), "")

    page.give("towns.csv", b"name,x,y\nA,0,0\nB,4,1\nC,2,5\n")
    until("a picked file", lambda: page.title().startswith("towns.csv"))
    towns = page.document()
    page.reload()
    expect("a file after a reload", (page.title(), page.document()), ("towns.csv – Hullscope", towns))

    page.browser.evaluate(f"location.hash = '{fragment(SQUARE, 'jarvis')}'")
    until("the link", lambda: page.title().startswith("Linked"))
    page.click(*SPOT)
    page.reload()
    edited = page.document()
    expect("an edit just before a reload", len(edited["points"]), 6)
    for move, title, wanted in (("back", "towns.csv", towns), ("forward", "Linked", edited)):
        page.browser.evaluate(f"history.{move}()")
        until(f"the points after {move}", lambda: page.title().startswith(title))
        expect(f"the points after {move}", page.document(), wanted)


def links_and_frames_leave_unsaved_points_alone(page: Page) -> None:
    drawn = draw(page, TRIANGLE)
    page.load(page.site + fragment(SQUARE, "jarvis"))
    page.embed(page.site + LESSON)
    for _ in range(2):
        page.load(page.site)
        expect("unsaved points after a link and a frame", page.document()["points"], drawn)
    page.reload()
    page.load(page.site + fragment(TRIANGLE, "graham"))
    page.wait_for_message("This link has edits that were never saved")
    expect("the copies of one set", [copy["points"] for copy in page.copies()], [drawn])


def a_namesake_is_not_offered_anothers_edits(page: Page) -> None:
    first, second = b"0 0\n9 1\n1 7\n", b"0 0\n9 2\n2 7\n"
    page.load(page.site + fragment(SQUARE, "graham"))
    for contents, is_offered in ((first, False), (second, False), (first, True)):
        page.give("points.txt", contents)
        until("the file", lambda: page.title() == "points.txt – Hullscope")
        page.settle()
        expect("an offer of edits", "never saved" in page.messages(), is_offered)
        page.click(*SPOT)
        until("an edit", lambda: "unsaved" in page.title())


def a_blocked_download_is_not_called_saved(page: Page) -> None:
    page.embed(page.site + fragment(TRIANGLE, "graham"), 'sandbox="allow-scripts allow-same-origin"')
    page.expected_complaints += ["Download is disallowed", "can escape its sandboxing"]
    page.click(*SPOT)
    page.press("s", ctrl=True)
    page.press("Enter")
    page.wait_for_message("Offered Linked points.hullscope")
    page.picture("offered")
    expect("a claim to have saved", "Saved" in page.messages(), False)
    page.load(page.site)
    expect("the blocked download", list(page.downloads.glob("*.hullscope")), [])
    expect("the points of a blocked download", len(page.document()["points"]), 4)


def a_refused_clipboard_shows_the_link(page: Page) -> None:
    page.load(page.site + LESSON)
    page.link()
    page.wait_for_message("Copied")
    page.embed(page.site + LESSON, "allow=\"clipboard-write 'none'\"")
    page.click(640, 12)
    page.press("k", ctrl=True)
    shown = until("the link", lambda: page.value("document.querySelector('dialog textarea')?.value"))
    page.picture("copy-by-hand")
    expect("a link to copy by hand", (shown, "Copied" in page.messages()), (page.site + LESSON, False))
    page.browser.evaluate("navigator.clipboard.writeText('')")
    page.browser.call("Input.dispatchKeyEvent", type="keyDown", key="c", modifiers=2, commands=["copy"])
    expect("the link, copied by hand", page.browser.evaluate("navigator.clipboard.readText()"), shown)


def the_edit_menu_pastes_and_copies_a_picture(page: Page) -> None:
    def choose_from_edit_menu(y: int) -> None:
        page.click(68, 14)
        page.picture("edit-menu")
        page.click(110, y)

    page.load(page.site + fragment(TRIANGLE, "graham"))
    page.browser.evaluate("navigator.clipboard.writeText('1 1\\n5 2\\n3 8')")
    choose_from_edit_menu(PASTE_ROW)
    until("Edit > Paste", lambda: page.title().startswith("Pasted points"))
    choose_from_edit_menu(COPY_PICTURE_ROW)
    page.wait_for_message("Copied")
    kinds = page.browser.evaluate("navigator.clipboard.read().then(([item]) => item.types)")
    expect("a copied picture", kinds, ["image/png"])


def full_storage_is_told_of_until_there_is_room(page: Page) -> None:
    page.load(page.site + fragment(TRIANGLE, "graham"))
    page.browser.evaluate("""
        for (let size = 1 << 22, number = 0; size > 0; number++) {
            try { localStorage.setItem(`filler ${number}`, "x".repeat(size)); } catch { size >>= 1; }
        }""")
    page.click(*SPOT)
    page.wait_for_message("cannot keep your unsaved points: there is no room left")
    page.press("Escape")
    page.picture("full-storage")
    expect("the warning after Esc", "no room left" in page.messages(), True)
    must_ask = "!dispatchEvent(new Event('beforeunload', { cancelable: true }))"
    expect("a question before leaving", page.browser.evaluate(must_ask), True)
    strays = "Object.keys(localStorage).filter((key) => key.includes('/unsaved/'))"
    expect("what a failed write leaves", page.browser.evaluate(strays), [])
    page.browser.evaluate("localStorage.removeItem('filler 0')")
    page.wait_for_message("All your work is kept now")
    expect("the copy, once there is room", [len(copy["points"]) for copy in page.copies()], [4])
    expect("a question when all is kept", page.browser.evaluate(must_ask), False)


def storage_that_is_switched_off_is_told_of_at_once(page: Page) -> None:
    source = """Object.defineProperty(window, "localStorage", {
        get() { throw new DOMException("Access is denied", "SecurityError"); } })"""
    script = page.browser.call("Page.addScriptToEvaluateOnNewDocument", source=source)
    page.load(page.site)
    page.wait_for_message("cannot keep your work: the browser's storage for this site is switched off")
    page.browser.call("Page.removeScriptToEvaluateOnNewDocument", **script)


def a_run_by_hand_outlasts_a_reload(page: Page) -> None:
    def moves() -> list[str]:
        runs = page.record().get("unfinished") or [{"moves": {"outcomes": []}}]
        return [outcome for outcome in runs[0]["moves"]["outcomes"] if outcome]

    page.load(page.site + fragment(SQUARE, "jarvis"))
    page.press("h")
    page.press("1")
    page.reload()
    page.press("2")
    expect("the moves", until("two moves", lambda: moves()[1:] and moves()), ["right", "right"])


def a_record_goes_from_one_browser_to_another(page: Page) -> None:
    page.load(page.site)
    page.give("seen.toml", OWN_LESSON)
    until("an answer", lambda: "Seen" in page.record().get("lessons", {}))
    page.reload()
    expect("a teacher's lesson after a reload", page.title(), "Seen – Hullscope")
    page.click(*LESSONS_BUTTON)
    page.picture("lessons")
    page.click(*SAVE_RECORD_BUTTON)
    page.press("Enter")
    record = page.downloaded("hullscope-record.txt")
    page.start_afresh()
    page.load(page.site)
    page.give("record.txt", record)
    page.wait_for_message("Loaded the record: 1 page done")
    until("the loaded answer", lambda: "Seen" in page.record().get("lessons", {}))


def an_answer_in_a_frame_comes_with_a_caution(page: Page) -> None:
    page.embed(page.site + "#hullscope=1&page=1&lesson=hulls-and-turns")
    page.click(*FAR_SPOT)
    page.wait_for_message("may keep these answers only for this page's site")
    page.picture("frame-caution")


def a_frame_shares_the_keyboard(page: Page) -> None:
    def focus() -> str:
        return page.browser.evaluate("document.activeElement.id || document.activeElement.tagName")

    page.embed(page.site)
    expect("the focus after a frame has loaded", focus(), "before")
    visited = []
    for _ in range(2):
        page.press("Tab")
        visited.append(focus())
    expect("Tab past a frame that was not clicked", visited, ["IFRAME", "after"])
    page.click(*SPOT)
    page.press("Tab")
    expect("Tab in a frame that was clicked", focus(), "IFRAME")
    for _ in range(100):
        if focus() == "IFRAME":
            page.press("Tab")
    expect("Tab past the frame's last control", focus(), "after")


def the_browser_keeps_its_own_keys(page: Page) -> None:
    page.load(page.site + fragment(TRIANGLE, "graham"))
    for held in ({}, {"ctrlKey": True}):
        key = json.dumps({"key": "F5", "bubbles": True, "cancelable": True, **held})
        is_left = page.value(f"canvas.dispatchEvent(new KeyboardEvent('keydown', {key}))")
        expect("F5 is left to the browser", is_left, True)
    page.press("n", ctrl=True)
    expect("the points after Ctrl+N", page.document()["points"], TRIANGLE)


def a_lost_drawing_context_comes_back(page: Page) -> None:
    draw(page, TRIANGLE)
    page.press("ArrowRight")
    before = page.document()
    # Until the page has reloaded, the program goes on drawing with what the old context held.
    page.expected_complaints += ["CONTEXT_LOST_WEBGL", "INVALID_OPERATION", "[egui_glow]"]
    page.browser.evaluate("""
        window.loss = canvas.getContext("webgl2").getExtension("WEBGL_lose_context");
        loss.loseContext()""")
    until("a word of the loss", lambda: "stopped Hullscope's drawing" in page.value("message.innerText"))
    page.picture("lost-context")
    page.check_console()
    page.browser.events.clear()
    page.browser.evaluate("loss.restoreContext()")
    page.browser.wait_for_load()
    page.wait_for_start()
    expect("the moment after a lost context", page.document(), before)


CASES = [
    a_reload_and_back_find_what_was_left,
    links_and_frames_leave_unsaved_points_alone,
    a_namesake_is_not_offered_anothers_edits,
    a_blocked_download_is_not_called_saved,
    a_refused_clipboard_shows_the_link,
    the_edit_menu_pastes_and_copies_a_picture,
    full_storage_is_told_of_until_there_is_room,
    storage_that_is_switched_off_is_told_of_at_once,
    a_run_by_hand_outlasts_a_reload,
    a_record_goes_from_one_browser_to_another,
    an_answer_in_a_frame_comes_with_a_caution,
    a_frame_shares_the_keyboard,
    the_browser_keeps_its_own_keys,
    a_lost_drawing_context_comes_back,
]
