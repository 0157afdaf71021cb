//! The commands that need no argument. Each owns its label, key and help, so that menus, tooltips
//! and the help page cannot disagree.

use crate::app::model::activity::Tab;
use crate::app::model::points::editor::Tool;
use crate::trace::Stride;
use egui::{Key, KeyboardShortcut, Modifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    New,
    Open,
    OpenByPath,
    ListUnsaved,
    RestoreEdits,
    PickColumns,
    PickSet,
    LoadAllRows,
    Save,
    SaveAs,
    SaveHull,
    SaveTrace,
    Export,
    Worksheet,
    Quit,
    Undo,
    Redo,
    CopyPoints,
    CopyPicture,
    CopyLink,
    Paste,
    SelectAll,
    Delete,
    Escape,
    Use(Tool),
    Snap,
    Coordinates,
    Generate,
    Example,
    WorstCase,
    FirstLesson,
    Welcome,
    Counterexample,
    MakePolygon,
    Play,
    Forward,
    Back,
    First,
    Last,
    StepBy(Stride),
    FollowListing,
    Faster,
    Slower,
    Predict,
    ByHand,
    Hint,
    ModelAnswer,
    NewProblem,
    ProblemWithTies,
    PractiseOwnPoints,
    Arithmetic,
    Invariant,
    Reasons,
    UnfoldAll,
    FoldAll,
    GoToFirstDifference,
    CancelRecording,
    RecordAgain,
    Fit,
    Follow,
    Blank,
    NextPhase,
    PreviousPhase,
    ZoomIn,
    ZoomOut,
    Stretch,
    Labels,
    Dark,
    Sidebar,
    Code,
    State,
    Motion,
    Present,
    Show(Tab),
    RunExperiment,
    CancelExperiment,
    ExportTable,
    CheckProgram,
    RunProgram,
    CancelCheck,
    GoToFirstMistake,
    LeaveLesson,
    AddLessonFolder,
    SaveRecord,
    LoadRecord,
    ResumeRun,
    ShowSolution,
    StartPageAgain,
    StartRunByHand,
    Help,
    About,
}

/// How an action is presented.
pub struct ActionInfo {
    pub label: &'static str,
    pub help: &'static str,
    /// Those of the desktop. See [`Action::keys`].
    keys: &'static [KeyboardShortcut],
}

/// `card!(label, help, modifiers key, ...)`
macro_rules! info {
    ($label:literal, $help:literal $(, $modifiers:ident $key:ident)*) => {
        ActionInfo { label: $label, help: $help, keys: const { &[$(KeyboardShortcut::new($modifiers, Key::$key)),*] } }
    };
}

const BARE: Modifiers = Modifiers::NONE;
const SHIFT: Modifiers = Modifiers::SHIFT;
const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

impl Action {
    /// The menus, each a list of groups. Every action that has a key is in one.
    pub const MENUS: [(&str, &[&[Self]]); 7] = {
        use Action::*;
        [
            (
                "File",
                &[
                    &[New, Open, OpenByPath, ListUnsaved, PickColumns, PickSet],
                    &[Save, SaveAs, SaveHull, SaveTrace, Export, Worksheet],
                    &[Quit],
                ],
            ),
            (
                "Edit",
                &[
                    &[Undo, Redo],
                    &[CopyPoints, CopyPicture, CopyLink, Paste],
                    &[SelectAll, Delete, Escape],
                ],
            ),
            (
                "Points",
                &[
                    &[Use(Tool::Edit), Use(Tool::Spray), Use(Tool::Select)],
                    &[Snap, Coordinates],
                    &[Generate, WorstCase, Example, MakePolygon],
                ],
            ),
            (
                "Run",
                &[
                    &[Play, Forward, Back, NextPhase, PreviousPhase, First, Last],
                    &[
                        StepBy(Stride::Guided),
                        StepBy(Stride::Phase),
                        StepBy(Stride::Step),
                        StepBy(Stride::Test),
                        FollowListing,
                    ],
                    &[Faster, Slower],
                    &[Arithmetic, Invariant, Reasons],
                ],
            ),
            (
                "Practise",
                &[
                    &[Predict, ByHand, ResumeRun],
                    &[NewProblem, ProblemWithTies],
                    &[Hint, ModelAnswer],
                    &[CheckProgram, RunProgram],
                    &[SaveRecord, LoadRecord],
                ],
            ),
            (
                "View",
                &[
                    &[Fit, Follow, ZoomIn, ZoomOut, Stretch, Labels],
                    &[Sidebar, Code, State],
                    &[UnfoldAll, FoldAll],
                    &[Dark, Motion, Present, Blank],
                    &Self::TABS,
                ],
            ),
            ("Help", &[&[Welcome, Help, About]]),
        ]
    };

