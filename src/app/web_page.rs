//! Starting in a browser, where the window is a canvas that fills the page.

use super::model::{
    Action, Command, Dialog, Host, Input, Model, NotCopied, StartOptions, Storage, Visit,
};
use super::{App, view};
use crate::platform::{self, USE_THE_DESKTOP};
use crate::study::Link;
use eframe::wasm_bindgen::closure::Closure;
use eframe::{WebLogger, WebOptions, WebRunner};
use std::sync::Arc;

/// The layout needs this much room, so a smaller page, such as a tablet's, shows it smaller.
const LEAST_ROOM: egui::Vec2 = egui::vec2(1000.0, 620.0);

/// Starts the window on the page that has loaded this program.
pub fn launch_in_page() {
    _ = WebLogger::init(log::LevelFilter::Error);
    wasm_bindgen_futures::spawn_local(async {
        let runner = WebRunner::new();
        let report = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            report(panic);
            platform::announce(Some(
                "Hullscope has met a fault of its own. Reload the page to go on.",
            ));
        }));
        let create = Box::new(|creation: &eframe::CreationContext| {
            Ok(Box::new(WebPage::new(creation.egui_ctx.clone())) as Box<dyn eframe::App>)
        });
        match runner.start(platform::canvas().into(), WebOptions::default(), create).await {
            Ok(()) => platform::announce(None),
            Err(_) => {
                platform::announce(Some("Hullscope needs WebGL, which is switched off here."))
            }
        }
        let hear = Closure::new(move |kind: String, text: String| {
            if let Some(mut page) = runner.app_mut::<WebPage>() {
                page.hear(&kind, text);
            }
        });
        platform::listen(&hear);
        hear.forget();
    });
}

struct WebPage {
    app: App,
    ctx: egui::Context,
    size: egui::Vec2,
    title: String,
    spoken: String,
    is_presenting: bool,
    /// The visit as of the last frame.
    visit: Option<Visit>,
    /// Whether the browser's history has an older one.
    is_history_behind: bool,
    /// The history is not written again before this time, since browsers limit how often it may be.
    history_free_at: f64,
}

impl WebPage {
    fn new(ctx: egui::Context) -> Self {
        view::install_style(&ctx);
        let mut storage = Storage::in_folder(platform::DATA_FOLDER.into());
        if platform::kept_visit().is_some() || link_in_address().is_some() {
            // This tab has something else to show, so those points wait for a plain visit.
            storage.take_left_over();
        }
        let woken = ctx.clone();
        let host = Host {
            storage,
            waker: Arc::new(move || woken.request_repaint()),
            file_dialog: Some(()),
            seed: 1000 + u64::from(platform::process_id()) % 8000,
        };
        let mut page = Self {
            // A damaged link then leaves the first screen under its message.
            app: App::new(Model::new(host, None, StartOptions::default())),
            ctx,
            size: egui::Vec2::ZERO,
            title: String::new(),
            spoken: String::new(),
            is_presenting: false,
            visit: None,
            is_history_behind: true,
            history_free_at: 0.0,
        };
        page.follow_history();
        page
    }

    /// Shows what the present entry of the history holds or, if it is a new entry, its link.
    fn follow_history(&mut self) {
        let model = &mut self.app.model;
        match platform::kept_visit().and_then(|text| model.return_to(&text)) {
            Some(visit) => self.visit = Some(visit),
            None => link_in_address()
                .into_iter()
                .for_each(|link| model.apply(Input::Pasted(link.into()))),
        }
        self.is_history_behind = true;
    }

    /// Keeps the visit in the history, as soon as that may be written or if it `is_urgent`.
    fn keep_visit(&mut self, is_urgent: bool) {
        let visit = self.app.model.visit(self.visit.as_ref());
        self.is_history_behind |= !self.visit.as_ref().is_some_and(|before| before.is(&visit));
        let now = self.ctx.input(|input| input.time);
        if self.is_history_behind && (is_urgent || now >= self.history_free_at) {
            platform::keep_visit(&visit.text(), &visit.fragment());
            self.history_free_at = now + 0.35 + visit.points() as f64 / 20_000.0;
            self.is_history_behind = false;
        } else if self.is_history_behind {
            self.ctx.request_repaint_after_secs((self.history_free_at - now) as f32);
        }
        self.visit = Some(visit);
    }

