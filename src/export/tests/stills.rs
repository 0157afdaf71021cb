//! Races and charts.

use super::*;

#[test]
fn a_race_shows_each_run_at_the_same_work_and_who_has_finished() {
    let input = example(Algorithm::find("graham").unwrap()).points.clone();
    let runs =
        ["graham", "brute-force"].map(|id| (id, run_on(Algorithm::find(id).unwrap(), &input)));
    let (quick, slow) = (&runs[0].1, &runs[1].1);
    let clock = quick.meter.counts.work() + 1;
    let race = Still::Race(Race { runs: runs.to_vec(), clock });
    let sheet = race.sheet(&Page::default(), FINE_GRAIN);
    let written = sheet.words.iter().map(|words| &*words.text).collect::<Vec<_>>().join(" ");
    assert!(written.contains(&*quick.sentence(quick.len())), "{written}");
    assert!(written.contains(&*slow.sentence(slow.step_at_work(clock))), "{written}");
    assert!(
        written.contains(&format!("{} first", clock - 1))
            && written.ends_with(&format!("{clock} –"))
    );
    let [left, right] = [0, 1].map(|place| sheet.panes[place].area);
    assert!(left.right() <= right.left && (left.width, left.height) == (right.width, right.height));
}

#[test]
fn a_chart_puts_each_figure_level_with_its_number() {
    let series =
        Series { points: vec![[10.0, 100.0], [1e4, 1e6], [5.0, 0.0]], ..Series::ours("a", 0) };
    let chart = Chart { series: vec![series], ..Chart::new("points", "work") };
    let sheet = Still::Charts(vec![chart]).sheet(&Page::default(), FINE_GRAIN);
    let dot = |ink: &Ink| if let Ink::Disc { centre, .. } = ink { Some(*centre) } else { None };
    let dots: Vec<_> = sheet.ink.iter().filter_map(dot).collect();
    assert_eq!(dots.len(), 2);
    for (dot, [x, y]) in dots.iter().zip([["10", "100"], ["10,000", "1,000,000"]]) {
        let places =
            |text| sheet.words.iter().filter(move |words| words.text == text).map(|w| w.at);
        assert!(places(x).any(|at| (at.x - dot.x).abs() < 0.1 && at.y > dot.y), "{x}");
        assert!(places(y).any(|at| (at.y - dot.y).abs() < 0.1 && at.x < dot.x), "{y}");
    }
}

#[test]
fn empty_races_and_charts_export_at_any_size_but_not_as_a_run() {
    let folder = tempfile::tempdir().unwrap();
    let (path, going) = (folder.path().join("out"), Progress::default());
    let bars =
        Chart { categories: vec!["box"], series: vec![Series::ours("a", 0)], ..Chart::default() };
    let race = Still::Race(Race { runs: vec![("a", scattered(0)); 4], clock: 5 });
    for still in [race, Still::Charts(vec![Chart::default(), bars])] {
        for size in [[64, 900], [900, 64]] {
            let page = Page { size, type_scale: 2.5, axes: true, ..Page::default() };
            for format in Format::ALL {
                let written = export_still(&path, format, &still, &page, &going);
                assert_eq!(written.is_err(), format.shows_a_run(), "{format:?}");
                assert!(!String::from_utf8_lossy(&fs::read(&path).unwrap()).contains("NaN"));
            }
        }
    }
}
