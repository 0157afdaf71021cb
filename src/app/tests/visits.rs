//! What a browser keeps in its history brings the same screen back. `scripts/check-web` tries that
//! in a real browser.

use super::lessons::SAMPLE;
use super::*;
use crate::app::model::{Action, Input, Tab};

/// All that a reload must not change.
fn seen(window: &Window) -> impl PartialEq + std::fmt::Debug + use<> {
    let model = window.model();
    let page = model.activity.lesson().map(|open| (open.lesson().title.clone(), open.number()));
    let doing = (std::mem::discriminant(&model.activity), page, model.activity.problem());
    (doing, model.title(), model.figure().clone(), model.runs.position(), model.screen.framing)
}

#[test]
fn every_activity_comes_back_with_the_users_own_points_behind_it() {
    let link = include_str!("../../../tests/files/link-1.txt").trim();
    type Step<'a> = &'a dyn Fn(&mut Window);
    let steps: [(Step, &str); 12] = [
        (&|window| _ = window.add(1.0, 1.0), ""),
        (&|window| window.apply(Input::Pasted(link.into())), "document="),
        (&|window| _ = window.add(2.0, 2.0), ""),
        (&|window| window.apply(Input::File(sample("points/comma.csv"))), ""),
        (&|window| window.apply(Command::SetAlgorithm(Algorithm::find("jarvis").unwrap())), ""),
        (&|window| window.apply(Action::Forward), ""),
        (&|window| window.apply(Action::ByHand), ""),
        (&|window| window.apply(Command::OpenProblem("graham-7-2".parse().unwrap())), "problem="),
        (&|window| window.apply(Action::FirstLesson), "page=1&lesson="),
        (&|window| window.start(SAMPLE, 3), "page=3&text="),
        (&|window| window.apply(Action::LeaveLesson), ""),
        (&|window| window.apply(Action::Show(Tab::Compare)), ""),
    ];
    let [mut window, mut reloaded] = [(); 2].map(|()| Window::of(model(None, Storage::default())));
    let (mut visit, mut own) = (window.model().visit(None), window.points());
    for (number, (step, fragment)) in steps.into_iter().enumerate() {
        step(&mut window);
        let before = visit;
        visit = window.model().visit(Some(&before));
        assert!(!visit.is(&before) && visit.is(&window.model().visit(Some(&visit))), "{number}");
        assert!(visit.fragment().contains(fragment), "{number}");
        assert_eq!(visit.fragment().is_empty(), fragment.is_empty(), "{number}");
        let returned = reloaded.0.state_mut().model.return_to(&visit.text()).unwrap();
        reloaded.settle();
        assert_eq!(seen(&reloaded), seen(&window), "{number}");
        if !window.model().document().is_from_lesson() {
            own = window.points();
        }
        reloaded.apply(Action::Show(Tab::Compare));
        assert!(reloaded.points() == own && returned.points() == own.len(), "{number}");
    }
    assert!(reloaded.0.state_mut().model.return_to("{\"doing\": 7}").is_none());
}
