//! Commands that a system provides in place of a language that is not installed. Such a command
//! starts, prints a message and fails, which must not be taken for a crash of the user's program.

/// Words from each placeholder's message, and our advice. Windows translates its message, so only
/// the name of its store can be relied on.
const PLACEHOLDERS: [(&str, &str); 3] = [
    (
        "Microsoft Store",
        "on this computer that name is only a shortcut to the Microsoft Store; write py or python \
         in its place, or install Python",
    ),
    (
        "xcode-select",
        "on this computer it needs Apple's developer tools; run xcode-select --install",
    ),
    ("Unable to locate a Java Runtime", "Java is not installed on this computer; install a JDK"),
];

/// What to tell the user, if `errors` is the error output of a placeholder.
pub fn advice(errors: &str) -> Option<&'static str> {
    let is_brief = errors.trim().lines().count() <= 3;
    PLACEHOLDERS.iter().find(|(sign, _)| is_brief && errors.contains(sign)).map(|found| found.1)
}
