//! From a book and her answers to a reading.

use std::collections::BTreeSet;

use jiff::civil::Date;

use super::dates::{self, Context, Dated, say};
use super::layout::{self, Found, some_of};
use super::text::{Hints, has_letter};
use super::{About, Answers, Book, Purpose, Reading, Shape, apply, cells, codes, names};
use crate::io::error::quoted;
use crate::ward::words::counted;
use crate::ward::{Day, MAX_DAYS, MAX_NURSES, Period, Ward};

/// The first and the last sheet of wardrota's own workbooks. All but the first are reports.
const OWN_SHEETS: [&str; 2] = ["Roster", "Fairness"];
/// By how many days a new ward's period may begin before the sheet's first date.
const EARLIEST_START: Day = 14;

/// A sheet's position, and the roster in it.
type Candidate = (usize, Found);

/// `ward` is the open ward. Without one, the sheet can only become a new ward.
pub fn read(book: &Book, answers: &Answers, ward: Option<&Ward>) -> Reading {
    let ward = ward.filter(|_| answers.purpose != Purpose::NewWard);
    let purpose = ward.map_or(Purpose::NewWard, |_| answers.purpose);
    let file_name = book.path.file_stem().unwrap_or_default().to_string_lossy();
    let context =
        |sheet: usize| Context { table: &book.tables[sheet], file_name: &file_name, answers, ward };
    let mut reading = Reading {
        purpose,
        promises: answers.promises,
        told_order: answers.order,
        ..Reading::default()
    };
    if let Some(encoding) = book.guessed_encoding {
        reading.remarks.push(format!("The file does not name its encoding, and is read as {}. Check the letters in the names.", encoding.name()));
    }
    let Some(mut found) = choose_sheet(book, &context, &mut reading) else {
        let sentence = "No roster was found: no sheet has a line of dates with names beside it, or a list of names, dates and shifts.";
        reading.ask(About::Layout, None, sentence.to_owned());
        return reading;
    };
    let context = context(reading.sheet);
    reading.layout = Some(found.layout);
    reading.title = title(&found).unwrap_or_else(|| file_name.to_string());
    reading.roles = std::mem::take(&mut found.roles);
    reading.remarks.append(&mut found.remarks);
    reading.questions.append(&mut found.questions);
    reading.remarks.extend(
        context
            .table
            .beyond
            .map(|spot| format!("Cell {spot} and any beyond it lie too far out to be read.")),
    );

    let dated = dates::resolve(&found, &context, &mut reading);
    let positions = names::gather(&found, dated.as_ref(), &mut reading);
    if reading.names.len() > MAX_NURSES {
        let sentence = format!(
            "{} names were found, and a ward has at most {MAX_NURSES}.",
            reading.names.len()
        );
        reading.names.clear();
        reading.ask(About::Layout, None, sentence);
        return reading;
    }
    names::identify(answers, ward, &mut reading);
    cells::fill(&found, dated.as_ref(), &positions, answers, &mut reading);
    codes::interpret(book, &found.times, answers, ward, &mut reading);
    match (dated, ward) {
        (Some(dated), None) => settle_new_period(&dated, &mut reading),
        (Some(_), Some(ward)) => fit_to_period(ward, &mut reading),
        (None, _) if reading.questions.is_empty() => {
            reading.ask(About::Layout, None, "None of the dates can be read.".to_owned())
        }
        (None, _) => {}
    }
    if let Some(ward) = ward {
        reading.period = Some(ward.period);
        apply::ask_about_promises(ward, &mut reading);
    }
    reading
}

/// Sets `Reading::sheet`. While that is in question, it is the first that has a roster.
fn choose_sheet<'a>(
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

/// The first title, up to where it turns to the month.
fn title(found: &Found) -> Option<String> {
    let is_date = |part: &&str| Hints::of([part]) != Hints::default();
    let title = found.titles.first()?.first()?.split([':', '·', '–', '—', '|']).next()?;
    let parts: Vec<&str> = title.split(',').collect();
    let kept =
        parts.iter().take_while(|part| !is_date(part)).copied().collect::<Vec<&str>>().join(",");
    let words =
        || parts[0].split(' ').take_while(|word| !is_date(word)).collect::<Vec<&str>>().join(" ");
    let name = if kept.is_empty() { words() } else { kept };
    let name = name.trim_matches([' ', '-']);
    let is_heading = super::text::Word::new(name).heading.is_some();
    (has_letter(name) && !is_heading && name.chars().count() <= 60).then(|| name.to_owned())
}

