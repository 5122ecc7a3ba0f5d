//! What the program remembers between starts. None of it is part of a ward.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::advice::Steadiness;
use crate::solve::{self, Solver};

const RECENT_FILES: usize = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub dark: bool,
    pub zoom: f32,
    pub show_problems: bool,
    /// A solver's name.
    pub method: String,
    pub seconds: u32,
    /// By method, then by name.
    pub parameters: BTreeMap<String, BTreeMap<String, u32>>,
    pub steadiness: Steadiness,
    /// The latest first.
    pub recent: Vec<PathBuf>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            dark: false,
            zoom: 1.0,
            show_problems: true,
            method: solve::all()[0].name().to_owned(),
            seconds: 10,
            parameters: BTreeMap::new(),
            steadiness: Steadiness::Light,
            recent: Vec::new(),
        }
    }
}

impl Settings {
    /// The usual place on this system.
    pub fn default_file() -> Option<PathBuf> {
        Some(directories::ProjectDirs::from("", "", "wardrota")?.config_dir().join("settings.ron"))
    }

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

    pub fn chosen_parameters(&self) -> BTreeMap<String, u32> {
        self.parameters.get(self.solver().name()).cloned().unwrap_or_default()
    }

    pub fn set_parameter(&mut self, name: &str, value: u32) {
        let method = self.solver().name().to_owned();
        self.parameters.entry(method).or_default().insert(name.to_owned(), value);
    }

    pub fn remember(&mut self, file: &Path) {
        // A name that is not Unicode could not be stored.
        if file.to_str().is_some() {
            self.recent.retain(|other| other != file);
            self.recent.insert(0, file.to_owned());
            self.recent.truncate(RECENT_FILES);
        }
    }
}
