//! Which of a workbook's sheets is read.

use super::dates::{self, DateContext, ResolvedDates};
use super::layout::{self, RawRoster};
use super::wording::some_of;
use super::{About, Arrangement, Book, ImportPurpose, Reading};
use crate::io::error::quoted;
use crate::text::{Language, text};
use crate::ward::Ward;

/// A sheet's position, and the roster in it.
type RosterSheet = (usize, RawRoster);

/// Sets `Reading::sheet`, and returns its roster. If the user has to be asked, that is for now the
/// first of the likely sheets.
pub fn choose<'a>(
    book: &Book,
    context: &dyn Fn(usize) -> DateContext<'a>,
    reading: &mut Reading,
) -> Option<RawRoster> {
    let DateContext { answers, ward, .. } = context(0);
    let find = |sheet: usize| Some((sheet, layout::find(&book.tables[sheet], answers, ward)?));
    let visible = |is_visible: bool| {
        (0..book.tables.len()).filter(move |&sheet| book.tables[sheet].is_hidden != is_visible)
    };
    let specified = answers.sheet.filter(|&sheet| sheet < book.tables.len());
    reading.sheet = specified.or(visible(true).next()).unwrap_or(0);
    let ends = [reading.sheet, book.tables.len() - 1].map(|sheet| &*book.tables[sheet].name);
    if specified.is_some() || is_own_workbook(ends) {
        let raw = find(reading.sheet);
        if specified.is_some() || raw.is_some() {
            return Some(raw?.1);
        }
    }
    let mut rosters: Vec<RosterSheet> = visible(true).filter_map(find).collect();
    if rosters.is_empty() {
        rosters = visible(false).filter_map(find).collect();
    }
    let all: Vec<usize> = rosters.iter().map(|&(sheet, _)| sheet).collect();
    let is_of_use = |(sheet, raw): &RosterSheet| {
        let dated = dates::resolve(raw, &context(*sheet), &mut Reading::default());
        let serves = |ward: &Ward, dated: ResolvedDates| {
            let wanted =
                if answers.purpose == ImportPurpose::History { -1 } else { ward.period.len() / 2 };
            dated.dates.contains(&Some(ward.period.date(wanted)))
        };
        ward.zip(dated).is_none_or(|(ward, dated)| serves(ward, dated))
    };
    let tests: [&dyn Fn(&RosterSheet) -> bool; 3] = [
        &|(_, raw)| raw.filled() > 0,
        &|(_, raw)| {
            raw.layout.shape != Arrangement::List || answers.purpose == ImportPurpose::Requests
        },
        &is_of_use,
    ];
    for test in tests {
        if rosters.len() > 1 && rosters.iter().any(test) {
            rosters.retain(test);
        }
    }
    reading.sheet = rosters.first()?.0;
    let name = |sheet: &usize| quoted(&book.tables[*sheet].name);
    if rosters.len() > 1 {
        let sheets: Vec<usize> = rosters.iter().map(|&(sheet, _)| sheet).collect();
        let sentence = text!("import-several-sheets", sheets = some_of(sheets.iter().map(name)));
        reading.ask(About::Sheet(sheets), None, sentence);
    } else if all.len() > 1 || book.tables[reading.sheet].is_hidden {
        let others = all.iter().filter(|&&sheet| sheet != reading.sheet).map(name);
        let sheet = name(&reading.sheet);
        reading.remarks.push(if all.len() > 1 {
            text!("import-sheet-chosen", sheet, others = some_of(others))
        } else {
            text!("import-sheet-hidden", sheet)
        });
    }
    Some(rosters.swap_remove(0).1)
}

/// Whether the first and the last sheet have the names that wardrota gives them. The sheets after
/// the first are then reports, some of which would pass for a roster.
fn is_own_workbook(ends: [&str; 2]) -> bool {
    let own = [text!("workbook-roster"), text!("workbook-fairness")];
    let languages = [Language::current(), Language::ENGLISH];
    languages.into_iter().any(|language| own.each_ref().map(|name| language.word(name)) == ends)
}
