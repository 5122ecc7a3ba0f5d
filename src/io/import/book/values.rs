//! Numbers, times and dates as text, alike for every format.

use jiff::SignedDuration;
use jiff::civil::{DateTime, Time};

/// Without the noise that sums of binary fractions leave.
pub fn number_text(number: f64) -> String {
    ((number * 1e6).round() / 1e6).to_string()
}

pub fn clock_text(minutes: i64) -> String {
    let sign = if minutes < 0 { "-" } else { "" };
    let size = minutes.unsigned_abs();
    format!("{sign}{:02}:{:02}", size / 60, size % 60)
}

/// To the nearest minute, since 07:00 may have been saved as 06:59:59.999.
pub fn duration_text(time: SignedDuration) -> String {
    clock_text((time.as_secs_f64() / 60.0).round() as i64)
}

/// From ISO 8601. Midnight is left out.
pub fn iso_text(iso: &str) -> Option<String> {
    // Excel writes more digits of a second than `jiff` reads.
    let whole = iso.split(['.', 'Z']).next()?;
    let clock = |time: Time| duration_text(time.duration_since(Time::midnight()));
    let Ok(moment) = whole.parse::<DateTime>() else { return whole.parse().ok().map(clock) };
    Some(match moment.time() {
        time if time == Time::midnight() => moment.date().to_string(),
        time => format!("{} {}", moment.date(), clock(time)),
    })
}
