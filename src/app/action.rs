//! The actions that have a name. This one list feeds the menus, buttons, shortcuts and help.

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
    OwnHours,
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
    /// The title of the undo step for a change that is made in this view.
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

/// What must hold for an action to be enabled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precondition {
    Nothing,
    Ward,
    /// The open ward has been saved to a file.
    File,
    Cells,
    Undo,
    Redo,
    Idle,
    Search,
    Roster,
    NoRoster,
    /// The grid shows a roster, and no search is running.
    IdleOnGrid,
    /// There is a roster and no search is running, whichever view is shown.
    IdleWithRoster,
    Published,
    Benchmark,
    Review,
    Problems,
    /// Some methods are ticked for comparing, and neither a search nor a comparison is running.
    Entrants,
    Contest,
    Results,
}

pub struct ActionInfo {
    pub action: Action,
    /// As a toolbar or a list of keys shows it. See `label` for menus.
    pub name: Text,
    /// Whether it asks for more before it does anything.
    asks_first: bool,
    pub needs: Precondition,
    pub icon: Option<Icon>,
    /// Its shortcuts. Menus show the first.
    pub keys: &'static [KeyboardShortcut],
    /// Whether a separator stands above it in its menu.
    pub starts_group: bool,
}

const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);
const SHIFT: Modifiers = Modifiers::SHIFT;
const PLAIN: Modifiers = Modifiers::NONE;

macro_rules! info {
    ($action:expr, $name:expr, $needs:ident $(, $modifiers:ident + $key:ident)*) => {
        ActionInfo {
            action: $action,
            name: $name,
            asks_first: false,
            needs: Precondition::$needs,
            icon: None,
            keys: &[$(KeyboardShortcut::new($modifiers, Key::$key)),*],
            starts_group: false,
        }
    };
}

