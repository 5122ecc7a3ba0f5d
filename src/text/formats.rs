//! Dates and decimal numbers as a locale writes them, through ICU4X.

use std::cell::RefCell;
use std::collections::HashMap;

use icu_calendar::Gregorian;
use icu_datetime::FixedCalendarDateTimeFormatter;
use icu_datetime::fieldsets::builder::{DateFields, FieldSetBuilder};
use icu_datetime::fieldsets::enums::CompositeDateTimeFieldSet;
use icu_datetime::input::{Date, DateTime, Time};
use icu_datetime::options::{Length, TimePrecision};
use icu_decimal::DecimalFormatter;
use icu_decimal::input::Decimal;
use icu_decimal::options::GroupingStrategy;
use icu_locale_core::Locale;

use super::DateStyle;

type DateFormatter = FixedCalendarDateTimeFormatter<Gregorian, CompositeDateTimeFieldSet>;

pub struct Formats {
    locale: Locale,
    decimals: Option<DecimalFormatter>,
    dates: RefCell<HashMap<DateStyle, Option<DateFormatter>>>,
}

impl Formats {
    pub fn new(locale: &str) -> Self {
        let locale: Locale = locale.parse().unwrap_or(Locale::UNKNOWN);
        let decimals = DecimalFormatter::try_new((&locale).into(), GroupingStrategy::Never.into());
        Self { locale, decimals: decimals.ok(), dates: RefCell::default() }
    }

    pub fn decimal(&self, digits: i64, places: u8) -> String {
        let mut number = Decimal::from(digits);
        number.multiply_pow10(-i16::from(places));
        number.pad_end(-i16::from(places));
        number.trim_start();
        let worded = self.decimals.as_ref().map(|decimals| decimals.format_to_string(&number));
        worded.unwrap_or_else(|| number.to_string())
    }

    /// A date that ICU cannot word comes out as ISO 8601 writes it.
    pub fn date(&self, moment: jiff::civil::DateTime, style: DateStyle) -> String {
        let mut dates = self.dates.borrow_mut();
        let formatter = dates.entry(style).or_insert_with(|| self.formatter(style));
        let worded = || {
            let (month, day) = (moment.month() as u8, moment.day() as u8);
            let date = Date::try_new_gregorian(moment.year().into(), month, day).ok()?;
            let time = Time::try_new(moment.hour() as u8, moment.minute() as u8, 0, 0).ok()?;
            Some(formatter.as_ref()?.format(&DateTime { date, time }).to_string())
        };
        worded().unwrap_or_else(|| moment.date().to_string())
    }

    fn formatter(&self, style: DateStyle) -> Option<DateFormatter> {
        let (fields, length) = match style {
            DateStyle::DayMonth => (Some(DateFields::MD), Length::Long),
            DateStyle::ShortDayMonth => (Some(DateFields::MD), Length::Medium),
            DateStyle::DayMonthYear => (Some(DateFields::YMD), Length::Long),
            DateStyle::WeekdayDayMonth => (Some(DateFields::MDE), Length::Long),
            DateStyle::ShortWeekdayDayMonth => (Some(DateFields::MDE), Length::Medium),
            DateStyle::Full => (Some(DateFields::YMDE), Length::Long),
            DateStyle::ShortFull => (Some(DateFields::YMDE), Length::Medium),
            DateStyle::Month => (Some(DateFields::M), Length::Long),
            DateStyle::ShortMonth => (Some(DateFields::M), Length::Medium),
            DateStyle::MonthYear => (Some(DateFields::YM), Length::Long),
            DateStyle::TimeOfDay => (None, Length::Short),
        };
        let mut builder = FieldSetBuilder::new();
        builder.date_fields = fields;
        builder.length = Some(length);
        builder.time_precision = fields.is_none().then_some(TimePrecision::Minute);
        let fields = builder.build_composite_datetime().ok()?;
        DateFormatter::try_new((&self.locale).into(), fields).ok()
    }
}
