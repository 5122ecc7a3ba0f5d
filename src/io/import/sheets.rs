//! Which of a workbook's sheets is read.

use super::dates::{self, Context, Dated};
use super::layout::{self, Found, some_of};
use super::{About, Book, Purpose, Reading, Shape};
use crate::io::error::quoted;
use crate::ward::Ward;

/// The first and the last sheet of wardrota's own workbooks. All but the first are reports.
const OWN_SHEETS: [&str; 2] = ["Roster", "Fairness"];

/// A sheet's position, and the roster in it.
type Candidate = (usize, Found);

/// Sets `Reading::sheet`. While that is in question, it is the first that has a roster.
pub fn choose<'a>(
    book: &Book,
    context: &dyn Fn(usize) -> Context<'a>,
    reading: &mut Reading,
) -> Option<Found> {
    let Context { answers, ward, .. } = context(0);
    let find = |sheet: usize| Some((sheet, layout::find(&book.tables[sheet], answers, ward)?));
    let visible = |is_visible: bool| {
        (0..book.tables.len()).filter(move |&sheet| book.tables[sheet].is_hidden != is_visible)
    };
    let told = answers.sheet.filter(|&sheet| sheet < book.tables.len());
    reading.sheet = told.or(visible(true).next()).unwrap_or(0);
    let ends = [reading.sheet, book.tables.len() - 1].map(|sheet| &*book.tables[sheet].name);
    if told.is_some() || ends == OWN_SHEETS {
        let found = find(reading.sheet);
        if told.is_some() || found.is_some() {
            return Some(found?.1);
        }
    }
    let mut rosters: Vec<Candidate> = visible(true).filter_map(find).collect();
    if rosters.is_empty() {
        rosters = visible(false).filter_map(find).collect();
    }
    let all: Vec<usize> = rosters.iter().map(|&(sheet, _)| sheet).collect();
    let is_of_use = |(sheet, found): &Candidate| {
        let dated = dates::resolve(found, &context(*sheet), &mut Reading::default());
        let serves = |ward: &Ward, dated: Dated| {
            let wanted =
                if answers.purpose == Purpose::History { -1 } else { ward.period.len() / 2 };
            dated.dates.contains(&Some(ward.period.date(wanted)))
        };
        ward.zip(dated).is_none_or(|(ward, dated)| serves(ward, dated))
    };
    let tests: [&dyn Fn(&Candidate) -> bool; 3] = [
        &|(_, found)| found.filled() > 0,
        &|(_, found)| found.layout.shape != Shape::List || answers.purpose == Purpose::Requests,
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
        let sentence =
            format!("The sheets {} each hold a roster.", some_of(sheets.iter().map(name)));
        reading.ask(About::Sheet(sheets), None, sentence);
    } else if all.len() > 1 || book.tables[reading.sheet].is_hidden {
        let others = all.iter().filter(|&&sheet| sheet != reading.sheet).map(name);
        let rest = if all.len() > 1 {
            format!(", and not {}", some_of(others))
        } else {
            ", which is hidden".to_owned()
        };
        reading.remarks.push(format!("The sheet that is read is {}{rest}.", name(&reading.sheet)));
    }
    Some(rosters.swap_remove(0).1)
}
