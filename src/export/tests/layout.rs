//! Where things go on a page or a slide.

use super::*;

#[test]
fn the_layout_holds_still_and_all_of_each_sentence_is_on_the_page() {
    let page = &Page { code: true, state: true, ..Page::default() };
    for algorithm in ALL {
        let trace = &example(algorithm);
        let steps = Steps { every: trace.len() / 60 + 1, ..WHOLE }.list(trace);
        let mut canvas = None;
        let run = ExportedRun { trace, steps, page, progress: &Progress::default() };
        let checked = run.each_sheet(FINE_GRAIN, |sheet, moment| {
            let place = format!("{} at step {}", algorithm.id, moment.step);
            assert_eq!(*canvas.get_or_insert(sheet.canvas_size), sheet.canvas_size, "{place}");
            let lines: Vec<&str> = sheet.words.iter().map(|words| &*words.text).collect();
            assert!(lines.join(" ").contains(trace.sentence(moment.step).as_str()), "{place}");
            for words in &sheet.words {
                let reach = if words.align == page::Align::Left { words.width() } else { 0.0 };
                assert!(words.at.x + reach < 1280.0 && words.baseline() < 720.0, "{words:?}");
            }
            Ok(())
        });
        checked.unwrap();
    }
}

/// The left, top, right and bottom of `words`.
fn extent(words: &page::Words) -> [f32; 4] {
    let before = match words.align {
        page::Align::Left => 0.0,
        page::Align::Centre => 0.5,
        page::Align::Right => 1.0,
    };
    let (left, reach) = (words.at.x - before * words.width(), 0.5 * words.size);
    [left, words.at.y - reach, left + words.width(), words.at.y + reach]
}

fn labels(sheet: &Sheet) -> Vec<page::Words> {
    let label = |ink: &Ink| match ink {
        Ink::Text { at, text, size, paint } => Some(page::Words::label(*at, text, *size, *paint)),
        _ => None,
    };
    sheet.canvas.iter().filter_map(label).collect()
}

fn each_sheet(trace: &Arc<Trace>, steps: Steps, page: &Page, mut visit: impl FnMut(&Sheet, usize)) {
    let run = ExportedRun { trace, steps: steps.list(trace), page, progress: &Progress::default() };
    let visited = run.each_sheet(FINE_GRAIN, |sheet, moment| {
        visit(sheet, moment.step);
        Ok(())
    });
    visited.unwrap();
}

/// What is wrong with a slide that has a sidebar.
fn faults_of_slide(sheet: &Sheet, scene: &Scene, page: &Page) -> Vec<String> {
    // A slide is 160 mm wide, and TeX sets type a tenth larger than it is laid out.
    let in_points = |words: &page::Words| words.size * 1.1 * 160.0 / 25.4 * 72.0 / 1280.0;
    let (mut faults, labels) = (Vec::new(), labels(sheet));
    let mut demand = |holds: bool, fault: &str, text: &str| {
        faults.extend((!holds).then(|| format!("{fault}: {text}")));
    };
    let on_page = sheet.words.iter().map(|words| (words, [1280.0, 720.0]));
    for (words, [width, height]) in on_page.chain(labels.iter().map(|l| (l, sheet.canvas_size))) {
        let [left, top, right, bottom] = extent(words);
        demand(in_points(words) >= 8.0, "too small", &words.text);
        demand(left.min(top) >= 0.0 && right <= width && bottom <= height, "clipped", &words.text);
        let cut = words.text.strip_suffix('…').filter(|start| !start.is_empty());
        demand(cut.is_none_or(|start| start.ends_with(' ')), "cut short", &words.text);
    }
    let extents: Vec<_> = sheet.words.iter().map(extent).collect();
    for (place, a) in extents.iter().enumerate() {
        let is_clear = |b: &[f32; 4]| (0..2).any(|k| a[k + 2] <= b[k] || b[k + 2] <= a[k]);
        demand(extents[..place].iter().all(is_clear), "overlaps", &sheet.words[place].text);
    }
    let written = |least: f32| {
        let large = sheet.words.iter().filter(|words| in_points(words) >= least);
        large.flat_map(|words| words.text.split_whitespace()).collect::<String>()
    };
    let is_written = |text: &str, least| written(least).contains(&text.replace(' ', ""));
    demand(is_written(&scene.sentence, 11.0), "not at 11 pt", &scene.sentence);
    if let Some(line) = scene.line.and_then(|number| scene.listing.line(number)) {
        demand(!page.code || is_written(line.text, 8.0), "the current line is missing", line.text);
    }
    faults
}

