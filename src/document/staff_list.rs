//! Names and amounts as a person types or pastes them.

use crate::ward::{Minutes, Nurse};

/// One nurse a line: her name, and after a tab or a comma perhaps her hours a week. They have no ids yet.
pub fn read(text: &str) -> Result<Vec<Nurse>, String> {
    let mut nurses = Vec::new();
    for (number, line) in (1..).zip(text.trim_start_matches('\u{feff}').lines()) {
        let mut cells: Vec<&str> =
            cells(line).into_iter().map(str::trim).filter(|cell| !cell.is_empty()).collect();
        let is_heading = nurses.is_empty() && cells.first().is_some_and(|&cell| is_heading(cell));
        if cells.is_empty() || is_heading {
            continue;
        }
        let figure = cells.pop_if(|cell| cell.starts_with(|letter: char| letter.is_ascii_digit()));
        let weekly_hours = figure
            .map(weekly_hours)
            .transpose()
            .map_err(|reason| format!("Line {number}: {reason}"));
        match cells[..] {
            [] => return Err(format!("Line {number} has no name. Put the name first.")),
            [name] => nurses.push(Nurse {
                name: name.to_owned(),
                weekly_hours: weekly_hours?,
                ..Nurse::default()
            }),
            _ => {
                return Err(format!(
                    "Line {number} has more than a name and hours a week. Copy only those two columns."
                ));
            }
        }
    }
    Ok(nurses)
}

/// A space parts a name from hours only if they cannot be part of it, as the 2 of "Nurse 2" is.
fn cells(line: &str) -> Vec<&str> {
    let (name, figure) =
        line.split_at(line.find(|letter: char| letter.is_ascii_digit()).unwrap_or(0));
    let is_parted = name.trim_end().ends_with([',', ';'])
        || (name.ends_with(' ') && figure.contains(['.', ',', ':']));
    if is_parted && !line.contains('\t') {
        vec![name.trim_end_matches([',', ';', ' ']), figure]
    } else {
        line.split('\t').collect()
    }
}

fn is_heading(cell: &str) -> bool {
    ["name", "names", "nurse", "nurses", "staff"].contains(&&*cell.to_lowercase())
}

pub fn weekly_hours(text: &str) -> Result<Minutes, String> {
    let is_likely = |hours: &Minutes| (Minutes::hours(2)..=Minutes::hours(84)).contains(hours);
    hours(text).ok().filter(is_likely).ok_or_else(|| {
        let text = text.trim();
        format!(
            "\"{text}\" is not a likely number of hours a week. Give 2 to 84, as in 22.5 or 22:30."
        )
    })
}

/// "37:30", "37.5" or "37,5". "7.30" is refused, since it may mean either.
pub fn hours(text: &str) -> Result<Minutes, String> {
    let text = text.trim().replace(',', ".").replace('−', "-");
    let decimal =
        text.split_once('.').filter(|(_, part)| ["0", "00", "25", "5", "50", "75"].contains(part));
    match decimal.and_then(|_| text.parse::<f64>().ok()) {
        Some(hours) if hours.abs() < 1e5 => Ok(Minutes((hours * 60.0) as i32)),
        _ => Minutes::try_from(text).map_err(|error| error.to_string()),
    }
}
