//! Works out which actions are enabled, and which of them are ticked.

use super::action::{OutputAction, Precondition, ReplanAction, RosterAction, Tab, ViewAction};
use super::outbox::ActionStates;
use super::side_panel::SidePanel;
use super::workspace::Workspace;
use crate::document::Settings;

pub fn action_states(workspace: Option<&Workspace>, settings: &Settings) -> ActionStates {
    let document = workspace.map(|workspace| &workspace.document);
    let side_panel = workspace.and_then(|workspace| workspace.side_panel.as_ref());
    let tab = workspace.map_or(Tab::Roster, |workspace| workspace.tab);
    let shows_problems = settings.show_problems && side_panel.is_none() && tab == Tab::Roster;
    let mut met =
        workspace.map_or_else(Vec::new, |workspace| preconditions_met(workspace, settings));
    met.push(Precondition::Nothing);
    ActionStates {
        met,
        ticked: those_that_hold([
            (ViewAction::Dark.into(), settings.dark),
            (ViewAction::Problems.into(), shows_problems),
            (tab.into(), workspace.is_some()),
            (ReplanAction::Versions.into(), matches!(side_panel, Some(SidePanel::Versions(_)))),
            (OutputAction::Changes.into(), matches!(side_panel, Some(SidePanel::LastIssue))),
            (RosterAction::Method.into(), matches!(side_panel, Some(SidePanel::Method))),
        ]),
        undo_title: document.and_then(|document| document.undo_title().cloned()),
        redo_title: document.and_then(|document| document.redo_title().cloned()),
    }
}

fn preconditions_met(workspace: &Workspace, settings: &Settings) -> Vec<Precondition> {
    let document = &workspace.document;
    let scored = document.scored();
    let searching = document.progress().is_some();
    let has_cells = !scored.ward.nurses.is_empty() && workspace.version_shown().is_none();
    let on_grid = has_cells && workspace.tab == Tab::Roster;
    let contest =
        workspace.method_comparison.as_ref().map(|method_comparison| &method_comparison.contest);
    let comparing = contest.is_some_and(|contest| !contest.is_over());
    let has_entrants = settings.entrants().next().is_some();
    those_that_hold([
        (Precondition::Ward, true),
        (Precondition::File, document.binding().file().is_some()),
        (Precondition::Cells, on_grid),
        (Precondition::Undo, document.undo_title().is_some()),
        (Precondition::Redo, document.redo_title().is_some()),
        (Precondition::Idle, has_cells && !searching),
        (Precondition::Search, searching),
        (Precondition::Roster, on_grid && scored.has_roster()),
        (Precondition::IdleOnGrid, on_grid && scored.has_roster() && !searching),
        (Precondition::IdleWithRoster, has_cells && scored.has_roster() && !searching),
        (Precondition::Published, scored.last_issue.is_some()),
        (Precondition::Entrants, has_cells && has_entrants && !searching && !comparing),
        (Precondition::Contest, comparing),
        (Precondition::Results, contest.is_some_and(|contest| contest.best().is_some())),
        (Precondition::Benchmark, scored.ward.benchmark_day.is_some()),
        (Precondition::Review, document.search_summary().review.is_some()),
        (Precondition::NoRoster, has_cells && !scored.has_roster()),
        (Precondition::Problems, !scored.problems.all.is_empty()),
    ])
}

fn those_that_hold<T>(cases: impl IntoIterator<Item = (T, bool)>) -> Vec<T> {
    cases.into_iter().filter_map(|(case, holds)| holds.then_some(case)).collect()
}
