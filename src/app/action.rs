//! Everything that can be asked for by name. This one list feeds menus, buttons, keys and help.

use egui::{Key, KeyboardShortcut, Modifiers};

use super::theme::Icon;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Action {
    File(FileAction),
    Output(OutputAction),
    Edit(EditAction),
    View(ViewAction),
    Go(Tab),
    Roster(RosterAction),
    Compare(CompareAction),
    Replan(ReplanAction),
    Help(HelpAction),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileAction {
    New,
    NextPeriod,
    Open,
    OpenBackup,
    Import,
    Save,
    SaveAs,
    Close,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputAction {
    Publish,
    Changes,
    Print,
    Export,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EditAction {
    Undo,
    Redo,
    Cut,
    Copy,
    Paste,
    Clear,
    SelectAll,
    Pin,
    Unpin,
    RequestDayOff,
    Request,
    WithdrawRequests,
    Note,
    DayNote,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ViewAction {
    Problems,
    NextProblem,
    PreviousProblem,
    ZoomIn,
    ZoomOut,
    ZoomReset,
    Dark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tab {
    Roster,
    Requests,
    Staff,
    Shifts,
    Cover,
    Rules,
    Fairness,
    Ward,
    Compare,
}

impl Tab {
    /// What follows "Undo" for a change made there.
    pub fn change(self) -> &'static str {
        match self {
            Self::Requests => "the change to requests",
            Self::Staff => "the change to staff",
            Self::Shifts => "the change to shifts",
            Self::Cover => "the change to cover",
            Self::Rules => "the change to rules",
            Self::Roster | Self::Fairness | Self::Ward | Self::Compare => "the change to the ward",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RosterAction {
    Make,
    Stop,
    Method,
    WhyNoRoster,
    StartByHand,
    Clear,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompareAction {
    Run,
    Stop,
    Export,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReplanAction {
    SetBenchmark,
    ClearBenchmark,
    Swap,
    Partners,
    Sick,
    WhyNot,
    Reoptimise,
    ReoptimiseSelection,
    Review,
    Keep,
    Discard,
    Versions,
    Different,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HelpAction {
    Guide,
    Legend,
    Keys,
    About,
}

/// The state in which an action makes sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Needs {
    Nothing,
    Ward,
    /// A ward that has one.
    File,
    Cells,
    Undo,
    Redo,
    Idle,
    Search,
    Roster,
    NoRoster,
    /// A roster that no search is changing.
    Settled,
    /// The same, in any view.
    Finished,
    Published,
    Benchmark,
    Review,
    Problems,
    /// Methods to compare, and nothing running.
    Entrants,
    Contest,
    Results,
}

pub struct Entry {
    pub action: Action,
    pub label: &'static str,
    pub needs: Needs,
    pub icon: Option<Icon>,
    /// The first is the one shown.
    pub keys: &'static [KeyboardShortcut],
    /// Whether a line stands above it in its menu.
    pub starts_group: bool,
}

const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);
const SHIFT: Modifiers = Modifiers::SHIFT;
const PLAIN: Modifiers = Modifiers::NONE;

macro_rules! entry {
    ($action:expr, $label:literal, $needs:ident $(, $modifiers:ident + $key:ident)*) => {
        Entry {
            action: $action,
            label: $label,
            needs: Needs::$needs,
            icon: None,
            keys: &[$(KeyboardShortcut::new($modifiers, Key::$key)),*],
            starts_group: false,
        }
    };
}

impl Entry {
    const fn icon(self, icon: Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    const fn group(self) -> Self {
        Self { starts_group: true, ..self }
    }
}

/// In menu order.
#[rustfmt::skip]
pub const ENTRIES: &[Entry] = {
    use Action::{Compare, Edit, File, Go, Help, Output, Replan, Roster, View};
    use {EditAction as E, FileAction as F, HelpAction as H, RosterAction as R};
    use {CompareAction as C, OutputAction as O, ReplanAction as P, ViewAction as V};
    &[
        entry!(File(F::New), "New ward…", Nothing, CTRL + N).icon(Icon::ADD),
        entry!(File(F::NextPeriod), "Start next period…", Ward, CTRL_SHIFT + N),
        entry!(File(F::Open), "Open…", Nothing, CTRL + O).icon(Icon::OPEN).group(),
        entry!(File(F::OpenBackup), "Open the version before the last save", File),
        entry!(File(F::Import), "Import a spreadsheet…", Nothing, CTRL + I).icon(Icon::SPREADSHEET),
        entry!(File(F::Save), "Save", Ward, CTRL + S).icon(Icon::SAVE).group(),
        entry!(File(F::SaveAs), "Save as…", Ward, CTRL_SHIFT + S),
        entry!(Output(O::Publish), "Publish…", Finished, CTRL_SHIFT + P).icon(Icon::PUBLISH).group(),
        entry!(Output(O::Changes), "Changes since publishing", Published),
        entry!(Output(O::Print), "Print…", Finished, CTRL + P).icon(Icon::PRINT),
        entry!(Output(O::Export), "Export…", Finished, CTRL_SHIFT + E),
        entry!(File(F::Close), "Close ward", Ward, CTRL + W).group(),
        entry!(File(F::Quit), "Quit", Nothing, CTRL + Q),

        entry!(Edit(E::Undo), "Undo", Undo, CTRL + Z).icon(Icon::UNDO),
        entry!(Edit(E::Redo), "Redo", Redo, CTRL + Y, CTRL_SHIFT + Z).icon(Icon::REDO),
        entry!(Edit(E::Cut), "Cut", Cells, CTRL + X).group(),
        entry!(Edit(E::Copy), "Copy", Cells, CTRL + C),
        entry!(Edit(E::Paste), "Paste", Cells, CTRL + V),
        entry!(Edit(E::Clear), "Clear", Cells, PLAIN + Delete, PLAIN + Backspace),
        entry!(Edit(E::SelectAll), "Select all", Cells, CTRL + A),
        entry!(Edit(E::Pin), "Pin", Cells, CTRL + L).icon(Icon::PIN).group(),
        entry!(Edit(E::Unpin), "Unpin", Cells, CTRL_SHIFT + L).icon(Icon::UNPIN),
        entry!(Edit(E::RequestDayOff), "Request day off", Cells, CTRL_SHIFT + R).group(),
        entry!(Edit(E::Request), "Request…", Cells, CTRL + R).icon(Icon::REQUEST),
        entry!(Edit(E::WithdrawRequests), "Remove requests", Cells),
        entry!(Edit(E::Note), "Note…", Cells, SHIFT + F2).icon(Icon::NOTE).group(),
        entry!(Edit(E::DayNote), "Note on the day…", Cells),

        entry!(Go(Tab::Roster), "Roster", Ward, CTRL + Num1),
        entry!(Go(Tab::Requests), "Requests", Ward, CTRL + Num2),
        entry!(Go(Tab::Staff), "Staff", Ward, CTRL + Num3),
        entry!(Go(Tab::Shifts), "Shifts", Ward, CTRL + Num4),
        entry!(Go(Tab::Cover), "Cover", Ward, CTRL + Num5),
        entry!(Go(Tab::Rules), "Rules", Ward, CTRL + Num6),
        entry!(Go(Tab::Fairness), "Fairness", Ward, CTRL + Num7),
        entry!(Go(Tab::Ward), "Ward", Ward, CTRL + Num8),
        entry!(Go(Tab::Compare), "Compare", Ward, CTRL + Num9),
        entry!(View(V::Problems), "Problems", Ward, CTRL + J).icon(Icon::PROBLEMS).group(),
        entry!(View(V::NextProblem), "Next problem", Problems, PLAIN + F8),
        entry!(View(V::PreviousProblem), "Previous problem", Problems, SHIFT + F8),
        entry!(View(V::ZoomIn), "Zoom in", Nothing, CTRL + Plus, CTRL + Equals).group(),
        entry!(View(V::ZoomOut), "Zoom out", Nothing, CTRL + Minus),
        entry!(View(V::ZoomReset), "Normal size", Nothing, CTRL + Num0),
        entry!(View(V::Dark), "Dark theme", Nothing).group(),

        entry!(Roster(R::Make), "Make roster", Idle, PLAIN + F5).icon(Icon::PLAY),
        entry!(Roster(R::Stop), "Stop", Search, SHIFT + F5).icon(Icon::STOP),
        entry!(Roster(R::Method), "Settings of the method", Ward).icon(Icon::SETTINGS),
        entry!(Roster(R::WhyNoRoster), "Why is there no roster?", Idle),
        entry!(Roster(R::StartByHand), "Start a roster by hand", NoRoster).group(),
        entry!(Roster(R::Clear), "Clear the roster, keep the pins", Roster),
        entry!(Compare(C::Run), "Run the comparison", Entrants).icon(Icon::PLAY),
        entry!(Compare(C::Stop), "Stop the comparison", Contest).icon(Icon::STOP),
        entry!(Compare(C::Export), "Export the table…", Results),

        entry!(Replan(P::SetBenchmark), "Make this the benchmark day", Roster, CTRL + B),
        entry!(Replan(P::ClearBenchmark), "Clear the benchmark day", Benchmark, CTRL_SHIFT + B),
        entry!(Replan(P::Swap), "Swap…", Settled, CTRL + E).icon(Icon::SWAP).group(),
        entry!(Replan(P::Partners), "Who could take this?", Settled, CTRL + T).icon(Icon::PARTNERS),
        entry!(Replan(P::Sick), "Someone is sick", Settled, CTRL + K).icon(Icon::SICK),
        entry!(Replan(P::WhyNot), "Why not?", Settled, CTRL + G),
        entry!(Replan(P::Reoptimise), "Re-optimise the rest", Settled, PLAIN + F9).group(),
        entry!(Replan(P::ReoptimiseSelection), "Re-optimise the selection", Settled, SHIFT + F9),
        entry!(Replan(P::Review), "What changed?", Review),
        entry!(Replan(P::Keep), "Keep the changes", Review),
        entry!(Replan(P::Discard), "Discard the changes", Review),
        entry!(Replan(P::Versions), "Versions", Ward, CTRL + H).icon(Icon::VERSIONS).group(),
        entry!(Replan(P::Different), "Make a different roster", Settled),

        entry!(Help(H::Guide), "Guide", Nothing, SHIFT + F1),
        entry!(Help(H::Legend), "Legend", Ward, PLAIN + F1).icon(Icon::HELP),
        entry!(Help(H::Keys), "Keyboard and mouse", Nothing),
        entry!(Help(H::About), "About wardrota", Nothing).group(),
    ]
};

impl Action {
    pub fn entry(self) -> &'static Entry {
        let entry = ENTRIES.iter().find(|entry| entry.action == self);
        entry.expect("an action that is not listed would be flagged as never constructed")
    }

    /// None for the buttons of one view.
    pub fn menu(self) -> Option<&'static str> {
        Some(match self {
            Self::Compare(_) => return None,
            Self::File(_) | Self::Output(_) => "File",
            Self::Edit(_) => "Edit",
            Self::View(_) | Self::Go(_) => "View",
            Self::Roster(_) => "Roster",
            Self::Replan(_) => "Re-plan",
            Self::Help(_) => "Help",
        })
    }

    /// The action that a key stands for. Where two fit, the one that asks for Shift wins.
    pub fn of_key(key: Key, modifiers: Modifiers) -> Option<Self> {
        let keys =
            ENTRIES.iter().flat_map(|entry| entry.keys.iter().map(move |keys| (entry, keys)));
        // Windows reports AltGr, with which some layouts type letters, as Ctrl and Alt.
        keys.filter(|(_, keys)| keys.logical_key == key && !modifiers.alt)
            .filter(|(_, keys)| modifiers.matches_logically(keys.modifiers))
            .max_by_key(|(_, keys)| keys.modifiers.shift)
            .map(|(entry, _)| entry.action)
    }
}

macro_rules! into_action {
    ($($topic:ident($kind:ty)),*) => {$(
        impl From<$kind> for Action {
            fn from(action: $kind) -> Self {
                Self::$topic(action)
            }
        }
    )*};
}

into_action!(
    File(FileAction),
    Edit(EditAction),
    View(ViewAction),
    Go(Tab),
    Roster(RosterAction),
    Output(OutputAction),
    Compare(CompareAction),
    Replan(ReplanAction),
    Help(HelpAction)
);

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_actions_share_a_key_or_a_label() {
        for entry in ENTRIES {
            assert_eq!(ENTRIES.iter().filter(|other| other.label == entry.label).count(), 1);
            assert_eq!(entry.action.entry().label, entry.label);
            for keys in entry.keys {
                let action = Action::of_key(keys.logical_key, keys.modifiers);
                assert_eq!(action, Some(entry.action), "{keys:?}");
            }
        }
    }
}
