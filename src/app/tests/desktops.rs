//! What differs from one desktop or keyboard to the next.

use super::*;
use crate::app::model::{Action, Effect, NotCopied, PathPurpose};

#[test]
fn brackets_change_the_speed_on_layouts_that_need_option_or_alt_gr() {
    let mut window = Window::on_example("graham");
    let speed = |window: &Window| window.model().runs.playback().speed();
    let usual = speed(&window);
    for held in [Modifiers::SHIFT, Modifiers::NONE, Modifiers::CTRL | Modifiers::COMMAND] {
        window.press_with(Modifiers::ALT | held, Key::CloseBracket);
        assert!(speed(&window) > usual, "{held:?}");
        window.press_with(Modifiers::ALT | held, Key::OpenBracket);
        assert_eq!(speed(&window), usual, "{held:?}");
    }
    window.press_with(Modifiers::COMMAND, Key::CloseBracket);
    assert_eq!(speed(&window), usual);
}

#[test]
fn any_file_can_be_opened_on_any_system() {
    assert_eq!(PathPurpose::Open.filters("macos"), []);
    for system in ["linux", "windows"] {
        assert_eq!(PathPurpose::Open.filters(system).last().unwrap().1, ["*"]);
    }
}

#[test]
fn a_save_dialog_offers_a_choice_of_types_only_where_the_choice_is_obeyed() {
    assert_eq!(PathPurpose::SaveAs.filters("windows").len(), PathPurpose::SaveAs.kinds().len());
    let [(title, extensions)] = PathPurpose::SaveAs.filters("linux").try_into().unwrap();
    assert!(title.starts_with("End the name with .hullscope, .txt, .csv"), "{title}");
    assert_eq!(extensions.len(), PathPurpose::SaveAs.kinds().len());
}

#[test]
fn a_picture_is_not_called_copied_unless_the_clipboard_took_it() {
    let mut window = Window::on_example("jarvis");
    let model = &mut window.0.state_mut().model;
    model.apply(Action::CopyPicture);
    while model.is_busy() {
        std::thread::sleep(Duration::from_millis(2));
        model.tick(0.0);
    }
    assert!(matches!(model.take_effects()[..], [Effect::CopyPicture(_)]));
    assert!(model.notices.is_empty());

    window.apply(Command::Copied(Err(NotCopied::Picture("it is locked".to_owned()))));
    assert!(window.shows("was not copied: it is locked") && !window.shows("Copied"));
    window.apply(Action::CopyPoints);
    assert!(window.shows("Copied"));
}

#[test]
fn no_key_is_offered_that_a_browser_keeps_for_itself() {
    let keys = Vec::from_iter(Action::in_menus().flat_map(Action::keys_in_browser));
    assert!(keys.iter().enumerate().all(|(place, key)| !keys[..place].contains(key)));
    let is_offered = |modifiers, key| keys.contains(&&egui::KeyboardShortcut::new(modifiers, key));
    let kept = [Key::N, Key::T, Key::W, Key::Num1, Key::Num2, Key::Num3, Key::Num4, Key::Num5];
    assert!(!kept.into_iter().any(|key| is_offered(Modifiers::COMMAND, key)));
    assert!(!is_offered(Modifiers::COMMAND | Modifiers::SHIFT, Key::C));
    assert!(!is_offered(Modifiers::NONE, Key::F5) && !Action::Present.keys_in_browser().is_empty());
}
