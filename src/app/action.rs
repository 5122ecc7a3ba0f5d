//! Everything that can be asked for by name. This one list feeds menus, buttons, keys and help.

use egui::{Key, KeyboardShortcut, Modifiers};

use super::theme::Icon;
use crate::text::{Text, text};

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
    pub fn undo_title(self) -> Text {
        match self {
            Self::Requests => text!("undo-requests"),
            Self::Staff => text!("undo-staff"),
            Self::Shifts => text!("undo-shifts"),
            Self::Cover => text!("undo-cover-lines"),
            Self::Rules => text!("undo-rules"),
            Self::Roster | Self::Fairness | Self::Ward | Self::Compare => text!("undo-ward"),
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
    /// As a toolbar or a list of keys shows it. See `label` for menus.
    pub name: Text,
    /// Whether it asks for more before it does anything.
    asks_first: bool,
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
    ($action:expr, $name:expr, $needs:ident $(, $modifiers:ident + $key:ident)*) => {
        Entry {
            action: $action,
            name: $name,
            asks_first: false,
            needs: Needs::$needs,
            icon: None,
            keys: &[$(KeyboardShortcut::new($modifiers, Key::$key)),*],
            starts_group: false,
        }
    };
}

impl Entry {
    const fn icon(mut self, icon: Icon) -> Self {
        self.icon = Some(icon);
        self
    }

    const fn group(mut self) -> Self {
        self.starts_group = true;
        self
    }

    const fn asks(mut self) -> Self {
        self.asks_first = true;
        self
    }

    /// The name, with an ellipsis if the action asks for more first.
    pub fn label(&self) -> Text {
        if self.asks_first {
            text!("action-asks-first", name = &self.name)
        } else {
            self.name.clone()
        }
    }
}

/// In menu order.
#[rustfmt::skip]
pub const ENTRIES: &[Entry] = {
    use Action::{Compare, Edit, File, Go, Help, Output, Replan, Roster, View};
    use {EditAction as E, FileAction as F, HelpAction as H, RosterAction as R};
    use {CompareAction as C, OutputAction as O, ReplanAction as P, ViewAction as V};
    &[
        entry!(File(F::New), text!("action-new-ward"), Nothing, CTRL + N).icon(Icon::ADD).asks(),
        entry!(File(F::NextPeriod), text!("action-next-period"), Ward, CTRL_SHIFT + N).asks(),
        entry!(File(F::Open), text!("action-open"), Nothing, CTRL + O).icon(Icon::OPEN).group().asks(),
        entry!(File(F::OpenBackup), text!("action-open-backup"), File),
        entry!(File(F::Import), text!("action-import"), Nothing, CTRL + I).icon(Icon::SPREADSHEET).asks(),
        entry!(File(F::Save), text!("action-save"), Ward, CTRL + S).icon(Icon::SAVE).group(),
        entry!(File(F::SaveAs), text!("action-save-as"), Ward, CTRL_SHIFT + S).asks(),
        entry!(Output(O::Publish), text!("action-publish"), Finished, CTRL_SHIFT + P).icon(Icon::PUBLISH).group().asks(),
        entry!(Output(O::Changes), text!("action-changes-since-publishing"), Published),
        entry!(Output(O::Print), text!("action-print"), Finished, CTRL + P).icon(Icon::PRINT).asks(),
        entry!(Output(O::Export), text!("action-export"), Finished, CTRL_SHIFT + E).asks(),
        entry!(File(F::Close), text!("action-close-ward"), Ward, CTRL + W).group(),
        entry!(File(F::Quit), text!("action-quit"), Nothing, CTRL + Q),

        entry!(Edit(E::Undo), text!("action-undo"), Undo, CTRL + Z).icon(Icon::UNDO),
        entry!(Edit(E::Redo), text!("action-redo"), Redo, CTRL + Y, CTRL_SHIFT + Z).icon(Icon::REDO),
        entry!(Edit(E::Cut), text!("action-cut"), Cells, CTRL + X).group(),
        entry!(Edit(E::Copy), text!("action-copy"), Cells, CTRL + C),
        entry!(Edit(E::Paste), text!("action-paste"), Cells, CTRL + V),
        entry!(Edit(E::Clear), text!("action-clear"), Cells, PLAIN + Delete, PLAIN + Backspace),
        entry!(Edit(E::SelectAll), text!("action-select-all"), Cells, CTRL + A),
        entry!(Edit(E::Pin), text!("action-pin"), Cells, CTRL + L).icon(Icon::PIN).group(),
        entry!(Edit(E::Unpin), text!("action-unpin"), Cells, CTRL_SHIFT + L).icon(Icon::UNPIN),
        entry!(Edit(E::RequestDayOff), text!("action-request-day-off"), Cells, CTRL_SHIFT + R).group(),
        entry!(Edit(E::Request), text!("action-request"), Cells, CTRL + R).icon(Icon::REQUEST).asks(),
        entry!(Edit(E::WithdrawRequests), text!("action-remove-requests"), Cells),
        entry!(Edit(E::Note), text!("action-note"), Cells, SHIFT + F2).icon(Icon::NOTE).group().asks(),
        entry!(Edit(E::DayNote), text!("action-day-note"), Cells).asks(),

        entry!(Go(Tab::Roster), text!("action-view-roster"), Ward, CTRL + Num1),
        entry!(Go(Tab::Requests), text!("action-view-requests"), Ward, CTRL + Num2),
        entry!(Go(Tab::Staff), text!("action-view-staff"), Ward, CTRL + Num3),
        entry!(Go(Tab::Shifts), text!("action-view-shifts"), Ward, CTRL + Num4),
        entry!(Go(Tab::Cover), text!("action-view-cover"), Ward, CTRL + Num5),
        entry!(Go(Tab::Rules), text!("action-view-rules"), Ward, CTRL + Num6),
        entry!(Go(Tab::Fairness), text!("action-view-fairness"), Ward, CTRL + Num7),
        entry!(Go(Tab::Ward), text!("action-view-ward"), Ward, CTRL + Num8),
        entry!(Go(Tab::Compare), text!("action-view-compare"), Ward, CTRL + Num9),
        entry!(View(V::Problems), text!("action-problems"), Ward, CTRL + J).icon(Icon::PROBLEMS).group(),
        entry!(View(V::NextProblem), text!("action-next-problem"), Problems, PLAIN + F8),
        entry!(View(V::PreviousProblem), text!("action-previous-problem"), Problems, SHIFT + F8),
        entry!(View(V::ZoomIn), text!("action-zoom-in"), Nothing, CTRL + Plus, CTRL + Equals).group(),
        entry!(View(V::ZoomOut), text!("action-zoom-out"), Nothing, CTRL + Minus),
        entry!(View(V::ZoomReset), text!("action-normal-size"), Nothing, CTRL + Num0),
        entry!(View(V::Dark), text!("action-dark-theme"), Nothing).group(),

        entry!(Roster(R::Make), text!("action-make-roster"), Idle, PLAIN + F5).icon(Icon::PLAY),
        entry!(Roster(R::Stop), text!("action-stop"), Search, SHIFT + F5).icon(Icon::STOP),
        entry!(Roster(R::Method), text!("action-method-settings"), Ward).icon(Icon::SETTINGS),
        entry!(Roster(R::WhyNoRoster), text!("action-why-no-roster"), Idle),
        entry!(Roster(R::StartByHand), text!("action-start-by-hand"), NoRoster).group(),
        entry!(Roster(R::Clear), text!("action-clear-roster"), Roster),
        entry!(Compare(C::Run), text!("action-run-the-comparison"), Entrants).icon(Icon::PLAY),
        entry!(Compare(C::Stop), text!("action-stop-the-comparison"), Contest).icon(Icon::STOP),
        entry!(Compare(C::Export), text!("action-export-table"), Results).asks(),

        entry!(Replan(P::SetBenchmark), text!("action-set-benchmark-day"), Roster, CTRL + B),
        entry!(Replan(P::ClearBenchmark), text!("action-clear-benchmark-day"), Benchmark, CTRL_SHIFT + B),
        entry!(Replan(P::Swap), text!("action-swap"), Settled, CTRL + E).icon(Icon::SWAP).group().asks(),
        entry!(Replan(P::Partners), text!("action-find-partners"), Settled, CTRL + T).icon(Icon::PARTNERS),
        entry!(Replan(P::Sick), text!("action-someone-is-sick"), Settled, CTRL + K).icon(Icon::SICK),
        entry!(Replan(P::WhyNot), text!("action-why-not"), Settled, CTRL + G),
        entry!(Replan(P::Reoptimise), text!("action-reoptimise"), Settled, PLAIN + F9).group(),
        entry!(Replan(P::ReoptimiseSelection), text!("action-reoptimise-selection"), Settled, SHIFT + F9),
        entry!(Replan(P::Review), text!("action-what-changed"), Review),
        entry!(Replan(P::Keep), text!("action-keep-the-changes"), Review),
        entry!(Replan(P::Discard), text!("action-discard-the-changes"), Review),
        entry!(Replan(P::Versions), text!("action-versions"), Ward, CTRL + H).icon(Icon::VERSIONS).group(),
        entry!(Replan(P::Different), text!("action-make-a-different-roster"), Settled),

        entry!(Help(H::Guide), text!("action-guide"), Nothing, SHIFT + F1),
        entry!(Help(H::Legend), text!("action-legend"), Ward, PLAIN + F1).icon(Icon::HELP),
        entry!(Help(H::Keys), text!("action-keyboard-and-mouse"), Nothing),
        entry!(Help(H::About), text!("action-about-wardrota"), Nothing).group(),
    ]
};

impl Action {
    pub fn entry(self) -> &'static Entry {
        let entry = ENTRIES.iter().find(|entry| entry.action == self);
        entry.expect("an action that is not listed would be flagged as never constructed")
    }

    /// None for the buttons of one view.
    pub fn menu(self) -> Option<Text> {
        Some(match self {
            Self::Compare(_) => return None,
            Self::File(_) | Self::Output(_) => text!("action-menu-file"),
            Self::Edit(_) => text!("action-menu-edit"),
            Self::View(_) | Self::Go(_) => text!("action-menu-view"),
            Self::Roster(_) => text!("action-menu-roster"),
            Self::Replan(_) => text!("action-menu-replan"),
            Self::Help(_) => text!("action-menu-help"),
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
            let reads_the_same =
                |other: &&Entry| other.label().to_string() == entry.label().to_string();
            assert_eq!(ENTRIES.iter().filter(reads_the_same).count(), 1);
            assert_eq!(entry.action.entry().name, entry.name);
            for keys in entry.keys {
                let action = Action::of_key(keys.logical_key, keys.modifiers);
                assert_eq!(action, Some(entry.action), "{keys:?}");
            }
        }
    }
}