    /// Takes up something that `host.js` reports.
    fn hear(&mut self, kind: &str, text: String) {
        let model = &mut self.app.model;
        let mut refuse = |why: String| model.apply(Command::Refuse(why));
        match kind {
            "too large" => refuse(format!(
                "{text} is over 20 MB, which is too large for a browser; {USE_THE_DESKTOP}."
            )),
            "unreadable" => refuse(format!("{text} could not be read.")),
            "paste refused" => refuse(
                "The browser did not let Hullscope read the clipboard. Press Ctrl+V or Cmd+V."
                    .to_owned(),
            ),
            "pasted" if text.is_empty() => refuse("There is no text on the clipboard.".to_owned()),
            "pasted" => model.apply(Input::Pasted(text.into())),
            "file" => model.apply(Input::File(text.into())),
            "copied" => model.apply(Command::Copied(Ok(()))),
            "picture refused" => {
                let why = "the browser did not let Hullscope use the clipboard.".to_owned();
                model.apply(Command::Copied(Err(NotCopied::Picture(why))));
            }
            "text refused" => {
                model.apply(Command::Copied(Err(NotCopied::Text(text))));
                // Text in the canvas could be copied only by the means that was just refused.
                if let Some(Dialog::CopyByHand(text)) = &model.screen.dialog {
                    platform::show_to_copy(text);
                    model.apply(Command::SetDialog(None));
                }
            }
            // The browser keeps Esc for itself while the page fills the screen.
            "windowed" if model.screen.is_presenting => model.apply(Action::Present),
            "tabbed out" => self.ctx.memory_mut(|memory| memory.surrender_focus(edge_id())),
            "moved" => self.follow_history(),
            "leaving" => {
                platform::ask_before_leaving(model.prepare_to_leave().is_some());
                self.keep_visit(true);
            }
            _ => {}
        }
        self.ctx.request_repaint();
    }

    /// Keeps the page's title, full screen and spoken messages in line with the model.
    fn follow_model(&mut self) {
        let model = &self.app.model;
        if self.is_presenting != model.screen.is_presenting {
            self.is_presenting = model.screen.is_presenting;
            platform::fill_screen(self.is_presenting);
        }
        if self.title != model.title() {
            self.title = model.title();
            platform::set_title(&self.title);
        }
        let trouble = model.storage.trouble().map(ToString::to_string);
        let messages = trouble.into_iter().chain(model.notices.iter().map(|it| it.text.clone()));
        let spoken = Vec::from_iter(messages).join("\n");
        if self.spoken != spoken {
            platform::say(&spoken);
            self.spoken = spoken;
        }
    }
}

fn link_in_address() -> Option<String> {
    platform::address().filter(|address| Link::is_in(address))
}

/// An unseen control after the last one. egui would send Tab round to the first control for ever,
/// so Tab leaves the page from here.
fn edge_id() -> egui::Id {
    egui::Id::unique("edge of the page")
}

impl eframe::App for WebPage {
    fn as_any_mut(&mut self) -> Option<&mut dyn std::any::Any> {
        Some(self)
    }

    fn ui(&mut self, ui: &mut egui::Ui, _: &mut eframe::Frame) {
        let size = (self.ctx.content_rect().size() * self.ctx.zoom_factor()).round();
        if (size - self.size).abs().max_elem() > 2.0 && !self.app.model.screen.is_presenting {
            self.size = size;
            self.ctx.set_zoom_factor((size / LEAST_ROOM).min_elem().clamp(0.3, 1.0));
        }
        self.app.show(ui);
        let corner = egui::Rect::from_pos(ui.max_rect().max);
        let edge = ui.interact(corner, edge_id(), egui::Sense::focusable_noninteractive());
        platform::let_tab_leave(edge.has_focus());
        self.follow_model();
        self.keep_visit(false);
    }
}