#[test]
fn slides_are_large_enough_for_the_back_row_and_nothing_on_them_is_cut() {
    let mut faults = BTreeSet::new();
    let layouts = [([true, true, false], 20), ([false, true, true], 2)];
    let cases = ALL.iter().flat_map(|algorithm| layouts.map(|layout| (algorithm, layout)));
    for (algorithm, ([code, state, invariant], frames)) in cases {
        let (trace, title) = (&example(algorithm), algorithm.title.to_owned());
        let page =
            &Page { code, state, invariant, title, ..Page::default() }.for_format(Format::Beamer);
        let mut player = Player::new(trace.clone());
        each_sheet(
            trace,
            Steps { every: trace.len() / frames + 1, ..WHOLE },
            page,
            |sheet, step| {
                player.seek(step);
                let own = faults_of_slide(sheet, &page.scene(&player), page);
                faults.extend(
                    own.iter().map(|fault| {
                        format!("{} {code} {state} {invariant}: {fault}", algorithm.id)
                    }),
                );
            },
        );
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn a_listing_fills_its_side_of_a_slide() {
    let page = &Page { code: true, ..Page::default() }.for_format(Format::Beamer);
    for algorithm in ALL {
        let trace = &example(algorithm);
        each_sheet(trace, Steps { every: trace.len() / 5, ..WHOLE }, page, |sheet, step| {
            let is_beside = |words: &&page::Words| {
                words.at.x > sheet.canvas_size[0] && words.align == page::Align::Left
            };
            let rows =
                sheet.words.iter().filter(is_beside).map(|words| (words.at.y as u32, words.size));
            let filled: f32 = BTreeMap::from_iter(rows).values().map(|size| 1.27 * size).sum();
            assert!(filled > 0.55 * sheet.canvas_size[1], "{} at {step}: {filled}", algorithm.id);
        });
    }
}

#[test]
fn the_scale_of_type_reaches_every_word_and_no_line() {
    let trace = &example(Algorithm::find("graham").unwrap());
    let sizes = |type_scale: f32, format| {
        let (page, mut sizes) = (Page { type_scale, axes: true, ..Page::default() }, Vec::new());
        each_sheet(trace, Steps::one(40), &page.for_format(format), |sheet, _| {
            let all = labels(sheet).into_iter().chain(sheet.words.clone());
            sizes.extend(all.map(|words| (100.0 * words.size / type_scale).round() as u32));
            let scale = |ink: &Ink| if let Ink::Stroke { scale, .. } = ink { *scale } else { 0.0 };
            assert_eq!(sheet.canvas.iter().map(scale).fold(0.0, f32::max), 1.35);
        });
        BTreeSet::from_iter(sizes)
    };
    for format in [Format::Svg, Format::Beamer] {
        assert_eq!(sizes(1.25, format), sizes(1.0, format), "{format:?}");
    }
    let page = Page { type_scale: 1.5, ..Page::default() };
    let html = text(Format::Html, trace, Steps::one(9), &page);
    assert!(html.contains("--type: 1.5;") && html.contains("font-size='25.5'"));
}

#[test]
fn coordinates_are_written_for_all_of_a_few_points_and_for_the_step_among_many() {
    let page = &Page { coordinates: true, axes: true, ..Page::default() };
    let written = |trace: &Arc<Trace>, step| {
        let mut texts = Vec::new();
        each_sheet(trace, Steps::one(step), page, |sheet, _| {
            texts.extend(labels(sheet).into_iter().map(|words| words.text));
        });
        texts
    };
    let graham = Algorithm::find("graham").unwrap();
    let few = written(&run_on(graham, &points("0 0, 4 -1, 2.5 3")), 0);
    for text in ["p1 (0, 0)", "p2 (4, −1)", "p3 (2.5, 3)", "−1", "4"] {
        assert!(few.iter().any(|each| each == text), "{text} in {few:?}");
    }
    let many = scattered(200);
    let mut player = Player::new(many.clone());
    let scenes = (0..many.len()).map(|step| (player.seek(step), step, player.scene().test));
    let (step, test) = scenes.into_iter().find_map(|(_, step, test)| Some((step, test?))).unwrap();
    let mut texts = written(&many, step);
    texts.retain(|text| text.contains(", "));
    for id in test {
        let Point { x, y, .. } = many.points[id.index()];
        assert!(texts.contains(&format!("{id} ({x}, {y})").replace('-', "−")), "{id} in {texts:?}");
    }
    assert!(texts.len() < 10);
}

#[test]
fn a_long_panel_shows_the_place_that_matters() {
    assert_eq!(excerpt::window(100, 50, 5), 48..53);
    assert_eq!(excerpt::window(100, 99, 5), 95..100);
    assert_eq!(excerpt::window(3, 2, 5), 0..3);
    let ids = (0..100).map(crate::geometry::Id::new).collect();
    let (cells, shown) =
        excerpt::cells(crate::scene::Container::Stack, &ids, &[], &Names::default(), 4);
    assert_eq!((&*cells[3].name, &*cells[3].tag), ("p100", "top"));
    assert_eq!(excerpt::extent(&shown, 100), "97–100 of 100");
    let tags = [(0, "first".into()), (40, "cursor".into())];
    let (cells, _) =
        excerpt::cells(crate::scene::Container::Strip, &ids, &tags, &Names::default(), 4);
    assert!(cells.iter().any(|cell| cell.is_current && cell.tag == "cursor"));
}
