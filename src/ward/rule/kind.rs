//! The kinds of rule. `docs/rules.md` says what each one means.
//!
//! A kind is declared here once: its variant, its fields, how far it looks back and an example.
//! Validation, renaming, the editor and the random wards of the tests all work from that.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use strum::{EnumDiscriminants, EnumIter, IntoStaticStr};

use super::{DayPattern, Field, LONGEST_RUN, Load, Per, Rule, is_one, one};
use crate::ward::{Charged, Codes, Days, Minutes, Priority, Ward, Who, is_default};

/// In the order in which they are offered.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize, EnumDiscriminants)]
#[serde(deny_unknown_fields)]
#[strum_discriminants(name(RuleName), derive(EnumIter, IntoStaticStr))]
#[strum_discriminants(strum(prefix = "rule-", serialize_all = "kebab-case"))]
pub enum RuleKind {
    Rest {
        hours: Minutes,
    },
    WeeklyRest {
        hours: Minutes,
    },
    /// Rest once a block of at least `run` of `of` has ended.
    RestAfter {
        of: Codes,
        #[serde(default = "one", skip_serializing_if = "is_one")]
        run: i32,
        hours: Minutes,
    },
    DaysOffAfter {
        of: Codes,
        #[serde(default = "one", skip_serializing_if = "is_one")]
        run: i32,
        days: u32,
    },
    /// No shift that runs past midnight into a day of leave.
    ClearBeforeLeave,
    NotFollowedBy {
        first: Codes,
        then: Codes,
    },
    Run {
        of: Codes,
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<u32>,
    },
    NoSingleDayOn,
    NoSingleDayOff,
    /// The days between two blocks of `of`.
    Gap {
        of: Codes,
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<u32>,
    },
    /// A cost for each unbroken block of `of`, by its spelling.
    Blocks {
        of: Codes,
        costs: Vec<(String, u32)>,
        any_other: u32,
    },
    /// How far the period's hours may be from the nurse's contract.
    ContractHours {
        #[serde(default, skip_serializing_if = "is_default")]
        under: Option<Minutes>,
        #[serde(default, skip_serializing_if = "is_default")]
        over: Option<Minutes>,
    },
    Hours {
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<Minutes>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<Minutes>,
        #[serde(default, skip_serializing_if = "is_default")]
        per: Per,
        /// Leaves out the time credited for leave and sickness.
        #[serde(default, skip_serializing_if = "is_default")]
        worked_only: bool,
    },
    Count {
        of: Codes,
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        per: Per,
        #[serde(default, skip_serializing_if = "is_default")]
        on: Days,
    },
    Never {
        of: Codes,
        #[serde(default, skip_serializing_if = "is_default")]
        on: Days,
    },
    WholeWeekends,
    SameShiftAllWeekend,
    NotBeforeFreeWeekend {
        of: Codes,
    },
    WeekendsWorked {
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<u32>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<u32>,
    },
    WeekendsInARow {
        most: u32,
    },
    NeverTogether {
        of: Codes,
    },
    AlwaysTogether {
        of: Codes,
    },
    /// The rule's nurses are the trainees.
    OnlyWith {
        mentors: Who,
    },
    FairShare {
        of: Load,
    },
    Balance {
        of: Codes,
        with: Codes,
        within: u32,
    },
    /// A cost for each shift worked, by code.
    Costs {
        costs: Vec<(String, u32)>,
    },
    Patterns {
        patterns: Vec<DayPattern>,
        #[serde(default, skip_serializing_if = "is_default")]
        least: Option<i32>,
        #[serde(default, skip_serializing_if = "is_default")]
        most: Option<i32>,
        #[serde(default, skip_serializing_if = "is_default")]
        from: Option<Date>,
        #[serde(default, skip_serializing_if = "is_default")]
        until: Option<Date>,
    },
}

