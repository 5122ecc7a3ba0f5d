//! From format 1 to format 2, and the settings that a new ward gets.
//!
//! Format 2 only adds fields, and the default of each means what format 1 did. So an old file is read
//! by the same types, and scores as it did until its user takes up the newer settings.

use super::{
    ClockChanges, Credit, FORMAT, Format, MorningAfter, NightsOf, Owed, ShiftKind, Ward,
    system_zone,
};

/// A setting that a new ward has, and that one from format 1 is offered.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Upgrade {
    LeaveByContract,
    SicknessAsPlanned,
    WorkingDays,
    WeekendNights,
    MorningAfterLongNights,
    Zone(String),
}

impl Upgrade {
    pub fn all() -> Vec<Self> {
        let settings = [
            Self::LeaveByContract,
            Self::SicknessAsPlanned,
            Self::WorkingDays,
            Self::WeekendNights,
            Self::MorningAfterLongNights,
        ];
        settings.into_iter().chain(system_zone().map(Self::Zone)).collect()
    }

    /// Those that would make a difference to this ward.
    pub fn offered(ward: &Ward) -> Vec<Self> {
        let has_hours = ward.nurses.iter().any(|nurse| ward.weekly_minutes(nurse).is_some());
        let matters = |upgrade: &Self| {
            let mut upgraded = ward.clone();
            upgrade.apply(&mut upgraded);
            let is_used = match upgrade {
                Self::LeaveByContract | Self::WorkingDays => has_hours,
                Self::WeekendNights => !ward.overnight_shifts().is_empty(),
                Self::MorningAfterLongNights => upgraded.morning_after().is_some(),
                Self::SicknessAsPlanned => true,
                Self::Zone(_) => ClockChanges::of(&upgraded) != ClockChanges::default(),
            };
            is_used && upgraded != *ward
        };
        Self::all().into_iter().filter(matters).collect()
    }

    /// It leaves alone whatever has been set otherwise.
    pub fn apply(&self, ward: &mut Ward) {
        let mut credit = |kind: ShiftKind| {
            // A code that credits nothing, such as unpaid leave, goes on crediting nothing.
            let shifts = ward.shifts.iter_mut().filter(|it| it.kind == kind && it.paid().0 > 0);
            let fixed = shifts.filter(|shift| shift.credit == Credit::Fixed);
            fixed.for_each(|shift| shift.credit = Credit::usual(kind));
        };
        match self {
            Self::LeaveByContract => credit(ShiftKind::Leave),
            Self::SicknessAsPlanned => credit(ShiftKind::Sick),
            Self::WorkingDays => ward.hours.owed = Owed::WorkingDays,
            Self::WeekendNights if ward.calendar.weekend_nights == NightsOf::Starting => {
                ward.calendar.weekend_nights = NightsOf::Ending;
            }
            Self::MorningAfterLongNights if ward.calendar.morning_after == MorningAfter::DayOff => {
                ward.calendar.morning_after = MorningAfter::NoDayOffAfterLongNights;
            }
            Self::WeekendNights | Self::MorningAfterLongNights => {}
            Self::Zone(zone) => {
                ward.calendar.zone.get_or_insert_with(|| zone.clone());
            }
        }
    }
}

impl Ward {
    /// Brings a ward that has just been read and validated to the newest format.
    pub fn migrate(&mut self) {
        self.offer_upgrade |= self.format == Format(1) && !Upgrade::offered(self).is_empty();
        self.format = Format(FORMAT);
    }

    /// Gives a ward that is being made, once it has its shifts, the settings that suit most wards.
    pub fn take_usual_settings(&mut self) {
        Upgrade::all().iter().for_each(|upgrade| upgrade.apply(self));
    }
}
