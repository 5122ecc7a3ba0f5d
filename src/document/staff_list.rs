//! Names and amounts as a person types or pastes them.

use crate::text::{Text, text};
use crate::ward::{Minutes, Nurse, ValueError, Workload};

/// Reads one nurse a line: a name, and perhaps hours a week or a percentage of `full_time` after a
/// tab or a comma. The nurses have no ids yet.
pub fn read(text: &str, full_time: Option<Minutes>) -> Result<Vec<Nurse>, Text> {
    let mut nurses = Vec::new();
    for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
        let mut cells: Vec<&str> =
            cells(line).into_iter().map(str::trim).filter(|cell| !cell.is_empty()).collect();
        let is_heading = nurses.is_empty() && cells.first().is_some_and(|&cell| is_heading(cell));
        if cells.is_empty() || is_heading {
            continue;
        }
        let figure = cells.pop_if(|cell| cell.starts_with(|letter: char| letter.is_ascii_digit()));
        let workload = figure
            .map(|figure| workload(figure, full_time))
            .transpose()
            .map_err(|reason| text!("document-staff-line", number, reason));
        match cells[..] {
            [] => return Err(text!("document-staff-no-name", number)),
            [name] => {
                let mut nurse = Nurse { name: name.to_owned(), ..Nurse::default() };
                nurse.set_workload(workload?);
                nurses.push(nurse);
            }
            _ => {
                return Err(text!("document-staff-too-many-columns", number));
            }
        }
    }
    Ok(nurses)
}

/// Splits a line into name and hours. A space alone splits it only before a figure such as 22.5, so
/// that "Nurse 2" stays one name.
fn cells(line: &str) -> Vec<&str> {
    let (name, figure) =
        line.split_at(line.find(|letter: char| letter.is_ascii_digit()).unwrap_or(0));
    let is_parted = name.trim_end().ends_with([',', ';'])
        || (name.ends_with(' ') && figure.contains(['.', ',', ':', '%']));
    if is_parted && !line.contains('\t') {
        vec![name.trim_end_matches([',', ';', ' ']), figure]
    } else {
        line.split('\t').collect()
    }
}

fn is_heading(cell: &str) -> bool {
    ["name", "names", "nurse", "nurses", "staff"].contains(&&*cell.to_lowercase())
}

fn workload(text: &str, full_time: Option<Minutes>) -> Result<Workload, Text> {
    match Workload::read(text, full_time) {
        Ok(Workload::Percent(_)) if full_time.is_none() => {
            Err(text!("document-staff-no-full-time"))
        }
        Ok(percent @ Workload::Percent(_)) => Ok(percent),
        Err(error @ ValueError::Percent(_)) => Err(error.into()),
        Ok(Workload::Hours(_)) | Err(_) => weekly_hours(text).map(Workload::Hours),
    }
}

pub fn weekly_hours(text: &str) -> Result<Minutes, Text> {
    let is_likely = |hours: &Minutes| (Minutes::hours(2)..=Minutes::hours(84)).contains(hours);
    hours(text).ok().filter(is_likely).ok_or_else(|| {
        let text = text.trim();
        text!("document-unlikely-hours", text)
    })
}

/// "37:30", "37.5" or "37,5". "7.30" is refused, since it may mean either.
pub fn hours(text: &str) -> Result<Minutes, Text> {
    Minutes::try_from(text.trim().to_owned()).map_err(Text::from)
}
