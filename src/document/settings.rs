//! What the program remembers between starts. None of it is part of a ward.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::io::export::{Output, Paper};
use crate::solve::Steadiness;
use crate::solve::{self, Solver};

const RECENT_FILES: usize = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub dark: bool,
    pub zoom: f32,
    /// The window's size when it was last not maximised, in points before zooming.
    pub size: [f32; 2],
    pub maximised: bool,
    pub show_problems: bool,
    /// A solver's name.
    pub method: String,
    pub seconds: u32,
    /// Values by the method's name, then by the parameter's.
    pub parameters: BTreeMap<String, BTreeMap<String, u32>>,
    pub seed: Option<u32>,
    /// The names of the methods to compare, the runs of each, and the time for a run.
    pub compared: BTreeSet<String>,
    pub runs: u16,
    pub run_seconds: u32,
    pub publishing: Publishing,
    pub steadiness: Steadiness,
    /// The latest first.
    pub recent: Vec<PathBuf>,
}

/// The choices in the Publish dialog. Printing the reasons for absences is left out on purpose, so
/// that they never reach the wall by habit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Publishing {
    pub outputs: BTreeSet<Output>,
    pub paper: Paper,
    /// If this is `None`, the files go beside the ward's file.
    pub folder: Option<PathBuf>,
}

impl Default for Publishing {
    fn default() -> Self {
        let outputs = [Output::Wall, Output::Workbook, Output::Calendars].into();
        Self { outputs, paper: Paper::default(), folder: None }
    }
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            dark: false,
            zoom: 1.0,
            size: [1680.0, 900.0],
            maximised: false,
            show_problems: true,
            method: solve::all()[0].name().to_owned(),
            seconds: 10,
            parameters: BTreeMap::new(),
            seed: None,
            compared: solve::all()[..3].iter().map(|solver| solver.name().to_owned()).collect(),
            runs: 3,
            run_seconds: 3,
            publishing: Publishing::default(),
            steadiness: Steadiness::Light,
            recent: Vec::new(),
        }
    }
}

impl Settings {
    /// A missing or damaged file gives the defaults: it holds nothing worth stopping for.
    pub fn load(file: &Path) -> Self {
        let text = std::fs::read_to_string(file).unwrap_or_default();
        ron::from_str(&text).unwrap_or_default()
    }

    pub fn store(&self, file: &Path) -> std::io::Result<()> {
        let text = ron::ser::to_string_pretty(self, ron::ser::PrettyConfig::new());
        file.parent().map_or(Ok(()), std::fs::create_dir_all)?;
        std::fs::write(file, text.map_err(std::io::Error::other)?)
    }

    pub fn solver(&self) -> &'static dyn Solver {
        solve::find(&self.method).unwrap_or(solve::all()[0])
    }

    pub fn time(&self) -> Duration {
        Duration::from_secs(self.seconds.max(1).into())
    }

    pub fn parameters_of(&self, solver: &dyn Solver) -> BTreeMap<String, u32> {
        self.parameters.get(solver.name()).cloned().unwrap_or_default()
    }

    pub fn set_parameter(&mut self, method: &str, name: &str, value: u32) {
        self.parameters.entry(method.to_owned()).or_default().insert(name.to_owned(), value);
    }

    pub fn is_compared(&self, solver: &dyn Solver) -> bool {
        self.compared.contains(solver.name())
    }

    /// The methods to compare, in the order of the list.
    pub fn entrants(&self) -> impl Iterator<Item = &'static dyn Solver> {
        solve::all().into_iter().filter(|&solver| self.is_compared(solver))
    }

    pub fn set_compared(&mut self, method: &str, is_compared: bool) {
        self.compared.retain(|other| other != method);
        self.compared.extend(is_compared.then(|| method.to_owned()));
    }

    pub fn remember_publishing(&mut self, mut publishing: Publishing) {
        publishing.folder.take_if(|folder| !is_storable(folder));
        self.publishing = publishing;
    }

    pub fn remember(&mut self, file: &Path) {
        if is_storable(file) {
            self.recent.retain(|other| other != file);
            self.recent.insert(0, file.to_owned());
            self.recent.truncate(RECENT_FILES);
        }
    }
}

/// The settings file cannot hold a path that is not valid Unicode.
fn is_storable(path: &Path) -> bool {
    path.to_str().is_some()
}
