//! Turns keys, pastes and dropped files into commands.

use crate::app::model::{Action, Command, Input, Model, Move};
use egui::{Context, Event, Key, KeyboardShortcut, Modifiers};

/// What this frame's input asks for, apart from what widgets will take.
pub fn typed_commands(ctx: &Context, model: &Model) -> Vec<Command> {
    let dropped =
        ctx.input(|input| input.raw.dropped_files.first().map(|file| file.path().to_owned()));
    // A browser hands the file over later, once it has read it.
    let dropped = dropped.filter(|_| !crate::platform::IS_BROWSER);
    let mut commands = Vec::from_iter(dropped.map(|path| Input::File(path).into()));
    if model.screen.dialog.is_some() || ctx.text_edit_focused() || egui::Popup::is_any_open(ctx) {
        return commands;
    }
    let has_focus = ctx.memory(|memory| memory.focused().is_some());
    let belongs_to_widget = |key| has_focus && matches!(key, Key::Space | Key::Enter);
    if ctx.input(|input| input.key_pressed(Key::ArrowLeft) || input.key_pressed(Key::ArrowRight)) {
        // These step, wherever the focus is, so they must not move it too.
        ctx.memory_mut(|memory| memory.move_focus(egui::FocusDirection::None));
    }
    let is_presenting = model.screen.is_presenting;
    let is_safe = |&action: &Action| !is_presenting || suits_a_talk(action);
    let command = |event: &Event| match *event {
        Event::Key { pressed: true, .. } if model.screen.is_blank => Some(Action::Blank.into()),
        Event::Key { key: Key::B, pressed: true, .. } if is_presenting => {
            Some(Action::Blank.into())
        }
        Event::Paste(_) if is_presenting => None,
        Event::Copy => Some(Action::CopyPoints.into()),
        Event::Paste(ref text) => Some(Input::Pasted(text.as_str().into()).into()),
        // A key that is held down would answer the next questions too.
        Event::Key { key, repeat: true, modifiers, .. }
            if answer(model, key, modifiers)
                .is_some_and(|it| !matches!(it, Command::Move(Move::Undo))) =>
        {
            None
        }
        Event::Key { key, pressed: true, modifiers, .. } if !belongs_to_widget(key) => {
            answer(model, key, modifiers)
                .or_else(|| clicker(key, modifiers))
                .or_else(|| pan(model, key, modifiers))
                .or_else(|| Some(action(key, modifiers).filter(is_safe)?.into()))
        }
        _ => None,
    };
    ctx.input(|input| commands.extend(input.events.iter().filter_map(command)));
    if commands.iter().any(|command| matches!(command, Command::Move(Move::Digit(_)))) {
        // The Enter that ends the number is for the question, and not for a button.
        ctx.memory_mut(|memory| {
            memory.focused().into_iter().for_each(|id| memory.surrender_focus(id))
        });
    }
    commands
}

/// Whether an action's key works during a presentation. None that could replace the points does.
fn suits_a_talk(action: Action) -> bool {
    use Action::*;
    !matches!(
        action,
        New | Generate
            | Example
            | Paste
            | Delete
            | SelectAll
            | Open
            | OpenByPath
            | Use(_)
            | Coordinates
            | ByHand
            | Show(_)
    )
}

fn action(key: Key, modifiers: Modifiers) -> Option<Action> {
    use Key::*;
    // Many keyboards need Shift for these, or Option, or AltGr, which can arrive as Ctrl and Alt.
    let modifiers = match key {
        OpenBracket | CloseBracket if modifiers.alt => Modifiers::NONE,
        OpenBracket | CloseBracket | Plus | Questionmark | Slash | Equals | Period | Num1
        | Num2 | Num3 | Num4 | Num5 => Modifiers { shift: false, ..modifiers },
        _ => modifiers,
    };
    let is_pressed = |shortcut: &KeyboardShortcut| {
        shortcut.logical_key == key && modifiers.matches_exact(shortcut.modifiers)
    };
    Action::in_menus().find(|action| action.keys().iter().any(is_pressed))
}

/// In a round, digits name a choice or a point, Enter goes on, and Backspace takes back.
fn answer(model: &Model, key: Key, modifiers: Modifiers) -> Option<Command> {
    model.activity.quiz().filter(|_| !modifiers.command)?;
    Some(Command::Move(match key {
        Key::Enter => Move::Enter,
        Key::Backspace => Move::Undo,
        _ => Move::Digit(key.name().parse().ok()?),
    }))
}

/// The two keys that a clicker sends.
fn clicker(key: Key, modifiers: Modifiers) -> Option<Command> {
    (matches!(key, Key::PageDown | Key::PageUp) && modifiers.is_none())
        .then_some(Command::Clicker { forwards: key == Key::PageDown })
}

fn pan(model: &Model, key: Key, modifiers: Modifiers) -> Option<Command> {
    let way = match key {
        Key::ArrowLeft => [-1.0, 0.0],
        Key::ArrowRight => [1.0, 0.0],
        Key::ArrowUp => [0.0, 1.0],
        Key::ArrowDown => [0.0, -1.0],
        _ => return None,
    };
    let by = [0, 1].map(|k| way[k] * model.screen.framing.size[k] / 10.0);
    modifiers.command_only().then(|| Command::Frame(model.screen.framing.panned(by)))
}
