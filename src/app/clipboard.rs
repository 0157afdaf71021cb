//! The clipboard. This goes round egui, which only logs a failure.
//!
//! Each function returns the command that tells the model how it went. A browser answers later, so
//! there it returns nothing, and the page sends the command.

#[cfg(target_family = "wasm")]
pub use browser::*;
#[cfg(not(target_family = "wasm"))]
pub use desktop::*;

#[cfg(not(target_family = "wasm"))]
mod desktop {
    use crate::app::model::{Command, NotCopied};
    use crate::export::Picture;

    /// Copies `text`. egui is given it too, since egui reaches some Wayland desktops that we do not.
    pub fn copy_text(ctx: &egui::Context, text: String) -> Option<Command> {
        ctx.copy_text(text.clone());
        let outcome = arboard::Clipboard::new().and_then(|mut clipboard| clipboard.set_text(&text));
        let outcome = outcome.inspect_err(|error| log::warn!("cannot copy text: {error}"));
        Some(Command::Copied(outcome.map_err(|_| NotCopied::Text(text))))
    }

    /// Copies `picture`. On X11 it outlives our handle, since egui holds another.
    pub fn copy_picture(picture: Picture) -> Option<Command> {
        let [width, height] = picture.size;
        let image = arboard::ImageData { width, height, bytes: picture.rgba.into() };
        let outcome = arboard::Clipboard::new()
            .inspect_err(|error| log::warn!("there is no clipboard for pictures: {error}"))
            .map_err(|_| "this desktop lets Hullscope copy only text.".to_owned())
            .and_then(|mut clipboard| clipboard.set_image(image).map_err(|why| why.to_string()));
        Some(Command::Copied(outcome.map_err(NotCopied::Picture)))
    }

    /// Asks for the clipboard's text, which then arrives as if it had been pasted.
    pub fn ask_for_paste(ctx: &egui::Context) {
        ctx.send_viewport_cmd(egui::ViewportCommand::RequestPaste);
    }
}

#[cfg(target_family = "wasm")]
mod browser {
    use crate::app::model::Command;
    use crate::export::Picture;
    use crate::platform;

    /// Copies `text`.
    pub fn copy_text(_: &egui::Context, text: String) -> Option<Command> {
        platform::copy_text(&text);
        None
    }

    /// Copies `picture`.
    pub fn copy_picture(picture: Picture) -> Option<Command> {
        platform::copy_picture(picture.size[0], &picture.rgba);
        None
    }

    /// Asks for the clipboard's text.
    pub fn ask_for_paste(_: &egui::Context) {
        platform::ask_for_paste();
    }
}