impl RuleKind {
    /// Every field, by its name in the ward file. A `least` and a `most` are one field, `limits`.
    pub fn fields(&mut self) -> Vec<(&'static str, Field<'_>)> {
        match self {
            Self::Rest { hours } | Self::WeeklyRest { hours } => {
                vec![("hours", Field::Rest(hours))]
            }
            Self::RestAfter { of, run, hours } => vec![
                ("of", Field::Codes(of)),
                ("run", Field::RunLength(run)),
                ("hours", Field::Rest(hours)),
            ],
            Self::DaysOffAfter { of, run, days } => vec![
                ("of", Field::Codes(of)),
                ("run", Field::RunLength(run)),
                ("days", Field::Number(days, 1..=LONGEST_RUN)),
            ],
            Self::NotFollowedBy { first, then } => {
                vec![("first", Field::Codes(first)), ("then", Field::Codes(then))]
            }
            Self::Run { of, least, most } | Self::Gap { of, least, most } => {
                vec![("of", Field::Codes(of)), ("limits", Field::RunLimits(least, most))]
            }
            Self::Blocks { of, costs, any_other } => {
                let costs = Field::BlockCosts(costs, of.clone());
                let any_other = Field::Number(any_other, 0..=u32::MAX);
                vec![("of", Field::Codes(of)), ("costs", costs), ("any_other", any_other)]
            }
            Self::ContractHours { under, over } => {
                vec![("under", Field::Tolerance(under)), ("over", Field::Tolerance(over))]
            }
            Self::Hours { least, most, per, worked_only } => vec![
                ("limits", Field::HourLimits(least, most)),
                ("per", Field::Per(per)),
                ("worked_only", Field::WorkedOnly(worked_only)),
            ],
            Self::Count { of, least, most, per, on } => vec![
                ("of", Field::Codes(of)),
                ("on", Field::Days(on)),
                ("limits", Field::CountLimits(least, most)),
                ("per", Field::Per(per)),
            ],
            Self::Never { of, on } => vec![("of", Field::Codes(of)), ("on", Field::Days(on))],
            Self::NotBeforeFreeWeekend { of } => vec![("of", Field::Codes(of))],
            Self::WeekendsWorked { least, most } => {
                vec![("limits", Field::CountLimits(least, most))]
            }
            Self::WeekendsInARow { most } => vec![("most", Field::Number(most, 0..=u32::MAX))],
            Self::NeverTogether { of } | Self::AlwaysTogether { of } => {
                vec![("of", Field::WardShifts(of))]
            }
            Self::OnlyWith { mentors } => vec![("mentors", Field::Who(mentors))],
            Self::FairShare { of } => vec![("load", Field::Load(of))],
            Self::Balance { of, with, within } => vec![
                ("of", Field::Codes(of)),
                ("with", Field::Codes(with)),
                ("within", Field::Number(within, 0..=u32::MAX)),
            ],
            Self::Costs { costs } => vec![("costs", Field::ShiftCosts(costs))],
            Self::Patterns { patterns, least, most, from, until } => vec![
                ("patterns", Field::Patterns(patterns)),
                ("from", Field::From(from)),
                ("until", Field::Until(until)),
                ("limits", Field::SumLimits(least, most)),
            ],
            Self::ClearBeforeLeave
            | Self::NoSingleDayOn
            | Self::NoSingleDayOff
            | Self::WholeWeekends
            | Self::SameShiftAllWeekend => Vec::new(),
        }
    }

    /// At least as many days in a row as it judges at once. A ward always keeps five weeks of
    /// history, so 0 will do for a kind that never looks further back.
    pub fn look_back(&self) -> i64 {
        match self {
            Self::Hours { per, .. } | Self::Count { per, .. } => per.look_back(),
            Self::Run { least, most, .. } | Self::Gap { least, most, .. } => {
                // A night may take two days.
                2 * i64::from(least.max(most).unwrap_or(0)) + 1
            }
            // The longest rest that a rule may ask for is a week.
            Self::RestAfter { run, .. } => 2 * i64::from(*run) + 9,
            Self::DaysOffAfter { run, days, .. } => 2 * i64::from(*run) + i64::from(*days),
            Self::WeekendsInARow { most } => 7 * (i64::from(*most) + 1),
            Self::Patterns { patterns, .. } => {
                patterns.iter().map(|pattern| pattern.days.len() as i64).max().unwrap_or(0)
            }
            Self::Rest { .. }
            | Self::WeeklyRest { .. }
            | Self::ClearBeforeLeave
            | Self::NotFollowedBy { .. }
            | Self::NoSingleDayOn
            | Self::NoSingleDayOff
            | Self::Blocks { .. }
            | Self::ContractHours { .. }
            | Self::Never { .. }
            | Self::WholeWeekends
            | Self::SameShiftAllWeekend
            | Self::NotBeforeFreeWeekend { .. }
            | Self::WeekendsWorked { .. }
            | Self::NeverTogether { .. }
            | Self::AlwaysTogether { .. }
            | Self::OnlyWith { .. }
            | Self::FairShare { .. }
            | Self::Balance { .. }
            | Self::Costs { .. } => 0,
        }
    }
}

