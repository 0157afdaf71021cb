use super::*;
use crate::algorithms::Options;
use crate::document::{Figure, Framing, Setup};
use crate::formats::{Format, READABLE_EXTENSIONS, save, save_hull, write_atomically};
use crate::trace::Arithmetic;
use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};
use std::io;

const FIXTURE: &str = "polygons/version-1.hullscope";

#[test]
fn every_format_keeps_every_bit() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(3);
    let any_bits = std::iter::repeat_with(|| [(); 2].map(|()| f64::from_bits(random.random())));
    let mut awkward = points(&[[1.234, 123.456], [1e100, -1e-100], [0.0, 9_007_199_254_740_994.0]]);
    awkward.extend(any_bits.filter_map(|pair| Point::try_from(pair).ok()).take(500));
    let folder = tempfile::tempdir().unwrap();
    for format in Format::ALL {
        assert!(READABLE_EXTENSIONS.contains(&format.extension()));
        let path = folder.path().join("figure").with_extension(format.extension());
        let has_polygons = !matches!(format, Format::Text | Format::Csv);
        for (count, kind) in
            [0, 1, 2, 503].map(|n| (n, Kind::Points)).into_iter().chain([(503, Kind::Polygon)])
        {
            let figure = Figure::new(awkward[..count].to_vec(), kind);
            save(&path, &figure, None, &Progress::default()).unwrap();
            let read = open(&path).unwrap().figure;
            let mut expected = figure.points.to_vec();
            if format == Format::GeoJson && kind == Kind::Polygon && read.points[1] != expected[1] {
                expected[1..].reverse();
            }
            assert_eq!(*read.points, expected, "{}", format.title());
            assert_eq!(read.kind, if has_polygons { kind } else { Kind::Points });
        }
        save_hull(&path, &awkward[..2], &Figure::default(), &Progress::default()).unwrap();
        assert_eq!(open(&path).unwrap().figure, Figure::new(awkward[..2].to_vec(), Kind::Points));
    }
}

#[test]
fn geojson_polygons_run_counter_clockwise_from_the_same_vertex() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("ring.geojson");
    // It starts at a reflex vertex, and its least vertex is doubled.
    let [notch, least, right, top] = [[2.0, 2.0], [0.0, 0.0], [6.0, 2.0], [0.0, 4.0]];
    let forwards = [notch, least, least, right, top];
    for ring in [forwards, [notch, top, right, least, least]] {
        save(&path, &Figure::new(points(&ring), Kind::Polygon), None, &Progress::default())
            .unwrap();
        assert_eq!(pairs(&open(&path).unwrap()), forwards);
    }
}

#[test]
fn version_1_documents_read_and_write_as_they_always_have() {
    let loaded = open(&sample_path(FIXTURE)).unwrap();
    let options = Options {
        grid: "8x6".parse().unwrap(),
        then: "graham".to_owned(),
        as_published: true,
        arithmetic: Arithmetic::Float,
        seed: 7,
    };
    let view = Some(Framing { centre: [1.5, 1.5], size: [8.0, 9.0], stretched: false });
    assert_eq!(
        loaded.setup,
        Some(Setup {
            algorithm: "rampart".to_owned(),
            options,
            step: crate::trace::Bookmark::new([12]),
            transcript: None,
            race: None,
            view
        })
    );

    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("copy.hullscope");
    save(&path, &loaded.figure, loaded.setup.as_ref(), &Progress::default()).unwrap();
    assert_eq!(fs::read(&path).unwrap(), fs::read(sample_path(FIXTURE)).unwrap());
    save(&path, &loaded.figure, None, &Progress::default()).unwrap();
    assert_eq!(open(&path).unwrap().setup.unwrap().algorithm, "mccallum-avis");
}

#[test]
fn a_newer_or_broken_document_is_refused() {
    let text = fs::read_to_string(sample_path(FIXTURE)).unwrap();
    let newer = text.replace("\"version\": 1", "\"version\": 2").replace("polygon", "solid");
    assert_refused(&newer, "version 2 document, from a newer Hullscope");
    assert_refused(&text.replace("8x6", "0x6"), "\"0x6\" is not a grid");
    assert_refused(&text[..text.len() - 20], "ends early");
    assert_noted(&paste(text.replace("8.0", "-8.0")).unwrap(), "saved view");
}

#[test]
fn a_save_that_fails_leaves_the_old_file_and_no_other() {
    let folder = tempfile::tempdir().unwrap();
    let figure = Figure::new(points(&SAMPLE), Kind::Points);
    for format in Format::ALL {
        let path = folder.path().join("old").with_extension(format.extension());
        fs::write(&path, "old").unwrap();
        let disk_full = write_atomically(&path, |out| {
            out.write_all(&[b'x'; 100_000])?;
            Err(io::Error::from(io::ErrorKind::StorageFull))
        });
        assert!(disk_full.is_err());
        let error = save(&path, &figure, None, &cancelled()).unwrap_err();
        assert!(error.to_string().ends_with("cancelled"), "{error}");
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
    }
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), Format::ALL.len());
}

#[test]
fn an_unknown_extension_lists_the_known_ones() {
    assert_eq!(Format::of_path(Path::new("a.CSV")).unwrap(), Format::Csv);
    assert!(Format::of_path(Path::new("a.xlsx")).unwrap_err().to_string().contains(".geojson"));
}

#[cfg(unix)]
#[test]
fn saving_follows_links_and_keeps_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [real, link, ordinary] = ["real", "link", "ordinary"].map(|name| folder.path().join(name));
    let mode = |path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    symlink("real", &link).unwrap();
    fs::write(&ordinary, "").unwrap();
    write_atomically(&link, |out| out.write_all(b"first")).unwrap();
    assert_eq!(mode(&real), mode(&ordinary));

    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
    write_atomically(&link, |out| out.write_all(b"second")).unwrap();
    assert!(link.is_symlink());
    assert_eq!((fs::read_to_string(&real).unwrap().as_str(), mode(&real)), ("second", 0o640));
}

#[test]
fn a_document_keeps_the_counts_of_any_number_of_releases() {
    let folder = tempfile::tempdir().unwrap();
    let (path, progress) = (folder.path().join("later.hullscope"), Progress::default());
    let Loaded { figure, setup, .. } = open(&sample_path(FIXTURE)).unwrap();
    let later = Setup { step: crate::trace::Bookmark::new([12, 0, 3, 1]), ..setup.unwrap() };
    save(&path, &figure, Some(&later), &progress).unwrap();
    assert_eq!(open(&path).unwrap().setup, Some(later));
}
