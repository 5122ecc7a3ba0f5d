//! The public holidays of countries and regions, from the table in `assets/holidays/`.
//!
//! The table has three kinds of line, with tabs between their fields:
//!
//! - `years`, the first and the last;
//! - `region`, its ISO 3166 code, its country's name and, unless it is the whole country, its own;
//! - `holiday`, the regions that keep it, its name, and its dates for each year in turn. A date is
//!   `MMDD`, `+` joins several in one year, `-` is a year with none, and `*n` repeats for n years.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::sync::{LazyLock, OnceLock};

use jiff::civil::Date;

const TABLE: &str = include_str!("../../assets/holidays/holidays.tsv");

/// A country, or a part of one that has holidays of its own.
#[derive(Debug)]
pub struct Region {
    /// "DE-BY", "JP".
    pub code: &'static str,
    pub country: &'static str,
    /// Empty for a whole country.
    pub name: &'static str,
    holidays: OnceLock<BTreeMap<Date, &'static str>>,
}

impl Region {
    /// By country, and then by name.
    pub fn all() -> &'static [Self] {
        static ALL: LazyLock<Vec<Region>> = LazyLock::new(|| {
            let region = |[code, country, name]: [&'static str; 3]| Region {
                code,
                country,
                name,
                holidays: OnceLock::new(),
            };
            lines("region").map(region).collect()
        });
        &ALL
    }

    pub fn find(code: &str) -> Option<&'static Self> {
        Self::all().iter().find(|region| region.code == code)
    }

    /// The years for which holidays are known.
    pub fn years() -> RangeInclusive<i16> {
        let [first, last] = lines("years").next().unwrap_or_default();
        first.parse().unwrap_or(1)..=last.parse().unwrap_or(0)
    }

    /// Each with its English name.
    pub fn holidays(&self) -> &BTreeMap<Date, &'static str> {
        self.holidays.get_or_init(|| {
            let is_kept = |[codes, ..]: &[&str; 3]| codes.split(' ').any(|code| code == self.code);
            let dated =
                |[_, name, spelt]: [&'static str; 3]| dates(spelt).map(move |it| (it, name));
            lines("holiday").filter(is_kept).flat_map(dated).collect()
        })
    }
}

/// The fields of each line of one kind. Those that are missing are empty.
fn lines<const FIELDS: usize>(kind: &str) -> impl Iterator<Item = [&'static str; FIELDS]> {
    TABLE.lines().filter_map(move |line| {
        let mut fields = line.split('\t');
        (fields.next()? == kind).then(|| [(); FIELDS].map(|()| fields.next().unwrap_or_default()))
    })
}

fn dates(spelt: &str) -> impl Iterator<Item = Date> {
    let years = spelt.split(' ').flat_map(|run| {
        let (days, count) = run.split_once('*').unwrap_or((run, "1"));
        std::iter::repeat_n(days, count.parse().unwrap_or(1))
    });
    years.zip(Region::years()).flat_map(|(days, year)| {
        days.split('+').filter_map(move |day| {
            let (month, day) = day.split_at_checked(2)?;
            Date::new(year, month.parse().ok()?, day.parse().ok()?).ok()
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn holiday(region: &str, date: &str) -> Option<&'static str> {
        Region::find(region).unwrap().holidays().get(&date.parse().unwrap()).copied()
    }

    #[test]
    fn regions_differ_and_dates_move_from_year_to_year() {
        assert_eq!(holiday("DE-BY", "2027-01-06"), Some("Epiphany"));
        assert_eq!(holiday("DE-BE", "2027-01-06"), None);
        assert_eq!(holiday("GB-ENG", "2027-03-29"), Some("Easter Monday"));
        assert_eq!(holiday("GB-SCT", "2027-03-29"), None);
        assert_eq!(holiday("GB-ENG", "2028-04-17"), Some("Easter Monday"));
        // Christmas Day is a Saturday, and the equinox a Sunday.
        assert!(holiday("GB-WLS", "2027-12-27").is_some());
        assert!(holiday("JP", "2027-03-22").is_some());
        // The lunar new year.
        assert!(holiday("KR", "2028-01-27").is_some() && holiday("TW", "2028-01-26").is_some());
    }

    #[test]
    fn every_region_has_a_likely_number_of_holidays_in_every_year() {
        for code in ["IE", "FR", "ES", "NL", "PL", "US", "CA", "AU", "GB-NIR", "DE-TH"] {
            assert!(Region::find(code).is_some(), "{code}");
        }
        for region in Region::all() {
            for year in 2020..=*Region::years().end() {
                let count = region.holidays().keys().filter(|date| date.year() == year).count();
                assert!((3..=32).contains(&count), "{} has {count} in {year}", region.code);
            }
        }
    }
}