impl RuleName {
    /// The rules of this kind that the window offers, with figures to start from.
    pub fn examples(self, ward: &Ward) -> Vec<Rule> {
        use Priority::{High, Low, Must, Normal};
        use RuleKind as Kind;
        let hours = Minutes::hours;
        let shift = |position: usize| {
            let code = ward.ward_shifts().iter().take(position.saturating_add(1)).last();
            code.map_or(Codes::Work, |code| Codes::Shift(ward.code_text(code).to_owned()))
        };
        let has_nights = !Codes::nights().resolve(ward).is_empty();
        let of = if has_nights { Codes::nights() } else { shift(usize::MAX) };
        let for_all = |kind: Kind, priority: Priority| vec![Rule::new(kind, priority)];
        // Said of everyone, some rules would break every roster before the user could choose whom.
        let for_first = |nurses: usize, kind: Kind, priority: Priority| {
            let ids = ward.nurses.iter().take(nurses).map(|nurse| nurse.id.clone());
            vec![Rule { who: Who::Nurses(ids.collect()), ..Rule::new(kind, priority) }]
        };
        match self {
            Self::Rest => for_all(Kind::Rest { hours: hours(11) }, Must),
            Self::WeeklyRest => for_all(Kind::WeeklyRest { hours: hours(35) }, Must),
            Self::RestAfter => for_all(Kind::RestAfter { of, run: 1, hours: hours(46) }, High),
            Self::DaysOffAfter => for_all(Kind::DaysOffAfter { of, run: 2, days: 2 }, High),
            Self::ClearBeforeLeave => for_all(Kind::ClearBeforeLeave, High),
            Self::NotFollowedBy => {
                for_all(Kind::NotFollowedBy { first: shift(1), then: shift(0) }, High)
            }
            Self::Run => for_all(Kind::Run { of: Codes::Work, least: None, most: Some(5) }, Must),
            Self::NoSingleDayOn => for_all(Kind::NoSingleDayOn, Low),
            Self::NoSingleDayOff => for_all(Kind::NoSingleDayOff, Low),
            Self::Gap => for_all(Kind::Gap { of, least: Some(7), most: None }, Normal),
            Self::Blocks => for_all(Kind::Blocks { of, costs: Vec::new(), any_other: 10 }, Low),
            Self::ContractHours => {
                for_all(Kind::ContractHours { under: Some(hours(8)), over: Some(hours(8)) }, High)
            }
            Self::Hours => {
                let most = Some(hours(48));
                for_all(Kind::Hours { least: None, most, per: Per::Week, worked_only: true }, High)
            }
            Self::Count => for_all(
                Kind::Count { of, least: None, most: Some(8), per: Per::Period, on: Days::Daily },
                High,
            ),
            Self::Never => for_first(1, Kind::Never { of, on: Days::Daily }, Must),
            Self::WholeWeekends => for_all(Kind::WholeWeekends, Normal),
            Self::SameShiftAllWeekend => for_all(Kind::SameShiftAllWeekend, Low),
            Self::NotBeforeFreeWeekend => for_all(Kind::NotBeforeFreeWeekend { of }, Normal),
            Self::WeekendsWorked => {
                for_all(Kind::WeekendsWorked { least: None, most: Some(3) }, High)
            }
            Self::WeekendsInARow => for_all(Kind::WeekendsInARow { most: 2 }, High),
            Self::NeverTogether => for_first(2, Kind::NeverTogether { of: Codes::Work }, High),
            Self::AlwaysTogether => for_first(2, Kind::AlwaysTogether { of: Codes::Work }, Normal),
            Self::OnlyWith => for_first(1, Kind::OnlyWith { mentors: Who::Everyone }, Must),
            Self::FairShare => {
                let fair = |of: Load| Rule {
                    charged: Charged::Squared,
                    ..Rule::new(Kind::FairShare { of }, Normal)
                };
                [Load::Nights, Load::Weekends, Load::Holidays, Load::Hours].map(fair).into()
            }
            Self::Balance => {
                for_all(Kind::Balance { of: shift(0), with: shift(1), within: 3 }, Low)
            }
            Self::Costs => for_all(Kind::Costs { costs: Vec::new() }, Low),
            Self::Patterns => {
                let days = vec![of.clone(), Codes::Off, of];
                let patterns = vec![DayPattern { days, starts: Days::Daily, counts: 1 }];
                let most = Some(0);
                for_all(
                    Kind::Patterns { patterns, least: None, most, from: None, until: None },
                    Normal,
                )
            }
        }
    }
}
