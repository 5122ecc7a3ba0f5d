//! Commands and their payloads. Views send them, and `apply` carries them out.
//!
//! Nothing here may name a view's type, since every view uses this file.

use std::path::{Path, PathBuf};

use super::action::Action;

use crate::assist::Swap;
use crate::document::{Edit, Gesture};
use crate::io::export::{ExportOptions, Output};
use crate::io::recovery::Abandoned;
use crate::solve::Steadiness;
use crate::text::Text;
use crate::ward::{Cell, Code, Roster, Ward};

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    Action(Action),
    Edit(Edit, Option<Gesture>),
    Paste(String),
    /// An edit to frozen days that the user has confirmed. `always` also confirms later ones.
    EditFrozen {
        edit: Edit,
        always: bool,
    },
    Swap(Swap),
    /// A draft from the set-up views, with the title of its undo step.
    Draft(Box<Ward>, Text, Option<Gesture>),
    AskToRemove(Box<Removal>),
    AskForNames,
    OfferUpgrade,
    Tool(Tool),
    /// Fills the selection.
    Enter(Code),
    ShowCell(Cell),
    CloseSidePanel,
    /// Shows a problem on the grid, by its position in `Problems::all`.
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
    SaveTo(PathBuf, SaveKind),
    /// Asks for a file name, saves, and then opens the destination if there is one.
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
    /// Publishes with the choices in the open Publish dialog.
    Publish,
    Print(Output, ExportOptions),
    Export(Output, ExportOptions),
    /// Hands a file or a folder to the system.
    View(PathBuf),
    Notify(Text),
}

/// What a drag over the cells does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Select,
    Swap,
    Paint(Code),
}

/// A removal that takes more with it, and so has to be confirmed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Removal {
    /// "Remove Early?"
    pub question: Text,
    pub losses: Vec<Text>,
    pub after: Ward,
}

/// What is to be written to a file.
#[derive(Clone, Debug, PartialEq)]
pub enum SaveKind {
    Ward {
        /// Where to go once it is saved.
        then: Option<Destination>,
    },
    /// The table of compared methods.
    Table,
    Export(Output, ExportOptions),
}

impl SaveKind {
    pub fn ending(&self) -> &'static str {
        match self {
            Self::Ward { .. } => "ron",
            Self::Table => "csv",
            Self::Export(output, _) => output.ending(),
        }
    }

    /// `file`, with the right ending added if it has another.
    pub fn complete(&self, file: &Path) -> PathBuf {
        match file.extension() {
            Some(ending) if ending.eq_ignore_ascii_case(self.ending()) => file.to_owned(),
            _ => file.with_added_extension(self.ending()),
        }
    }
}

/// What takes the place of the open ward.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Destination {
    File(PathBuf),
    Backup(PathBuf),
    Recovered(Abandoned),
    /// By its position in `samples::ALL`.
    Sample(usize),
    /// From the New ward dialog. A search for its roster starts at once.
    New(Box<Ward>),
    NextPeriod(Box<Ward>),
    /// A ward made from a spreadsheet, with remarks on how that was read.
    Imported(Box<Ward>, Vec<Text>),
    Start,
    Quit,
}