fn settle_new_period(dated: &Dated, reading: &mut Reading) {
    let (Some(&first), Some(&last)) = (reading.dates.first(), reading.dates.last()) else { return };
    let period = Period { first: dated.start, last };
    let range = say_range(first, last);
    if period.first > last || period.day(first) > EARLIEST_START {
        let sentence = format!(
            "The sheet covers {range}, so its roster cannot begin on {}.",
            say(period.first)
        );
        return reading.ask(About::Start(Some(first)), None, sentence);
    }
    if period.len() > MAX_DAYS {
        let sentence =
            format!("The sheet covers {range}, and a period has at most {MAX_DAYS} days.");
        return reading.ask(About::Start(Some(last.first_of_month())), None, sentence);
    }
    reading.period = Some(period);
    remark_on_days(reading, |date| date < period.first, "before the period, and kept as history");
    remark_on_missing_days(period, reading, "Everyone is off then");
}

fn fit_to_period(ward: &Ward, reading: &mut Reading) {
    let (Some(&first), Some(&last)) = (reading.dates.first(), reading.dates.last()) else { return };
    let period = ward.period;
    let known = ward.history.iter().map(|row| row.1.split_whitespace().count()).max().unwrap_or(0);
    let need = match reading.purpose {
        Purpose::History if first >= period.first || period.day(last) < -1 - known as Day => {
            Some(format!("history has to reach {}", say(period.date(-1))))
        }
        Purpose::Roster
            if !reading.dates.iter().any(|&date| ward.check_in_period(date).is_ok()) =>
        {
            Some(format!("this ward's period is {}", ward.say_period()))
        }
        Purpose::Requests if last < period.first => {
            Some(format!("this ward's period is {}", ward.say_period()))
        }
        _ => None,
    };
    if let Some(need) = need {
        return reading.ask(
            About::Period,
            None,
            format!("The sheet covers {}, but {need}.", say_range(first, last)),
        );
    }
    let (is_before, is_after) = (|date: Date| date < period.first, |date: Date| date > period.last);
    match reading.purpose {
        Purpose::History => {
            remark_on_days(reading, |date| !is_before(date), "not before the period, and left out")
        }
        Purpose::Requests => {
            remark_on_days(reading, is_before, "before the period, and left out");
            remark_on_days(reading, is_after, "after the period, and kept for later");
        }
        Purpose::Roster | Purpose::NewWard => {
            remark_on_days(reading, is_before, "before the period, and kept as history");
            remark_on_days(reading, is_after, "after the period, and left out");
            remark_on_missing_days(period, reading, "The roster stays as it is then");
        }
    }
}

fn remark_on_days(reading: &mut Reading, test: impl Fn(Date) -> bool, verdict: &str) {
    let dates: Vec<Date> = reading.dates.iter().copied().filter(|&date| test(date)).collect();
    if let (Some(&first), Some(&last)) = (dates.first(), dates.last()) {
        let verb = if first == last { "is" } else { "are" };
        reading.remarks.push(format!("{} {verb} {verdict}.", say_range(first, last)));
    }
}

fn remark_on_missing_days(period: Period, reading: &mut Reading, verdict: &str) {
    let present: BTreeSet<Day> = reading.dates.iter().map(|&date| period.day(date)).collect();
    let missing: Vec<Day> = period.days().filter(|day| !present.contains(day)).collect();
    let runs = missing
        .chunk_by(|a, b| a + 1 == *b)
        .map(|run| say_range(period.date(run[0]), period.date(run[run.len() - 1])));
    if !missing.is_empty() {
        reading.remarks.push(format!(
            "The sheet lacks {} of the period: {}. {verdict}.",
            counted(missing.len(), "day"),
            some_of(runs)
        ));
    }
}

fn say_range(first: Date, last: Date) -> String {
    if first == last { say(first) } else { Ward::new("", Period { first, last }).say_period() }
}
