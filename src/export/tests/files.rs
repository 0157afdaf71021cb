//! Ranges of steps, each format read back, and failures.

use super::*;

fn for_points() -> impl Iterator<Item = &'static Algorithm> {
    ALL.iter().copied().filter(|algorithm| algorithm.takes == Kind::Points)
}

fn pixels(trace: &Arc<Trace>, step: usize, page: &Page) -> Pixmap {
    Pixmap::decode_png(&exported(Format::Png, trace, Steps::one(step), page)).unwrap()
}

#[test]
fn a_range_keeps_both_ends_and_strides_between_them() {
    let trace = example(ALL[0]);
    assert_eq!(Steps { from: 3, to: 11, every: 3, ..WHOLE }.list(&trace), [3, 6, 9, 11]);
    assert_eq!(Steps { from: 9, to: 2, every: 0, ..WHOLE }.list(&trace), [2]);
    assert_eq!(Steps::one(usize::MAX).list(&trace), [trace.len()]);
    let mut phases: Vec<usize> = trace.phases.iter().map(|phase| phase.0).collect();
    phases.extend([0, trace.len()]);
    phases.sort_unstable();
    phases.dedup();
    assert_eq!(Steps { stride: Stride::Phase, ..WHOLE }.list(&trace), phases);
}

#[test]
fn what_a_refusal_suggests_does_fit() {
    let trace = scattered(3000);
    for format in Format::ALL.into_iter().filter(|format| format.shows_a_run()) {
        let error = check_length(format, &trace, WHOLE).unwrap_err();
        let ExportError::TooLong { fitting_stride: Some(stride), fitting_end: to, .. } = error
        else {
            panic!("{error}");
        };
        assert!(error.to_string().contains(&format!("stride, or stop at step {to}")));
        assert!(check_length(format, &trace, Steps { stride, ..WHOLE }).is_ok());
        let frames = check_length(format, &trace, Steps { to, ..WHOLE }).unwrap();
        assert_eq!(frames, format.most_frames());
        assert!(check_length(format, &trace, Steps { to: to + 1, ..WHOLE }).is_err());
    }
}

#[test]
fn an_svg_carries_its_font_and_the_width_of_every_text() {
    let svg = text(Format::Svg, &example(ALL[0]), Steps::one(9), &Page::default());
    assert!(svg.contains("@font-face{font-family:Inter;src:url(data:"));
    assert_eq!(svg.matches("<text ").count(), svg.matches(" textLength=").count());
}

#[test]
fn a_picture_has_the_size_theme_and_view_asked_for() {
    let mut player = Player::new(example(ALL[0]));
    player.seek(usize::MAX);
    let page = Page { theme: Theme::Dark, sentence: false, legend: false, ..small() };
    let count = |page: &Page, tone: Tone| {
        let Picture { size, rgba } = picture(&player.scene(), page).unwrap();
        assert_eq!((size, rgba.len()), ([320, 180], 320 * 180 * 4));
        rgba.chunks(4).filter(|pixel| pixel[..3] == Theme::Dark.rgb(tone)).count()
    };
    assert!(count(&page, Role::Hull.into()) > 20);
    let framing = Some(Framing { centre: [1e9; 2], size: [1.0; 2], stretched: false });
    assert_eq!(count(&Page { framing, ..page }, Tone::Paper), 320 * 180);
}

#[test]
fn rasterising_scales_keeps_transparency_and_refuses_nonsense() {
    let svg = r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10">
        <rect width="10" height="10" fill="red" opacity="0.2"/></svg>"#;
    assert_eq!(rasterise(svg, [2, 1]).unwrap().rgba, [255, 0, 0, 51, 0, 0, 0, 0]);
    assert!(matches!(rasterise("<svg", [2, 1]), Err(ExportError::Drawing(_))));
    assert!(matches!(rasterise(svg, [0, 1]), Err(ExportError::Size(_))));
    assert!(matches!(rasterise(svg, [u32::MAX; 2]), Err(ExportError::Size(_))));
}

