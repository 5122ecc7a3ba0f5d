//! What views ask for. They draw and send commands; `apply` carries them out.

use std::path::PathBuf;

use super::action::Action;
use super::chooser::Saved;
use super::dialogs::Removal;
use super::grid::Tool;
use crate::assist::Swap;
use crate::document::{Edit, Gesture};
use crate::io::aside::Abandoned;
use crate::io::export::{Options, Output};
use crate::solve::Steadiness;
use crate::ward::{Cell, Code, Roster, Ward};

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Action(Action),
    Edit(Edit, Option<Gesture>),
    Paste(String),
    /// An edit to frozen days that she has agreed to, perhaps with all that follow.
    EditFrozen {
        edit: Edit,
        always: bool,
    },
    Swap(Swap),
    /// The ward as the set-up views would have it, and what follows "Undo".
    Draft(Box<Ward>, &'static str, Option<Gesture>),
    AskToRemove(Box<Removal>),
    AskForNames,
    Tool(Tool),
    /// Fills the selection.
    Enter(Code),
    ShowCell(Cell),
    CloseSide,
    /// Shows a problem on the grid, by position.
    ShowProblem(usize),
    Method(&'static str),
    Seconds(u32),
    /// The method's name, the parameter's, and its value.
    Parameter(&'static str, &'static str, u32),
    Seed(Option<u32>),
    /// Whether a method is to be compared.
    Compared(&'static str, bool),
    Runs(u16),
    RunSeconds(u32),
    Adopt(Roster),
    Steadiness(Steadiness),
    /// Leaves the open ward, asking first if that would lose changes.
    Leave(Destination),
    SaveAndLeave(Destination),
    DiscardAndLeave(Destination),
    SaveTo(PathBuf, Saved),
    /// With where to go afterwards.
    SaveAs(Option<Destination>),
    /// Saves over someone else's changes.
    Overwrite(PathBuf, Option<Destination>),
    Forget(Abandoned),
    /// Opens a spreadsheet's preview.
    Import(PathBuf),
    FinishImport,
    CancelImport,
    AskForFolder(PathBuf),
    PublishIn(PathBuf),
    /// As the open form says.
    Publish,
    Print(Output, Options),
    Export(Output, Options),
    /// Hands a file or a folder to the system.
    View(PathBuf),
    Tell(String),
}

/// What takes the place of the open ward.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Destination {
    File(PathBuf),
    Backup(PathBuf),
    Recovered(Abandoned),
    /// By position.
    Sample(usize),
    /// From the guided start. Its roster is made at once.
    New(Box<Ward>),
    NextPeriod(Box<Ward>),
    /// A ward made from a spreadsheet, with what she should know about it.
    Imported(Box<Ward>, Vec<String>),
    Start,
    Quit,
}
