//! Any text as TeX that pdflatex prints as it was written.

use crate::scene::text::STAND_INS;

/// Letters of the Latin blocks that the T1 fonts lack.
const MISSING_LETTERS: &str = "ĦħĸĿŀŉŦŧſ";

/// Characters, and the names of their commands in a formula, in the same order.
const SYMBOLS: [(&str, &str); 4] = [
    (
        "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma \
         tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega",
    ),
    (
        "→←↑↓↔⇒⇐⇔↦↗↘↙↖",
        "rightarrow leftarrow uparrow downarrow leftrightarrow Rightarrow Leftarrow \
         Leftrightarrow mapsto nearrow searrow swarrow nwarrow",
    ),
    (
        "≤≥≠≈≡∈∉⊂⊆∪∩∅∞√∠⊥∥",
        "leq geq neq approx equiv in notin subset subseteq cup cap emptyset infty surd angle perp \
         parallel",
    ),
    (
        "×÷±·⋅•⌈⌉⌊⌋⟨⟩△∧∨¬ℓ",
        "times div pm cdot cdot bullet lceil rceil lfloor rfloor langle rangle triangle wedge vee \
         neg ell",
    ),
];

/// `text` with nothing in it that TeX would obey. A character that TeX's fonts lack is spelt out.
pub fn escaped(text: &str) -> String {
    let mut tex = String::new();
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        tex += &spelling(character).unwrap_or_else(|| code_point(character));
        // Pairs such as -- and ,, would merge into one other character.
        if "-,".contains(character) && characters.peek() == Some(&character) {
            tex += r"\kern0pt ";
        }
    }
    tex
}

/// `text`, with its code point in place of each character that TeX's fonts lack.
pub fn printable(text: &str) -> String {
    text.chars()
        .map(|c| if spelling(c).is_some() { c.to_string() } else { code_point(c) })
        .collect()
}

fn code_point(character: char) -> String {
    format!("[U+{:04X}]", u32::from(character))
}

fn spelling(character: char) -> Option<String> {
    let command = |name: &str| format!(r"\{name}{{}}");
    Some(match character {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!(r"\{character}"),
        '\\' => command("textbackslash"),
        '^' => command("textasciicircum"),
        '~' => command("textasciitilde"),
        '<' => command("textless"),
        '>' => command("textgreater"),
        '|' => command("textbar"),
        '"' => command("textquotedbl"),
        '`' => command("textasciigrave"),
        '\'' => "'{}".to_owned(),
        '–' => command("textendash"),
        '—' => command("textemdash"),
        '‘' => command("textquoteleft"),
        '’' => command("textquoteright"),
        '“' => command("textquotedblleft"),
        '”' => command("textquotedblright"),
        '…' => command("dots"),
        '°' => command("textdegree"),
        'ℂ' | 'ℕ' | 'ℚ' | 'ℝ' | 'ℤ' => {
            format!(r"$\mathbb{{{}}}$", STAND_INS.iter().find(|pair| pair[0] == character)?[1])
        }
        '−' => "${-}$".to_owned(),
        '′' => "$'$".to_owned(),
        _ if character.is_whitespace() || character.is_control() => " ".to_owned(),
        _ if character.is_ascii() => character.to_string(),
        _ => formula(character).or_else(|| {
            let is_letter =
                ('À'..='ž').contains(&character) && !MISSING_LETTERS.contains(character);
            is_letter.then(|| character.to_string())
        })?,
    })
}

fn formula(character: char) -> Option<String> {
    let place_in = |characters: &str| characters.chars().position(|c| c == character);
    let named = SYMBOLS.iter().find_map(|(all, names)| names.split(' ').nth(place_in(all)?));
    let script = |mark: char, all: &str| {
        Some(format!(r"${mark}\mathsf{{{}}}$", "0123456789+-n".chars().nth(place_in(all)?)?))
    };
    // Braces keep TeX from spacing a symbol out, as the text has spaces of its own.
    let named = named.map(|name| format!(r"${{\{name}}}$"));
    named.or_else(|| script('^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ")).or_else(|| script('_', "₀₁₂₃₄₅₆₇₈₉₊₋ₙ"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::{ALL, testing::example};
    use crate::trace::{Level, Player};

    #[test]
    fn commands_in_a_name_are_printed_and_not_obeyed() {
        assert_eq!(escaped(r"\input{a_b}%"), r"\textbackslash{}input\{a\_b\}\%");
        assert_eq!(escaped("^^5c\n\n$#&"), r"\textasciicircum{}\textasciicircum{}5c  \$\#\&");
        assert_eq!(escaped("a--b"), r"a-\kern0pt -b");
    }

    #[test]
    fn symbols_become_formulas_and_other_scripts_are_spelt_out() {
        assert_eq!(escaped("a→b ε²"), r"a${\rightarrow}$b ${\varepsilon}$$^\mathsf{2}$");
        assert_eq!(escaped("Łódź 中"), "Łódź [U+4E2D]");
        assert_eq!(escaped("ℝ"), r"$\mathbb{R}$");
    }

    #[test]
    fn nothing_that_an_algorithm_writes_has_to_be_spelt_out() {
        for algorithm in ALL {
            let trace = example(algorithm);
            let mut player = Player::new(trace.clone());
            let mut texts = vec![algorithm.title.to_owned()];
            for step in 0..=trace.len() {
                texts.push(trace.sentence(step).to_string());
                if step % 7 == 0 || trace.level(step) == Some(Level::Phase) {
                    player.seek(step);
                    texts.push(format!("{:?}", player.scene_showing(true)));
                }
            }
            let mut characters = texts.iter().flat_map(|text| text.chars());
            let unknown = characters.find(|&c| !c.is_ascii() && spelling(c).is_none());
            assert_eq!(unknown, None, "{}", algorithm.id);
        }
    }

    #[test]
    fn every_symbol_has_one_name() {
        for (characters, names) in SYMBOLS {
            assert_eq!(characters.chars().count(), names.split(' ').count(), "{characters}");
        }
    }
}
