mod calendars;
mod files;
pub mod language;
mod sheets;

use std::fs;
use std::sync::Arc;

use jiff::civil::date;
use jiff::tz::{self, TimeZone};
use tempfile::TempDir;

use super::edition::Edition;
use super::{ExportOptions, Output, Source, write};
use crate::model::Model;
use crate::test_support::Sketch;
use crate::test_support::{Dice, Size, lowered, random_roster};
use crate::ward::{Cell, Day, Roster, Ward};

/// Texts that some format or other would take for more than text.
const AWKWARD: [&str; 12] = [
    "=1+1",
    "-Ann",
    "+44",
    "@home",
    "'=quoted",
    "'t Hart",
    "O'Neill, Ciara",
    "Jo \"Jo\" Day; RN",
    "Two\r\nlines",
    "back\\slash\\n",
    "<b>&amp;",
    "山田 花子",
];

/// A ward with everything needed to write its outputs.
pub struct Outgoing {
    pub ward: Ward,
    pub options: ExportOptions,
    model: Model,
    previous: Option<Roster>,
}

impl Outgoing {
    pub fn new(ward: Ward) -> Self {
        let zone = TimeZone::fixed(tz::offset(1));
        let now = zone.to_zoned_datetime(date(2027, 2, 22).at(14, 5, 0, 0)).unwrap();
        ward.validate().unwrap();
        let (model, options) =
            (Model::new(&ward).unwrap(), ExportOptions { now, ..ExportOptions::default() });
        Self { ward, options, model, previous: None }
    }

    /// A row of the sketch's letters for each nurse.
    pub fn of(rows: &[&str]) -> Self {
        Self::new(Sketch::new().check(rows).ward)
    }

    /// The frozen ward of format 2.
    pub fn with_every_setting() -> Self {
        let text = include_str!("../../../../tests/formats/format-2.ron");
        Self::new(crate::io::parse_ward("a.ron".as_ref(), text).unwrap().ward)
    }

    pub fn random(seed: u64, size: Size) -> Self {
        let (mut ward, model) = lowered(seed, size);
        ward.set_grid(&random_roster(&mut Dice::new(seed), &model, &model.domains));
        Self::new(ward)
    }

    pub fn named(mut self, names: &[&str]) -> Self {
        for (nurse, name) in Arc::make_mut(&mut self.ward.nurses).iter_mut().zip(names) {
            nurse.name = (*name).to_owned();
        }
        self
    }

    pub fn set(&mut self, nurse: usize, day: Day, code: &str) {
        let mut roster = self.ward.grid();
        roster[Cell { nurse, day }] = self.ward.code(code).unwrap();
        self.ward.set_grid(&roster);
    }

    pub fn publish(&mut self) {
        self.previous = self.ward.published_grid();
        self.ward.publish(date(2027, 2, 20).at(9, 30, 0, 0));
    }

    fn source(&self) -> Source<'_> {
        let Self { ward, options, model, previous } = self;
        Source { ward, model, previous: previous.as_ref(), options }
    }

    pub fn edition(&self) -> Edition<'_> {
        Edition::of(self.source())
    }

    /// The first file of an output.
    pub fn bytes(&self, output: Output) -> Vec<u8> {
        let folder = TempDir::new().unwrap();
        let written = write(&folder.path().join("out"), output, self.source()).unwrap();
        fs::read(&written.files[0]).unwrap()
    }
}