    pub const TABS: [Self; 5] = [
        Self::Show(Tab::Explore),
        Self::Show(Tab::Compare),
        Self::Show(Tab::Experiments),
        Self::Show(Tab::Lessons),
        Self::Show(Tab::Check),
    ];

    /// Whether it makes sense here: a browser has no paths, and is closed by its own means.
    pub fn is_offered(self) -> bool {
        use Action::*;
        !(crate::platform::IS_BROWSER
            && matches!(self, OpenByPath | AddLessonFolder | Quit | CheckProgram | RunProgram))
    }

    /// The keys that do it on this system. The first is the one that menus show.
    pub fn keys(self) -> &'static [KeyboardShortcut] {
        if crate::platform::IS_BROWSER { self.keys_in_browser() } else { self.info().keys }
    }

    /// A browser keeps some keys for itself, such as Ctrl+N for a new window and F5 to reload.
    pub fn keys_in_browser(self) -> &'static [KeyboardShortcut] {
        match self {
            Self::New | Self::CopyPicture | Self::Show(_) => &[],
            Self::Present => const { &[KeyboardShortcut::new(BARE, Key::V)] },
            _ => self.info().keys,
        }
    }

    pub fn in_menus() -> impl Iterator<Item = Self> {
        Self::MENUS
            .into_iter()
            .flat_map(|(_, groups)| groups.concat())
            .filter(|action| action.is_offered())
    }

    #[rustfmt::skip]
    pub fn info(self) -> ActionInfo {
        match self {
            Self::New => info!("Clear", "Start again with an empty canvas", CTRL N),
            Self::Open => info!("Open…", "Open points, a document or a lesson", CTRL O),
            Self::OpenByPath => info!("Open by path…", "Type the path of a file to open", CTRL L),
            Self::ListUnsaved => info!("Recover unsaved…", "Points that were replaced or closed without being saved"),
            Self::RestoreEdits => info!("Restore the edits", "The file stays as it is until you save. File > Recover unsaved can discard them"),
            Self::PickColumns => info!("Pick columns…", "Choose which columns of the table are x and y"),
            Self::PickSet => info!("Pick a set…", "Choose which of the file's sets of points to open"),
            Self::LoadAllRows => info!("Load all rows", "Read the whole table into memory"),
            Self::Save => info!("Save", "Save the points, algorithm, step and view", CTRL S),
            Self::SaveAs => info!("Save as…", "Save a document, or the points alone", CTRL_SHIFT S),
            Self::SaveHull => info!("Save hull…", "Save the vertices that the algorithm found"),
            Self::SaveTrace => info!("Save trace…", "Save every event of the run, as `hullscope trace` prints them", CTRL_SHIFT E),
            Self::Export => info!("Export…", "Make a picture, an animation, slides or a web page", CTRL E),
            Self::Worksheet => info!("Worksheet…", "Problems on this algorithm to work on paper, with their keys"),
            Self::Quit => info!("Quit", "Unsaved points come back next time", CTRL Q),
            Self::Undo => info!("Undo", "Take back the last change to the points", CTRL Z),
            Self::Redo => info!("Redo", "Make the undone change again", CTRL_SHIFT Z, CTRL Y),
            Self::CopyPoints => info!("Copy points", "Copy the selected points, or all, as text", CTRL C),
            Self::CopyPicture => info!("Copy picture", "Copy this step, to paste into a slide", CTRL_SHIFT C),
            Self::CopyLink => info!("Copy link", "Copy a link to this step, page or problem", CTRL K),
            Self::Paste => info!("Paste", "Open the points or the link on the clipboard", CTRL V),
            Self::SelectAll => info!("Select all", "Select every point", CTRL A),
            Self::Delete => info!("Delete", "Remove the selected points", BARE Delete, BARE Backspace),
            Self::Escape => info!("Deselect", "Also leaves a presentation, Predict or By hand", BARE Escape),
            Self::Use(Tool::Edit) => info!("Draw", "Click to add a point, drag to move it, right-click to remove it", BARE D),
            Self::Use(Tool::Spray) => info!("Spray", "Drag to scatter points", BARE Y),
            Self::Use(Tool::Select) => info!("Select", "Drag a box round points, then move or delete them", BARE B),
            Self::Snap => info!("Snap", "Put new and moved points on the grid", BARE N),
            Self::Coordinates => info!("Coordinates", "Type exact coordinates in a table", BARE T),
            Self::Generate => info!("Generate", "Make random points; again for the next seed", BARE G),
            Self::Example => info!("Example", "A small input on which all of this algorithm's cases occur", BARE E),
            Self::WorstCase => info!("Worst case", "Make the input that hurts this algorithm most"),
            Self::FirstLesson => info!("Learn", "Begin the first lesson"),
            Self::Welcome => info!("First screen", "The rubber band, and the ways to begin"),
            Self::Counterexample => info!("Load a failing input", "Points on which the printed procedure goes wrong"),
            Self::MakePolygon => info!("Make a simple polygon", "Reorder the points so that no edges cross; they are numbered afresh"),
            Self::Play => info!("Play", "Play or pause", BARE Space),
            Self::Forward => info!("Forward", "Go forward by one stride", BARE ArrowRight, BARE PageDown),
            Self::Back => info!("Back", "Go back by one stride", BARE ArrowLeft, BARE PageUp),
            Self::First => info!("First", "Go to the input", BARE Home),
            Self::Last => info!("Last", "Go to the result", BARE End),
            Self::StepBy(Stride::Guided) => info!("Guided", "Show each kind of case once, stop on the main decisions, and pass over repeats", BARE Num0),
            Self::StepBy(Stride::Phase) => info!("Phase", "Stop only where a new phase begins", BARE Num1),
            Self::StepBy(Stride::Step) => info!("Step", "Stop at each change to the data structures", BARE Num2),
            Self::StepBy(Stride::Test) => info!("Test", "Stop at every event, single tests included", BARE Num3),
            Self::FollowListing => info!("Step by line", "Stop on the lines that you can see, and take a folded section in one stride", BARE Num4),
            Self::Faster => info!("Faster", "Play faster", BARE CloseBracket),
            Self::Slower => info!("Slower", "Play slower", BARE OpenBracket),
            Self::Predict => info!("Predict", "Answer up to ten questions on the algorithm's central decisions", BARE P),
            Self::ByHand => info!("By hand", "Carry the algorithm out yourself: make every decision of a run", BARE H),
            Self::Hint => info!("Hint", "Say how to find the answer", BARE Questionmark, BARE Slash),
            Self::ModelAnswer => info!("Model answer", "Step through the real run. The open move, and any that you reach there, will not score", BARE M),
            Self::NewProblem => info!("New problem", "Fresh points, chosen to exercise what you missed"),
            Self::ProblemWithTies => info!("With ties", "A new problem with a tie, a repeated point and three points on a line"),
            Self::PractiseOwnPoints => info!("On my own points", "Practise on the points that you had on the canvas"),
            Self::Arithmetic => info!("Arithmetic", "Open each test to see its cross product in real numbers", BARE A),
            Self::Invariant => info!("Invariant", "Draw what the algorithm keeps true from step to step", BARE I),
            Self::Reasons => info!("Why it works", "The invariant, the argument, the cost, and every term", BARE W),
            Self::UnfoldAll => info!("Unfold all", "Show every line of the pseudocode", BARE U),
            Self::FoldAll => info!("Fold all", "Show only the outline of the pseudocode"),
            Self::GoToFirstDifference => info!("First difference", "Go to the step at which this run parts from the correct one"),
            Self::CancelRecording => info!("Cancel", "Stop recording this run"),
            Self::RecordAgain => info!("Record again", "Run the algorithm on these points"),
            Self::Fit => info!("Fit", "Bring every point into view", BARE F),
            Self::Follow => info!("Follow", "Keep the view close on the points of each step, until you move it", BARE L),
            Self::Blank => info!("Blank the screen", "While presenting. B does it too, as on a clicker", BARE Period),
            Self::NextPhase => info!("Next phase", "Go to where the next phase begins", SHIFT ArrowRight),
            Self::PreviousPhase => info!("Previous phase", "Go back to where a phase begins", SHIFT ArrowLeft),
            Self::ZoomIn => info!("Zoom in", "The wheel zooms too", BARE Plus, BARE Equals),
            Self::ZoomOut => info!("Zoom out", "The wheel zooms too", BARE Minus),
            Self::Stretch => info!("Stretch to fill", "Scale x and y separately; turns stay true, angles do not"),
            Self::Dark => info!("Dark theme", "Switch between light and dark", BARE K),
            Self::Sidebar => info!("Side panel", "Show the algorithm's options", BARE O),
            Self::Code => info!("Pseudocode", "Show the pseudocode", BARE C),
            Self::State => info!("Data structures", "Show the data structures and counters", BARE S),
            Self::Labels => info!("Labels", "Call points by the names that their file gives them, and not by number"),
            Self::Motion => info!("Motion", "Let things move from one step to the next"),
            Self::Present => info!("Present", "Full screen, for a projector. A click or Page Down steps, B blanks, C and S show the panels, and Esc leaves", BARE F5),
            Self::Show(Tab::Explore) => info!("Explore", "Step through one algorithm", CTRL Num1),
            Self::Show(Tab::Compare) => info!("Compare", "Race algorithms on the same points", CTRL Num2),
            Self::Show(Tab::Experiments) => info!("Experiments", "Repeat the papers' measurements", CTRL Num3),
            Self::Show(Tab::Lessons) => info!("Lessons", "Guided tours, with tasks to try", CTRL Num4),
            Self::Show(Tab::Check) => info!("My program", "Test a hull program that you have written, and find its mistake", CTRL Num5),
            Self::CheckProgram => info!("Check", "Try your program on every kind of input, and shrink the first failure", CTRL_SHIFT R),
            Self::RunProgram => info!("Run on these points", "Run your program once, on the points on the canvas", CTRL R),
            Self::CancelCheck => info!("Cancel", "End your program, and whatever it has started"),
            Self::GoToFirstMistake => info!("First mistake", "Go to your run's first wrong sign, wrong pop or missed pop"),
            Self::RunExperiment => info!("Run the experiment", "Measure it now, on this machine"),
            Self::CancelExperiment => info!("Cancel", "Stop the experiment"),
            Self::ExportTable => info!("Export CSV…", "Save these figures as a table"),
            Self::LeaveLesson => info!("All lessons", "Leave this lesson; your own points come back"),
            Self::AddLessonFolder => info!("A folder of lessons…", "List every lesson in a folder, now and at later starts"),
            Self::SaveRecord => info!("Save my record…", "A text file of your lessons and runs by hand, to hand in or to load elsewhere"),
            Self::LoadRecord => info!("Load a record…", "Add the answers of a saved record to those that are here"),
            Self::ResumeRun => info!("Go back to my run", "Continue the run by hand that you last left unfinished"),
            Self::ShowSolution => info!("Show me", "Move the points so that the task is done. Your record will say so"),
            Self::StartPageAgain => info!("Start again", "Put this page back as it was. What you have done stays in your record"),
            Self::StartRunByHand => info!("Try again", "Go back to the first move. Until you finish the run, only the first try at each move scores"),
            Self::Help => info!("Keys and mouse", "List the shortcuts", BARE F1),
            Self::About => info!("About Hullscope", "The version and the licence"),
        }
    }
}
