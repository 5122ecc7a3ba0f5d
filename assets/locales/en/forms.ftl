### The fields of forms. BLANK("name") is the place of a field among the words.

# What a screen reader says of a field that opens a list.
form-blank = { $name }: { $shown }
# A choice that needs no further fields.
form-kind-alone = { BLANK("kind") }
form-priority = Priority
form-weight = Weight
form-as-a-weight = { $name } as a weight

## Whom a rule applies to: "Give everyone…" or "Never give anyone…".

form-who = Who
form-who-all =
    { $is_every ->
        [yes] everyone
       *[no] anyone
    }
form-who-contract =
    { $is_every ->
        [yes] everyone on { $name }
       *[no] anyone on { $name }
    }
form-who-team =
    { $is_every ->
        [yes] everyone in team { $name }
       *[no] anyone in team { $name }
    }
form-who-skill =
    { $is_every ->
        [yes] all { $name } staff
       *[no] any of the { $name } staff
    }
form-who-other = any other nurse
form-who-nobody = nobody

## Shifts

form-codes-leave = leave
form-codes-empty-day = an empty day
form-codes-negated = Anything but that

## Days

form-days = Days
form-days-daily = every day
form-days-any = on any day
form-days-weekly = every week on
form-days-weekends = at weekends
form-days-holidays = on holidays
form-days-date = on the date
form-days-between = between
form-days-repeating = regularly on
form-days-with-weekdays = { BLANK("kind") } { BLANK("weekdays") }
form-days-with-dates = { BLANK("kind") } { BLANK("dates") }
form-days-with-repeat =
    { BLANK("kind") } { BLANK("weekdays") } at intervals of { BLANK("weeks") } { $weeks ->
        [one] week
       *[other] weeks
    } from { BLANK("from") } until { BLANK("until") }
form-weekdays = Weekdays
form-no-day = no day
form-date = Date
form-weeks = Weeks
form-from = From
form-until = Until
form-no-end = further notice
form-date-range = { BLANK("first") } and { BLANK("last") }
form-first-day = First day
form-last-day = Last day

## Limits in a rule

rules-at-most = at most
rules-at-least = at least
rules-exactly = exactly
rules-between = between
rules-limit-most = { BLANK("kind") } { BLANK("most") }
rules-limit-least = { BLANK("kind") } { BLANK("least") }
rules-limit-exactly = { BLANK("kind") } { BLANK("exact") }
rules-limit-between = { BLANK("kind") } { BLANK("least") } and { BLANK("most") }
rules-least = At least
rules-most = At most
rules-exact = Exactly

## Other fields of a rule

rules-per-period = in the period
rules-per-week = a week
rules-per-rolling = in any
rules-per-month = a calendar month
rules-per-block = in each fixed block of
rules-per-average = a week, on average over
rules-per-weeks =
    { BLANK("kind") } { BLANK("weeks") } { $count ->
        [one] week
       *[other] weeks
    }
rules-per-weeks-from =
    { BLANK("kind") } { BLANK("weeks") } { $count ->
        [one] week
       *[other] weeks
    } from { BLANK("from") }
rules-per-stretch =
    { BLANK("kind") } { BLANK("days") } { $count ->
        [one] day
       *[other] days
    }
rules-stretch = Days in the stretch
rules-with-leave = counting leave
rules-without-leave = not counting leave
rules-the-start = the start
rules-the-end = the end
rules-load-hours = hours
rules-load-nights = nights
rules-load-weekends = weekends
rules-load-holidays = holidays
rules-load-shifts = the shifts
rules-load-with-shifts = { BLANK("kind") } { BLANK("shifts") }

## The date picker

form-month-before = Month before
form-month-after = Month after

## The parts of a shift

form-kind-work = On the ward
form-kind-study = Study
form-kind-leave = Leave
form-kind-sick = Sickness
form-times = Times
form-start = Start
form-end = End
form-second-start = Start of the second part
form-second-end = End of the second part
form-region = Country or region
form-no-region = no country
form-zone = Time zone
form-no-zone = none: the clocks never change
form-type-to-search = Type to search

## Typed values

form-whole-number = Give a whole number from { $least } to { $most }.

## Shared by several forms

form-ward-name = Name of the ward
form-nurse = Nurse

## Choosing a colour

# What a screen reader calls one of the colours that are offered.
form-swatch = Colour { $number }
form-red = Red
form-green = Green
form-blue = Blue
