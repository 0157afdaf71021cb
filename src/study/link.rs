//! A moment, written in the fragment of a URL. `docs/browser.md` gives the format.

use super::packing::{UnpackError, pack, unpack};
use super::{BUILT_IN, Lesson, ProblemCode};
use std::{collections::BTreeMap, sync::Arc};

/// What every link's fragment starts with. The version follows.
const MARK: &str = "#hullscope=";
const VERSION: u32 = 1;
/// Browsers take more, but mail programs and course systems may not.
const MOST_CHARACTERS: usize = 30_000;
const MOST_UNPACKED: usize = 1 << 20;

/// What a link opens.
#[derive(Clone, Debug)]
pub enum Link {
    /// The text of a document: its points, algorithm, options, step and view.
    Document(String),
    /// A lesson, and the place of a page in it.
    Lesson(Arc<Lesson>, usize),
    Problem(ProblemCode),
}

/// Why a link cannot be made, or cannot be followed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum LinkError {
    #[error("That is too much for a link, which holds {MOST_CHARACTERS} characters. Share a file.")]
    TooLong,
    #[error("This link is larger than any that Hullscope makes. Ask for a file.")]
    Oversized,
    #[error("This link is of version {0}, and needs a newer Hullscope.")]
    Newer(u32),
    #[error("This link is damaged: {0}. Check that all of it was copied.")]
    Damaged(String),
}

impl Link {
    /// Whether `text` is meant as a link, sound or not.
    pub fn is_in(text: &str) -> bool {
        // A file of points may have such a comment, but has something else before or after it.
        text.trim_start().lines().next().and_then(|line| line.split_once(MARK)).is_some_and(
            |(site, _)| !site.contains(char::is_whitespace) && !site.contains(['{', '[', '"']),
        )
    }

    /// The link to this on the copy of the web site at `site`, which may be empty.
    pub fn address(&self, site: &str) -> Result<String, LinkError> {
        let fields = match self {
            Self::Document(text) => format!("document={}", packed(text)?),
            Self::Problem(code) => format!("problem={code}"),
            Self::Lesson(lesson, page)
                if let Some(id) = &lesson.id
                    && lesson.is_built_in() =>
            {
                format!("page={}&lesson={id}", page_name(lesson, *page))
            }
            Self::Lesson(lesson, page) => {
                format!("page={}&text={}", page + 1, packed(&lesson.source)?)
            }
        };
        let site = site.trim().split('#').next().unwrap_or_default().replace(' ', "%20");
        let fragment = format!("{MARK}{VERSION}&{fields}");
        if fragment.len() > MOST_CHARACTERS {
            Err(LinkError::TooLong)
        } else {
            Ok(site + &fragment)
        }
    }

    /// Reads the link in `text`, whatever site it is to.
    pub fn parse(text: &str) -> Result<Self, LinkError> {
        let (_, fragment) = text.split_once(MARK).ok_or(damaged("it has no #hullscope= part"))?;
        // Mail wraps long lines, and a page's source has its ampersands escaped.
        let fragment = fragment.replace(char::is_whitespace, "").replace("&amp;", "&");
        if fragment.len() > MOST_CHARACTERS {
            return Err(LinkError::Oversized);
        }
        let mut parts = fragment.split('&');
        match parts.next().and_then(|version| version.parse().ok()) {
            Some(VERSION) => {}
            Some(version) if version > VERSION => return Err(LinkError::Newer(version)),
            _ => return Err(damaged("it has no version")),
        }
        let fields = BTreeMap::from_iter(parts.filter_map(|part| part.split_once('=')));
        let at_page = |lesson: Lesson| {
            let page = fields.get("page").map_or(Some(0), |name| named_page(&lesson, name));
            let page = page.ok_or(damaged("its lesson has no such page"))?;
            Ok(Self::Lesson(Arc::new(lesson), page))
        };
        match ["document", "problem", "lesson", "text"].map(|name| fields.get(name)) {
            [Some(text), ..] => unpacked(text).map(Self::Document),
            [_, Some(code), ..] => code.parse().map(Self::Problem).map_err(damaged),
            [_, _, Some(name), _] => {
                // Parsing a lesson runs its algorithms, so only a likely one is parsed.
                let likely = BUILT_IN.iter().filter(|source| source.contains(name));
                let mut ours = likely.filter_map(|source| Lesson::parse(source).ok());
                let named = ours.find(|lesson| lesson.id.as_deref() == Some(name));
                at_page(named.ok_or(damaged("it names no lesson that this version has"))?)
            }
            [.., Some(text)] => at_page(Lesson::parse(&unpacked(text)?).map_err(damaged)?),
            _ => Err(damaged("it does not say what to open")),
        }
    }
}

fn damaged(how: impl Into<String>) -> LinkError {
    LinkError::Damaged(how.into())
}

/// What a link calls a built-in page: the number that it was released with, or else its ID.
fn page_name(lesson: &Lesson, place: usize) -> String {
    let Some(id) = &lesson.pages[place].id else { return (place + 1).to_string() };
    let number = lesson.as_released().and_then(|released| released.number_of(id));
    number.map_or_else(|| id.clone(), |number| number.to_string())
}

