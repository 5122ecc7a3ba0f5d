//! Sets of rules from published guidance. They are starting points, not legal advice.

use std::sync::Arc;

use crate::text::{Text, text};
use crate::ward::{Codes, DayPattern, Days, Minutes, Per, Priority, Rule, RuleKind, Ward};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preset {
    Europe,
    Japan,
    America,
}

impl Preset {
    pub const ALL: [Self; 3] = [Self::Europe, Self::Japan, Self::America];
    pub const CAVEAT: Text = text!("document-preset-caveat");

    pub fn title(self) -> Text {
        match self {
            Self::Europe => text!("document-preset-europe"),
            Self::Japan => text!("document-preset-japan"),
            Self::America => text!("document-preset-america"),
        }
    }

    pub fn about(self) -> Text {
        match self {
            Self::Europe => {
                text!("document-preset-europe-about")
            }
            Self::Japan => {
                text!("document-preset-japan-about")
            }
            Self::America => text!("document-preset-america-about"),
        }
    }

    /// Adds those of its rules that the ward does not have yet.
    pub fn add_to(self, ward: &mut Ward) {
        for kind in self.musts(ward) {
            let rule = Rule::new(kind, Priority::Must);
            if !ward.rules.contains(&rule) {
                Arc::make_mut(&mut ward.rules).push(rule);
            }
        }
    }

    fn musts(self, ward: &Ward) -> Vec<RuleKind> {
        let rest = RuleKind::Rest { hours: Minutes::hours(11) };
        let at_most = |hours: i32, per: Per| RuleKind::Hours {
            least: None,
            most: Some(Minutes::hours(hours)),
            per,
            worked_only: true,
        };
        let run = |of: Codes, most: u32| RuleKind::Run { of, least: None, most: Some(most) };
        match self {
            Self::Europe => vec![
                rest,
                RuleKind::WeeklyRest { hours: Minutes::hours(35) },
                at_most(4 * 48, Per::Rolling(28)),
            ],
            Self::Japan => {
                // "A month" is scaled to the period.
                let months = f64::from(ward.period.len()) / 28.0;
                let nights = [
                    RuleKind::Count {
                        of: Codes::nights(),
                        least: None,
                        most: Some(8),
                        per: Per::Rolling(28),
                        on: Days::Daily,
                    },
                    run(Codes::nights(), 2),
                    RuleKind::RestAfter { of: Codes::nights(), run: 2, hours: Minutes::hours(48) },
                ];
                let weekend = &ward.calendar.weekend;
                let free_weekend =
                    weekend.first().filter(|_| months >= 1.0).map(|&first| RuleKind::Patterns {
                        patterns: vec![DayPattern {
                            days: vec![Codes::Off; weekend.len()],
                            starts: Days::Every(vec![first]),
                            counts: 1,
                        }],
                        least: Some(months as i32),
                        most: None,
                        from: None,
                        until: None,
                    });
                let has_nights = !Codes::nights().resolve(ward).is_empty();
                [rest, run(Codes::Work, 5)]
                    .into_iter()
                    .chain(nights.into_iter().filter(|_| has_nights))
                    .chain(free_weekend)
                    .collect()
            }
            Self::America => {
                let long = ward
                    .shifts
                    .iter()
                    .filter(|shift| !shift.is_absence() && shift.paid() > Minutes::hours(12));
                let long: Vec<String> = long.map(|shift| shift.code.clone()).collect();
                let never = (!long.is_empty())
                    .then_some(RuleKind::Never { of: Codes::Shifts(long), on: Days::Daily });
                never.into_iter().chain([at_most(40, Per::Week)]).collect()
            }
        }
    }
}
