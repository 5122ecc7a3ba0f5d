### Dates, amounts and parts of a ward, which other messages take in their slots.

# The locale whose dates and numbers go with this language.
locale = { "en-GB" }

## Lists

list-and = { $first } and { $last }
list-or = { $first } or { $last }
list-comma = ,{ " " }
list-semicolon = ;{ " " }
# Between two sentences.
list-sentences = { " " }
# The last item of a list that is cut short.
list-more = { $count } more
quoted = “{ $text }”

## Dates and times

# $first is only the day of the month.
dates-within-month = { $first } to { $last }
dates-from-to = { $first } to { $last }
times-from-to = { $start } to { $end }
times-briefly = { $start }–{ $end }
region-of-country = { $country }: { $name }
# What a day of leave or sickness counts.
credit-contract = a day of the nurse's own week
credit-planned = the shift that was planned
moment = { $date }, { $time }
during-period = in this period
during-day = on { $day }
during-days = from { $days }
duration-hours =
    { $hours ->
        [one] { $hours } hour
       *[other] { $hours } hours
    }
duration-minutes =
    { $minutes ->
        [one] { $minutes } minute
       *[other] { $minutes } minutes
    }
duration-mixed = { $hours } h { $minutes } min
weekday =
    { $day ->
        [mon] Monday
        [tue] Tuesday
        [wed] Wednesday
        [thu] Thursday
        [fri] Friday
        [sat] Saturday
       *[sun] Sunday
    }
weekday-plural =
    { $day ->
        [mon] Mondays
        [tue] Tuesdays
        [wed] Wednesdays
        [thu] Thursdays
        [fri] Fridays
        [sat] Saturdays
       *[sun] Sundays
    }
weekday-short =
    { $day ->
        [mon] Mon
        [tue] Tue
        [wed] Wed
        [thu] Thu
        [fri] Fri
        [sat] Sat
       *[sun] Sun
    }
# At the head of a column that is two letters wide.
weekday-initials =
    { $day ->
        [mon] Mo
        [tue] Tu
        [wed] We
        [thu] Th
        [fri] Fr
        [sat] Sa
       *[sun] Su
    }

## What a rule counts, with the days on which it counts it. $what is "3 nights" or "Early".

counted-at-weekends = { $what } at weekends
counted-on-holidays = { $what } on holidays
counted-on-weekdays = { $what } on { $days }
counted-on-some-days = { $what } on the days that this rule counts

## Codes

a-day-off = a day off
a-shift = a shift
# The day on which a night ends, in a ward where that is no day off.
morning-after = the end of a night
# A day off among codes: N N off.
off = off
anything = anything
nothing = nothing
anything-but = anything but { $codes }

## Plain counts

days =
    { $count ->
        [one] { $count } day
       *[other] { $count } days
    }
nurses =
    { $count ->
        [one] { $count } nurse
       *[other] { $count } nurses
    }
cells-who-when = { $who }, { $when }

## So many days of some codes. $count picks the plural. $number is the count as it is to be shown:
## a figure, or one of the two words below.

quantity-none = no
quantity-single = a single
count-days-off =
    { $count ->
        [one] { $number } day off
       *[other] { $number } days off
    }
count-working-days =
    { $count ->
        [one] { $number } working day
       *[other] { $number } working days
    }
count-nights =
    { $count ->
        [one] { $number } night
       *[other] { $number } nights
    }
count-days-of-work-or-leave =
    { $count ->
        [one] { $number } day of work or leave
       *[other] { $number } days of work or leave
    }
count-days-of =
    { $count ->
        [one] { $number } day of { $codes }
       *[other] { $number } days of { $codes }
    }
count-shifts =
    { $count ->
        [one] { $number } shift
       *[other] { $number } shifts
    }
count-shifts-other-than =
    { $count ->
        [one] { $number } shift other than { $codes }
       *[other] { $number } shifts other than { $codes }
    }
count-shifts-of =
    { $count ->
        [one] { $number } { $codes } shift
       *[other] { $number } { $codes } shifts
    }

## What follows "asked".

wish-to-work = to work
wish-not-to-work = not to work
wish-for = for { $codes }
wish-against = not to have { $codes }

## Cover. $skill is a skill or a grade, which may be any word: "Senior", "HCA", "IV".

headcount-with-skill = { $count } of the { $skill } staff
nobody = nobody
nobody-with-skill = none of the { $skill } staff
duty-any = On duty
nights-group = nights
duty-group = { CAPITAL($group) }
duty-all-hours = All hours
staffing-on-duty = { $nurses } on duty
staffing-on-shift = { $nurses } on { $shift }
staffing-by-the-hour = { $nurses } from { $times }
cover-with-skill = { $duty }: { $skill }

## Priorities

priority-must = Must
priority-almost-must = Almost a must
priority-high = High
priority-normal = Normal
priority-low = Low
priority-weight = Weight { $weight }

## Columns of totals. A narrow one has room for two lines of about seven letters.

total-hours = Hours
total-owed = Owed
total-balance =
    { $is_narrow ->
        [yes]
            Over or
            under
       *[no] Over or under
    }
total-nights = Nights
total-weekends =
    { $is_narrow ->
        [yes]
            Week-
            ends
       *[no] Weekends
    }