/// The place of the page that a link calls `name`. If a released page has been removed since, it is
/// the place of the next one that remains.
fn named_page(lesson: &Lesson, name: &str) -> Option<usize> {
    let Ok(number) = name.parse::<usize>() else { return lesson.place_of(name) };
    let Some(released) = lesson.as_released() else {
        return number.checked_sub(1).filter(|&place| place < lesson.pages.len());
    };
    released.id_of(number)?;
    let mut from_there = (number..).map_while(|number| released.id_of(number));
    Some(from_there.find_map(|id| lesson.place_of(id)).unwrap_or(lesson.pages.len() - 1))
}

fn packed(text: &str) -> Result<String, LinkError> {
    if text.len() > MOST_UNPACKED {
        return Err(LinkError::TooLong);
    }
    Ok(pack(text))
}

fn unpacked(field: &str) -> Result<String, LinkError> {
    unpack(field, MOST_UNPACKED).map_err(|error| match error {
        UnpackError::Altered => damaged("it has been cut short or changed"),
        UnpackError::TooLarge => LinkError::Oversized,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use rand::{RngExt, SeedableRng, rngs::Xoshiro256PlusPlus};

    fn document(text: &str) -> Result<String, LinkError> {
        Link::Document(text.to_owned()).address("https://example.org/my hulls/#old")
    }

    #[test]
    fn a_link_that_is_cut_or_changed_never_opens_as_something_else() {
        let text = r#"{"points": [[0, 0], [4, 1], [2, 5]], "labels": ["<b>é</b>"]}"#;
        let link = document(text).unwrap();
        assert!(link.starts_with("https://example.org/my%20hulls/#hullscope=1&document="));
        let opens = |link: &str| matches!(Link::parse(link), Ok(Link::Document(it)) if it == text);
        assert!(opens(&link) && opens(&link.replace('&', "\r\n&amp;")));
        for place in link.find('#').unwrap()..link.len() {
            assert!(Link::parse(&link[..place]).is_err(), "{place}");
            let changed = format!("{}Q{}", &link[..place], &link[place + 1..]);
            assert!(Link::parse(&changed).is_err() || opens(&changed), "{changed}");
        }
    }

    #[test]
    fn too_much_is_refused_both_ways() {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
        let noise = String::from_iter((0..60_000).map(|_| rng.random_range('a'..='z')));
        assert_eq!(document(&noise), Err(LinkError::TooLong));
        let bomb = pack(&" ".repeat(MOST_UNPACKED + 1));
        for field in [bomb, noise] {
            let link = format!("#hullscope=1&document={field}");
            assert_eq!(Link::parse(&link).unwrap_err(), LinkError::Oversized);
        }
        assert_eq!(Link::parse("#hullscope=2&x=y").unwrap_err(), LinkError::Newer(2));
    }

    #[test]
    fn points_are_not_taken_for_a_link() {
        let texts = [" #hullscope=1", "a/#hullscope=", "1 2 #hullscope=1", "1,2\n#hullscope=1"];
        assert_eq!(texts.map(Link::is_in), [true, true, false, false]);
    }

    #[test]
    fn a_teachers_lesson_travels_in_its_link() {
        let lesson = Arc::new(Lesson::parse(&format!("# Mine\n{}", BUILT_IN[0])).unwrap());
        let link = Link::Lesson(lesson.clone(), 2).address("").unwrap();
        let Ok(Link::Lesson(read, 2)) = Link::parse(&link) else { panic!("{link}") };
        assert_eq!(read.source, lesson.source);
        assert!(Link::parse(&link.replace("page=3", "page=99")).is_err());
    }

    #[test]
    fn a_link_finds_its_page_after_pages_are_moved_added_or_removed() {
        let mut lesson = Lesson::parse(BUILT_IN[0]).unwrap();
        let released = lesson.as_released().unwrap();
        let [second, third] = [2, 3].map(|number| released.id_of(number).unwrap());
        lesson.pages.reverse();
        let place = lesson.place_of(second).unwrap();
        assert_eq!(
            (page_name(&lesson, place), named_page(&lesson, "2")),
            ("2".into(), Some(place))
        );
        lesson.pages[place].id = Some("new".to_owned());
        assert_eq!(
            (page_name(&lesson, place), named_page(&lesson, "new")),
            ("new".into(), Some(place))
        );
        assert_eq!(named_page(&lesson, "2"), lesson.place_of(third));
        assert_eq!(["0", "99", "old"].map(|name| named_page(&lesson, name)), [None; 3]);
    }

    /// Links in course notes must go on working, so no line of this snapshot may ever go.
    #[test]
    fn built_in_lessons_keep_their_names_and_pages() {
        let link = |source: &&str| {
            let lesson = Arc::new(Lesson::parse(source).unwrap());
            let link = Link::Lesson(lesson.clone(), lesson.pages.len() - 1).address("").unwrap();
            assert!(
                matches!(Link::parse(&link), Ok(Link::Lesson(read, _)) if read.source == *source)
            );
            link
        };
        let links = Vec::from_iter(BUILT_IN.iter().map(link)).join("\n");
        insta::with_settings!({ omit_expression => true, prepend_module_to_snapshot => false, snapshot_path => "../../tests/snapshots" }, {
            insta::assert_snapshot!("lesson-links", links);
        });
    }
}
