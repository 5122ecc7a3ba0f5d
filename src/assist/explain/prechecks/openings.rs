//! What each cell can still hold, and why not more.

use crate::assist::explain::grouping::grouped;
use crate::assist::explain::must::{Hold, Must, Subject};
use crate::assist::explain::musts::Musts;
use crate::model::{Domains, Match, Origin, Pattern};
use crate::text::{Joiner, Text, say, text};
use crate::ward::{Cell, Code, CodeSet, Day, Ward};

pub struct Openings<'a> {
    pub musts: &'a Musts,
    domains: Domains,
    /// For each nurse, what their own Musts have ruled out.
    barred: Vec<Vec<(Day, CodeSet, Origin)>>,
}

#[derive(PartialEq)]
enum Reason {
    Away,
    Fixed(Code),
    Barred(Text),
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
    pub fn reasons(&self, ward: &Ward, cells: &[Cell], codes: CodeSet) -> Text {
        let reasons = cells.iter().map(|&cell| (self.reason(ward, cell, codes), cell.nurse));
        let told = grouped(reasons).into_iter().map(|(reason, nurses)| {
            let count = nurses.len();
            let names = say::some_of(nurses.into_iter().map(|nurse| say::nurse(ward, nurse)));
            match reason {
                Reason::Away => text!("reason-away", names, count),
                Reason::Fixed(code) if ward.is_absence(code) => {
                    text!("reason-absent", names, count, shift = say::code(ward, code))
                }
                Reason::Fixed(code) => {
                    text!("reason-pinned", names, count, shift = say::code(ward, code))
                }
                Reason::Barred(title) => text!("reason-barred", names, count, title),
                Reason::OnlyByPin => text!("reason-only-by-pin", names),
            }
        });
        // The names have "and" among them already.
        let joiner = if told.len() > 2 { Joiner::Semicolons } else { Joiner::And };
        Text::list(told, joiner)
    }

    fn bar(&mut self, nurse: usize, pattern: &Pattern, start: Day, origin: Origin) {
        let found = pattern.against(start, |day| self.get(Cell { nurse, day }));
        let Match::Possible(undecided) = found else { return };
        let cell = Cell { nurse, day: start + undecided.start as Day };
        if let [step] = pattern.steps[undecided] {
            self.barred[nurse].push((cell.day, self.domains[cell] & step, origin));
            self.domains[cell] = self.domains[cell] - step;
        }
    }

    fn reason(&self, ward: &Ward, cell: Cell, codes: CodeSet) -> Reason {
        let mut barred = self.barred[cell.nurse].iter().filter(|bar| bar.0 == cell.day).peekable();
        let fixed = self.domains[cell].single().filter(|_| barred.peek().is_none());
        match (barred.find(|bar| bar.1.meets(codes)), fixed) {
            _ if !ward.employed(&ward.nurses[cell.nurse]).contains(&cell.day) => Reason::Away,
            (Some(bar), _) => Reason::Barred(say::heading(ward, bar.2)),
            (None, Some(code)) => Reason::Fixed(code),
            (None, None) => Reason::OnlyByPin,
        }
    }
}
