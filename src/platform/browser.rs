//! Stand-ins for files and threads, on top of `assets/web/host.js`.
//!
//! A path in [`DATA_FOLDER`] is an entry of the site's local storage. Any other is read from the
//! files that the user has picked or dropped, and written as a download.

use super::SystemTime;
use std::io::{self, Cursor, Read, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;
use wasm_bindgen::prelude::*;

pub const DATA_FOLDER: &str = "/hullscope";

/// A path that JSON can hold, as any can here.
pub type StoredPath = PathBuf;

/// What the page does for us.
#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    #[wasm_bindgen(catch)]
    fn stored(key: &str) -> Result<Option<String>, JsValue>;
    #[wasm_bindgen(catch)]
    fn store(key: &str, value: Option<&str>) -> Result<(), JsValue>;
    #[wasm_bindgen(catch, js_name = storedKeys)]
    fn stored_keys() -> Result<Vec<String>, JsValue>;
    #[wasm_bindgen(js_name = givenFile)]
    fn given_file(name: &str) -> Option<Vec<u8>>;
    fn download(name: &str, bytes: &[u8]);
    /// Shows the file picker. What is picked arrives through [`listen`].
    #[wasm_bindgen(js_name = pickFile)]
    pub fn pick_file();
    /// Has `hear` called with the kind of each thing that happens to the page, and its text.
    pub fn listen(hear: &Closure<dyn FnMut(String, String)>);
    /// The page's address, with its fragment.
    pub fn address() -> Option<String>;
    pub fn canvas() -> JsValue;
    /// Whether the user has asked their system for less motion.
    #[wasm_bindgen(js_name = prefersReducedMotion)]
    pub fn prefers_reduced_motion() -> bool;
    /// Whether the page is in a frame of another page.
    #[wasm_bindgen(js_name = isEmbedded)]
    pub fn is_embedded() -> bool;
    /// The text that the present entry of the browser's history holds.
    #[wasm_bindgen(js_name = keptVisit)]
    pub fn kept_visit() -> Option<String>;
    /// Puts `visit` in the present entry of the browser's history, and `fragment` in its address.
    #[wasm_bindgen(js_name = keepVisit)]
    pub fn keep_visit(visit: &str, fragment: &str);
    /// Has the browser ask before the page is closed, or stop asking.
    #[wasm_bindgen(js_name = askBeforeLeaving)]
    pub fn ask_before_leaving(is_needed: bool);
    /// Whether the clipboard took the text arrives through [`listen`].
    #[wasm_bindgen(js_name = copyText)]
    pub fn copy_text(text: &str);
    /// Like [`copy_text`], for a picture of this width, with four bytes to a pixel.
    #[wasm_bindgen(js_name = copyPicture)]
    pub fn copy_picture(width: usize, rgba: &[u8]);
    /// The clipboard's text, or a refusal, arrives through [`listen`].
    #[wasm_bindgen(js_name = askForPaste)]
    pub fn ask_for_paste();
    /// Shows `text` in a box of the page's own, from which any browser lets the user copy it.
    #[wasm_bindgen(js_name = showToCopy)]
    pub fn show_to_copy(text: &str);
    /// Gives the window's messages to a screen reader.
    pub fn say(text: &str);
    /// Says whether the keyboard's focus is past the last control, where Tab leaves the page.
    #[wasm_bindgen(js_name = letTabLeave)]
    pub fn let_tab_leave(is_at_edge: bool);
    #[wasm_bindgen(js_name = setTitle)]
    pub fn set_title(title: &str);
    #[wasm_bindgen(js_name = fillScreen)]
    pub fn fill_screen(is_full: bool);
    /// Takes the loading message away, or with `failure`, covers the canvas with that.
    pub fn announce(failure: Option<&str>);
    /// Tells this tab from the others.
    #[wasm_bindgen(js_name = tabNumber)]
    pub fn process_id() -> u32;
}

/// Does `work` at once.
pub fn spawn(_name: &str, work: impl FnOnce() + Send + 'static) -> io::Result<()> {
    work();
    Ok(())
}

fn key_of(path: &Path) -> Option<&str> {
    path.to_str().filter(|_| path.starts_with(DATA_FOLDER))
}

/// `host.js` throws the name of the browser's error.
fn refused(name: JsValue) -> io::Error {
    match name.as_string().as_deref() {
        Some("QuotaExceededError") => io::ErrorKind::StorageFull.into(),
        _ => io::Error::other("the browser's storage for this site is switched off"),
    }
}

/// An entry is the time of writing in milliseconds, a line break, and the text.
fn entry(key: &str) -> io::Result<(SystemTime, String)> {
    // Storage that is switched off holds nothing, and the first write says so.
    let entry = stored(key).ok().flatten().ok_or(io::ErrorKind::NotFound)?;
    let (time, text) = entry.split_once('\n').ok_or(io::ErrorKind::InvalidData)?;
    let time = Duration::from_millis(time.parse().map_err(io::Error::other)?);
    Ok((SystemTime::UNIX_EPOCH.checked_add(time).ok_or(io::ErrorKind::InvalidData)?, text.into()))
}

/// A file's contents, and their size.
pub fn open(path: &Path) -> io::Result<(impl Read + use<>, u64)> {
    let bytes = match key_of(path) {
        Some(key) => entry(key)?.1.into_bytes(),
        None => given_file(&path.to_string_lossy()).ok_or(io::ErrorKind::NotFound)?,
    };
    let size = bytes.len() as u64;
    Ok((Cursor::new(bytes), size))
}

pub fn exists(path: &Path) -> bool {
    open(path).is_ok()
}

/// Nothing is stored or downloaded unless `fill` succeeds.
pub fn write_atomically<E: From<io::Error>>(
    path: &Path,
    fill: impl FnOnce(&mut dyn Write) -> Result<(), E>,
) -> Result<(), E> {
    let mut bytes = Vec::new();
    fill(&mut bytes)?;
    let Some(key) = key_of(path) else {
        download(&path.file_name().unwrap_or_default().to_string_lossy(), &bytes);
        return Ok(());
    };
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_millis();
    let text = str::from_utf8(&bytes).map_err(io::Error::other)?;
    Ok(store(key, Some(&format!("{now}\n{text}"))).map_err(refused)?)
}

/// The files of a folder, each with the time at which it was written.
pub fn list(folder: &Path) -> io::Result<Vec<(PathBuf, SystemTime)>> {
    let keys = stored_keys().map_err(refused)?.into_iter();
    let inside = keys.filter(|key| Path::new(key).parent() == Some(folder));
    Ok(inside.filter_map(|key| Some((PathBuf::from(&key), entry(&key).ok()?.0))).collect())
}

pub fn remove_file(path: &Path) -> io::Result<()> {
    store(key_of(path).ok_or(io::ErrorKind::NotFound)?, None).map_err(refused)
}

pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
    let [from, to] = [from, to].map(|path| key_of(path).ok_or(io::ErrorKind::NotFound));
    let entry = stored(from?).map_err(refused)?.ok_or(io::ErrorKind::NotFound)?;
    let (from, to) = (from?, to?);
    // Removed first, so that it works when there is no room for two.
    store(from, None).map_err(refused)?;
    store(to, Some(&entry)).inspect_err(|_| _ = store(from, Some(&entry))).map_err(refused)
}

/// A folder is only the start of its files' names.
pub fn create_dir_all(_: PathBuf) -> io::Result<()> {
    Ok(())
}
