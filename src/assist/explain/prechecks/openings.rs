//! What each cell can still hold, and why not more.

use crate::assist::explain::must::{Hold, Must, Subject};
use crate::assist::explain::musts::Musts;
use crate::assist::explain::phrases::{agreeing, gathered, names};
use crate::model::{Domains, Origin, Pattern};
use crate::ward::words::listed;
use crate::ward::{Cell, Code, CodeSet, Day, Ward};

pub struct Openings<'a> {
    pub musts: &'a Musts,
    domains: Domains,
    /// For each nurse, what her own Musts have ruled out.
    barred: Vec<Vec<(Day, CodeSet, Origin)>>,
}

#[derive(PartialEq)]
enum Reason {
    Away,
    Fixed(Code),
    Barred(String),
    OnlyByPin,
}

impl<'a> Openings<'a> {
    pub fn of(musts: &'a Musts) -> Self {
        let barred = vec![Vec::new(); musts.blank.nurses()];
        Self {
            musts,
            domains: musts.domains(musts.such_that(|must| must.hold() != Some(Hold::Wanted))),
            barred,
        }
    }

    /// Rules out each code that would complete a forbidden pattern whose other days are certain.
    pub fn narrow(&mut self) {
        for must in self.musts.all.iter().filter(|must| must.forbids()) {
            let Must { subject: Subject::Row(nurse, term), .. } = must else { continue };
            for pattern in &term.patterns {
                for &start in &pattern.starts {
                    self.bar(*nurse, pattern, start, term.origin);
                }
            }
        }
    }

    /// History is known, and the days around it hold nothing.
    pub fn get(&self, cell: Cell) -> CodeSet {
        let Musts { blank, grid, .. } = self.musts;
        if (0..blank.days).contains(&cell.day) {
            self.domains[cell]
        } else {
            blank.code_at(grid, cell).into_iter().collect()
        }
    }

    /// "Amara and Chloe have Annual leave, and Ben is not on the staff then", for cells of the
    /// period that cannot hold any of `codes`.
    pub fn say_why_not(&self, ward: &Ward, cells: &[Cell], codes: CodeSet) -> String {
        let reasons = cells.iter().map(|&cell| (self.reason(ward, cell, codes), cell.nurse));
        let told = gathered(reasons).into_iter().map(|(reason, nurses)| {
            let is = agreeing(nurses.len(), "is", "are");
            let reason = match reason {
                Reason::Away => format!("{is} not on the staff then"),
                Reason::Fixed(code) if ward.is_absence(code) => {
                    format!("{} {}", agreeing(nurses.len(), "has", "have"), ward.say_code(code))
                }
                Reason::Fixed(code) => format!("{is} pinned to {}", ward.say_code(code)),
                Reason::Barred(title) => format!("{is} ruled out by “{title}”"),
                Reason::OnlyByPin => "would have to be pinned to it".to_owned(),
            };
            format!("{} {reason}", names(ward, &nurses))
        });
        let told: Vec<String> = told.collect();
        // The names have "and" among them already.
        if told.len() > 2 { told.join("; ") } else { listed(told, "and") }
    }

    fn bar(&mut self, nurse: usize, pattern: &Pattern, start: Day, origin: Origin) {
        let cells = (start..).map(|day| Cell { nurse, day }).zip(&pattern.steps);
        let mut uncertain = cells.filter(|&(cell, &step)| !self.get(cell).is_subset(step));
        let (Some((cell, &step)), None) = (uncertain.next(), uncertain.next()) else { return };
        if cell.day >= 0 && self.domains[cell].meets(step) {
            self.barred[nurse].push((cell.day, self.domains[cell] & step, origin));
            self.domains[cell] = self.domains[cell] - step;
        }
    }

    fn reason(&self, ward: &Ward, cell: Cell, codes: CodeSet) -> Reason {
        let mut barred = self.barred[cell.nurse].iter().filter(|bar| bar.0 == cell.day).peekable();
        let fixed = self.domains[cell].single().filter(|_| barred.peek().is_none());
        match (barred.find(|bar| bar.1.meets(codes)), fixed) {
            _ if !ward.employed(&ward.nurses[cell.nurse]).contains(&cell.day) => Reason::Away,
            (Some(bar), _) => Reason::Barred(bar.2.title(ward)),
            (None, Some(code)) => Reason::Fixed(code),
            (None, None) => Reason::OnlyByPin,
        }
    }
}