#[test]
fn a_gif_played_to_its_end_looks_like_the_last_step() {
    let (trace, page) = (example(ALL[0]), small());
    let steps = Steps { every: trace.len() / 3, ..WHOLE };
    let gif = exported(Format::Gif, &trace, steps, &page);
    let mut options = gif::DecodeOptions::new();
    options.set_color_output(gif::ColorOutput::RGBA);
    let (mut screen, mut frames) = (vec![[0; 4]; 320 * 180], 0);
    for frame in options.read_info(&gif[..]).unwrap() {
        let frame = frame.unwrap();
        let patch = screen[usize::from(frame.top) * 320..].iter_mut();
        let changes = patch.zip(frame.buffer.as_chunks::<4>().0).filter(|(_, new)| new[3] > 0);
        changes.for_each(|(old, new)| *old = *new);
        frames += 1;
    }
    assert_eq!(frames, steps.list(&trace).len());
    let exact = pixels(&trace, trace.len(), &page);
    let errors = screen.as_flattened().iter().zip(exact.data()).map(|(a, b)| a.abs_diff(*b));
    assert!(errors.max().unwrap() <= 20);
    assert_eq!(screen[0], [255; 4]);
}

#[test]
fn two_hundred_steps_of_a_thousand_points_make_a_small_page() {
    let mut rng = rng(7);
    let points: Vec<Point> = (0..1000).map(|_| on_grid(100_000, &mut rng)).collect();
    let has_grid = |algorithm: &&Algorithm| algorithm.takes_grid();
    for algorithm in for_points().take(1).chain(for_points().filter(has_grid)) {
        let trace = run_on(algorithm, &points);
        let steps = Steps { every: trace.len().div_ceil(200), ..WHOLE };
        let bytes = exported(Format::Html, &trace, steps, &Page::default()).len();
        assert!(bytes < 1_000_000, "{}: {bytes}", algorithm.id);
    }
}

#[test]
fn no_points_one_point_and_a_crowd_export_in_every_format() {
    let page = Page { size: [64, 200], code: true, state: true, ..Page::default() };
    for trace in [0, 1, 6000].map(scattered) {
        for format in Format::ALL {
            let file = exported(format, &trace, Steps::one(trace.len()), &page);
            let (opening, file) = (&file[..6], String::from_utf8_lossy(&file));
            let expected: &[u8] = match format {
                Format::Svg => b"<svg x",
                Format::Png => b"\x89PNG\r\n",
                Format::Gif => b"GIF89a",
                Format::Tikz | Format::Beamer => br"\docum",
                Format::Html => b"<!DOCT",
            };
            assert_eq!(opening, expected);
            assert!(!file.contains("NaN,") && !file.contains("\"NaN"), "{format:?}");
        }
    }
}

#[test]
fn a_failed_export_says_why_and_leaves_the_old_file() {
    let (trace, folder) = (example(ALL[0]), tempfile::tempdir().unwrap());
    let path = folder.path().join("old");
    fs::write(&path, "old").unwrap();
    let (cancelled, going) = (Progress::default(), Progress::default());
    cancelled.cancel();
    for format in Format::ALL {
        let error = export(&path, format, &trace, WHOLE, &small(), &cancelled).unwrap_err();
        assert!(error.is_cancelled(), "{error}");
    }
    let flat = Page { size: [500, 0], ..small() };
    let error = export(&path, Format::Png, &trace, WHOLE, &flat, &going).unwrap_err();
    assert!(error.to_string().contains("500x0") && !error.is_cancelled());
    assert_eq!(fs::read(&path).unwrap(), b"old");
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);

    let astray = folder.path().join("missing").join("new.svg");
    let error = export(&astray, Format::Svg, &trace, WHOLE, &small(), &going).unwrap_err();
    assert!(error.to_string().contains("new.svg"), "{error}");
}