impl ActionInfo {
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
pub const ACTIONS: &[ActionInfo] = {
    use Action::{Compare, Edit, File, Go, Help, Output, Replan, Roster, View};
    use {EditAction as E, FileAction as F, HelpAction as H, RosterAction as R};
    use {CompareAction as C, OutputAction as O, ReplanAction as P, ViewAction as V};
    &[
        info!(File(F::New), text!("action-new-ward"), Nothing, CTRL + N).icon(Icon::ADD).asks(),
        info!(File(F::NextPeriod), text!("action-next-period"), Ward, CTRL_SHIFT + N).asks(),
        info!(File(F::Open), text!("action-open"), Nothing, CTRL + O).icon(Icon::OPEN).group().asks(),
        info!(File(F::OpenBackup), text!("action-open-backup"), File),
        info!(File(F::Import), text!("action-import"), Nothing, CTRL + I).icon(Icon::SPREADSHEET).asks(),
        info!(File(F::Save), text!("action-save"), Ward, CTRL + S).icon(Icon::SAVE).group(),
        info!(File(F::SaveAs), text!("action-save-as"), Ward, CTRL_SHIFT + S).asks(),
        info!(Output(O::Publish), text!("action-publish"), IdleWithRoster, CTRL_SHIFT + P).icon(Icon::PUBLISH).group().asks(),
        info!(Output(O::Changes), text!("action-changes-since-publishing"), Published),
        info!(Output(O::Print), text!("action-print"), IdleWithRoster, CTRL + P).icon(Icon::PRINT).asks(),
        info!(Output(O::Export), text!("action-export"), IdleWithRoster, CTRL_SHIFT + E).asks(),
        info!(File(F::Close), text!("action-close-ward"), Ward, CTRL + W).group(),
        info!(File(F::Quit), text!("action-quit"), Nothing, CTRL + Q),

        info!(Edit(E::Undo), text!("action-undo"), Undo, CTRL + Z).icon(Icon::UNDO),
        info!(Edit(E::Redo), text!("action-redo"), Redo, CTRL + Y, CTRL_SHIFT + Z).icon(Icon::REDO),
        info!(Edit(E::Cut), text!("action-cut"), Cells, CTRL + X).group(),
        info!(Edit(E::Copy), text!("action-copy"), Cells, CTRL + C),
        info!(Edit(E::Paste), text!("action-paste"), Cells, CTRL + V),
        info!(Edit(E::Clear), text!("action-clear"), Cells, PLAIN + Delete, PLAIN + Backspace),
        info!(Edit(E::SelectAll), text!("action-select-all"), Cells, CTRL + A),
        info!(Edit(E::Pin), text!("action-pin"), Cells, CTRL + L).icon(Icon::PIN).group(),
        info!(Edit(E::Unpin), text!("action-unpin"), Cells, CTRL_SHIFT + L).icon(Icon::UNPIN),
        info!(Edit(E::RequestDayOff), text!("action-request-day-off"), Cells, CTRL_SHIFT + R).group(),
        info!(Edit(E::Request), text!("action-request"), Cells, CTRL + R).icon(Icon::REQUEST).asks(),
        info!(Edit(E::WithdrawRequests), text!("action-remove-requests"), Cells),
                info!(Edit(E::OwnHours), text!("action-own-hours"), Cells, CTRL + U).icon(Icon::CLOCK).group().asks(),
        info!(Edit(E::Note), text!("action-note"), Cells, SHIFT + F2).icon(Icon::NOTE).asks(),
        info!(Edit(E::DayNote), text!("action-day-note"), Cells).asks(),

        info!(Go(Tab::Roster), text!("action-view-roster"), Ward, CTRL + Num1),
        info!(Go(Tab::Requests), text!("action-view-requests"), Ward, CTRL + Num2),
        info!(Go(Tab::Staff), text!("action-view-staff"), Ward, CTRL + Num3),
        info!(Go(Tab::Shifts), text!("action-view-shifts"), Ward, CTRL + Num4),
        info!(Go(Tab::Cover), text!("action-view-cover"), Ward, CTRL + Num5),
        info!(Go(Tab::Rules), text!("action-view-rules"), Ward, CTRL + Num6),
        info!(Go(Tab::Fairness), text!("action-view-fairness"), Ward, CTRL + Num7),
        info!(Go(Tab::Ward), text!("action-view-ward"), Ward, CTRL + Num8),
        info!(Go(Tab::Compare), text!("action-view-compare"), Ward, CTRL + Num9),
        info!(View(V::Problems), text!("action-problems"), Ward, CTRL + J).icon(Icon::PROBLEMS).group(),
        info!(View(V::NextProblem), text!("action-next-problem"), Problems, PLAIN + F8),
        info!(View(V::PreviousProblem), text!("action-previous-problem"), Problems, SHIFT + F8),
        info!(View(V::ZoomIn), text!("action-zoom-in"), Nothing, CTRL + Plus, CTRL + Equals).group(),
        info!(View(V::ZoomOut), text!("action-zoom-out"), Nothing, CTRL + Minus),
        info!(View(V::ZoomReset), text!("action-normal-size"), Nothing, CTRL + Num0),
        info!(View(V::Dark), text!("action-dark-theme"), Nothing).group(),

        info!(Roster(R::Make), text!("action-make-roster"), Idle, PLAIN + F5).icon(Icon::PLAY),
        info!(Roster(R::Stop), text!("action-stop"), Search, SHIFT + F5).icon(Icon::STOP),
        info!(Roster(R::Method), text!("action-method-settings"), Ward).icon(Icon::SETTINGS),
        info!(Roster(R::WhyNoRoster), text!("action-why-no-roster"), Idle),
        info!(Roster(R::StartByHand), text!("action-start-by-hand"), NoRoster).group(),
        info!(Roster(R::Clear), text!("action-clear-roster"), Roster),
        info!(Compare(C::Run), text!("action-run-the-comparison"), Entrants).icon(Icon::PLAY),
        info!(Compare(C::Stop), text!("action-stop-the-comparison"), Contest).icon(Icon::STOP),
        info!(Compare(C::Export), text!("action-export-table"), Results).asks(),

        info!(Replan(P::SetBenchmark), text!("action-set-benchmark-day"), Roster, CTRL + B),
        info!(Replan(P::ClearBenchmark), text!("action-clear-benchmark-day"), Benchmark, CTRL_SHIFT + B),
        info!(Replan(P::Swap), text!("action-swap"), IdleOnGrid, CTRL + E).icon(Icon::SWAP).group().asks(),
        info!(Replan(P::Partners), text!("action-find-partners"), IdleOnGrid, CTRL + T).icon(Icon::PARTNERS),
        info!(Replan(P::Sick), text!("action-someone-is-sick"), IdleOnGrid, CTRL + K).icon(Icon::SICK),
        info!(Replan(P::WhyNot), text!("action-why-not"), IdleOnGrid, CTRL + G),
        info!(Replan(P::Reoptimise), text!("action-reoptimise"), IdleOnGrid, PLAIN + F9).group(),
        info!(Replan(P::ReoptimiseSelection), text!("action-reoptimise-selection"), IdleOnGrid, SHIFT + F9),
        info!(Replan(P::Review), text!("action-what-changed"), Review),
        info!(Replan(P::Keep), text!("action-keep-the-changes"), Review),
        info!(Replan(P::Discard), text!("action-discard-the-changes"), Review),
        info!(Replan(P::Versions), text!("action-versions"), Ward, CTRL + H).icon(Icon::VERSIONS).group(),
        info!(Replan(P::Different), text!("action-make-a-different-roster"), IdleOnGrid),

        info!(Help(H::Guide), text!("action-guide"), Nothing, SHIFT + F1),
        info!(Help(H::Legend), text!("action-legend"), Ward, PLAIN + F1).icon(Icon::HELP),
        info!(Help(H::Keys), text!("action-keyboard-and-mouse"), Nothing),
        info!(Help(H::About), text!("action-about-wardrota"), Nothing).group(),
    ]
};

impl Action {
    pub fn info(self) -> &'static ActionInfo {
        let info = ACTIONS.iter().find(|info| info.action == self);
        info.expect("an action that is not listed would be flagged as never constructed")
    }

    /// The title of its menu. An action that belongs to one view's buttons has none.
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
        let keys = ACTIONS.iter().flat_map(|info| info.keys.iter().map(move |keys| (info, keys)));
        // Windows reports AltGr, with which some layouts type letters, as Ctrl and Alt.
        keys.filter(|(_, keys)| keys.logical_key == key && !modifiers.alt)
            .filter(|(_, keys)| modifiers.matches_logically(keys.modifiers))
            .max_by_key(|(_, keys)| keys.modifiers.shift)
            .map(|(info, _)| info.action)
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
        for info in ACTIONS {
            let reads_the_same =
                |other: &&ActionInfo| other.label().to_string() == info.label().to_string();
            assert_eq!(ACTIONS.iter().filter(reads_the_same).count(), 1);
            assert_eq!(info.action.info().name, info.name);
            for keys in info.keys {
                let action = Action::of_key(keys.logical_key, keys.modifiers);
                assert_eq!(action, Some(info.action), "{keys:?}");
            }
        }
    }
}
