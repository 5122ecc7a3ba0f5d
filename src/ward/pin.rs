//! Cells that are promised, which no solver changes.

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::{Cell, Code, Day, Ward, is_default};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pin {
    pub nurse: String,
    pub date: Date,
    /// The last date, where the pin lasts more than a day.
    #[serde(default, skip_serializing_if = "is_default")]
    pub until: Option<Date>,
    pub code: String,
}

impl Ward {
    /// Every pinned cell, those outside the period too. A cell with hours of its own is pinned.
    pub fn pinned(&self) -> BTreeMap<Cell, Code> {
        let positions = self.nurse_positions();
        let mut cells = BTreeMap::new();
        for pin in self.pins.iter() {
            if let (Some(&nurse), Some(code)) = (positions.get(&*pin.nurse), self.code(&pin.code)) {
                cells.extend(self.pin_days(pin).map(|day| (Cell { nurse, day }, code)));
            }
        }
        cells
            .extend(self.adjusted().filter(|it| it.0.day >= 0).map(|(cell, code, _)| (cell, code)));
        self.mark_pinned_mornings(&mut cells);
        cells
    }

    pub(super) fn pin_days(&self, pin: &Pin) -> std::ops::RangeInclusive<Day> {
        self.period.day(pin.date)..=self.period.day(pin.until.unwrap_or(pin.date))
    }

    /// Replaces all pins, joining neighbouring days into ranges. A cell whose pin goes or changes
    /// loses its own hours.
    pub fn set_pinned(&mut self, cells: &BTreeMap<Cell, Code>) {
        if *cells == self.pinned() {
            return;
        }
        self.retain_adjustments(|cell, code| cell.day < 0 || cells.get(&cell) == Some(&code));
        let cells: Vec<(Cell, Code)> =
            cells.iter().map(|(&cell, &code)| (cell, self.as_written(code))).collect();
        let pins = cells.chunk_by(|a, b| a.1 == b.1 && a.0.is_eve_of(b.0)).map(|run| {
            let (first, code) = run[0];
            Pin {
                nurse: self.nurses[first.nurse].id.clone(),
                date: self.period.date(first.day),
                until: run[1..].last().map(|(last, _)| self.period.date(last.day)),
                code: self.code_text(code).to_owned(),
            }
        });
        self.pins = Arc::new(pins.collect());
    }
}
