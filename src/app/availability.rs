//! Which actions are possible, and which switches are on, as the window stands.

use super::action::{Needs, OutputAction, ReplanAction, RosterAction, Tab, ViewAction};
use super::desk::Desk;
use super::outbox::ActionStates;
use super::side::Side;
use crate::document::Settings;

pub fn action_states(desk: Option<&Desk>, settings: &Settings) -> ActionStates {
    let document = desk.map(|desk| &desk.document);
    let side = desk.and_then(|desk| desk.side.as_ref());
    let tab = desk.map_or(Tab::Roster, |desk| desk.tab);
    let shows_problems = settings.show_problems && side.is_none() && tab == Tab::Roster;
    let mut met = desk.map_or_else(Vec::new, |desk| preconditions_met(desk, settings));
    met.push(Needs::Nothing);
    ActionStates {
        met,
        ticked: those_that_hold([
            (ViewAction::Dark.into(), settings.dark),
            (ViewAction::Problems.into(), shows_problems),
            (tab.into(), desk.is_some()),
            (ReplanAction::Versions.into(), matches!(side, Some(Side::Versions(_)))),
            (OutputAction::Changes.into(), matches!(side, Some(Side::Issued))),
            (RosterAction::Method.into(), matches!(side, Some(Side::Method))),
        ]),
        undo_title: document.and_then(|document| document.undo_title().cloned()),
        redo_title: document.and_then(|document| document.redo_title().cloned()),
    }
}

fn preconditions_met(desk: &Desk, settings: &Settings) -> Vec<Needs> {
    let document = &desk.document;
    let sheet = document.sheet();
    let searching = document.progress().is_some();
    let has_cells = !sheet.ward.nurses.is_empty() && desk.version_shown().is_none();
    let on_grid = has_cells && desk.tab == Tab::Roster;
    let contest = desk.held.as_ref().map(|held| &held.contest);
    let comparing = contest.is_some_and(|contest| !contest.is_over());
    let has_entrants = settings.entrants().next().is_some();
    those_that_hold([
        (Needs::Ward, true),
        (Needs::File, document.home().file().is_some()),
        (Needs::Cells, on_grid),
        (Needs::Undo, document.undo_title().is_some()),
        (Needs::Redo, document.redo_title().is_some()),
        (Needs::Idle, has_cells && !searching),
        (Needs::Search, searching),
        (Needs::Roster, on_grid && sheet.has_roster()),
        (Needs::Settled, on_grid && sheet.has_roster() && !searching),
        (Needs::Finished, has_cells && sheet.has_roster() && !searching),
        (Needs::Published, sheet.issued.is_some()),
        (Needs::Entrants, has_cells && has_entrants && !searching && !comparing),
        (Needs::Contest, comparing),
        (Needs::Results, contest.is_some_and(|contest| contest.best().is_some())),
        (Needs::Benchmark, sheet.ward.benchmark_day.is_some()),
        (Needs::Review, document.findings().review.is_some()),
        (Needs::NoRoster, has_cells && !sheet.has_roster()),
        (Needs::Problems, !sheet.problems.all.is_empty()),
    ])
}

fn those_that_hold<T>(cases: impl IntoIterator<Item = (T, bool)>) -> Vec<T> {
    cases.into_iter().filter_map(|(case, holds)| holds.then_some(case)).collect()
}
