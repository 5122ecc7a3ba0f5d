### Why no roster keeps every Must, the ways out, and why a swap cannot be made.

## Days that are short. $need is "2 nurses on Night", and $lack one of the messages after it.

finding-day-short =
    { $days ->
        [1] { $dates } needs { $need }, but { $lack }.
       *[other] Each day from { $dates } needs { $need }, but { $lack }.
    }
staffing-over-all-shifts = { $nurses } over all its shifts
lack-no-shift = no shift covers those hours
lack-nobody-counts = nobody on the staff counts towards that
lack-nobody-available = nobody is available
lack-only-these =
    { $count ->
        [one] only { $names } is available
       *[other] only { $names } are available
    }
lack-only-so-many = only { $count } are available
lack-with-reasons = { $lack }: { $reasons }

## Why $count nurses are not available

reason-away =
    { $count ->
        [one] { $names } is not on the staff then
       *[other] { $names } are not on the staff then
    }
reason-absent =
    { $count ->
        [one] { $names } has { $shift }
       *[other] { $names } have { $shift }
    }
reason-pinned =
    { $count ->
        [one] { $names } is pinned to { $shift }
       *[other] { $names } are pinned to { $shift }
    }
reason-barred =
    { $count ->
        [one] { $names } is ruled out by “{ $title }”
       *[other] { $names } are ruled out by “{ $title }”
    }
reason-only-by-pin = { $names } would have to be pinned to it

## Weeks and periods that are short

# "In this period, 56 nights are needed and 40 can be given under “Number of shifts”."
finding-stretch-short =
    { CAPITAL($when) }, { $what } { $count ->
        [one] is
       *[other] are
    } { $has_skill ->
        [yes] needed from the { $skill } staff
       *[no] needed
    } and { $given } { $rules ->
        [0] can be given
       *[other] can be given under { $titles }
    }.
hours-of = { $hours } of { $codes }
finding-out-of-reach = { $name } must have at least { $needed } { $when } under “{ $title }”, but can have only { $reached }.

## The members of a conflict. Those of rules are in rules.ftl.

finding-cover =
    { $days ->
        [1] { $dates }
       *[other] Each day from { $dates }
    } { $side ->
        [least] needs { $needs }
       *[most] may have at most { $needs }
    }.
need-no-shift = { $need }, which no shift covers
need-beyond-the-ward = { $need }, and the ward has { $count }
finding-history = { $name } ended the last period with { $ending }.
history-then = { $first }, then { $next }
finding-only-by-pin = { $cells } can only be given by pinning it.
all-nurses = All nurses
# $who is $nurses people, and $when some dates.
claim =
    .whole-night = For { $who }, a night also takes up the day on which it ends.
    .request = { $who } asked { $wish } on { $when }, which is a Must.
    .wanted =
        { $nurses ->
            [one] { $who } is to have { $shift } on { $when }.
           *[other] { $who } are to have { $shift } on { $when }.
        }
    .absent =
        { $nurses ->
            [one] { $who } has { $shift } on { $when }.
           *[other] { $who } have { $shift } on { $when }.
        }
    .pinned =
        { $nurses ->
            [one] { $who } is pinned to { $shift } on { $when }.
           *[other] { $who } are pinned to { $shift } on { $when }.
        }
    .away =
        { $nurses ->
            [one] { $who } is not on the staff on { $when }.
           *[other] { $who } are not on the staff on { $when }.
        }
    .frozen =
        { $nurses ->
            [one] { $who } has { $shift } on { $when }, which is frozen.
           *[other] { $who } have { $shift } on { $when }, which is frozen.
        }

## Ways out. Each way- message is one thing to do, and a way may have several.

way = { CAPITAL($changes) }
way-and = { $first }; and { $next }
way-release = release { $cells }
way-pin = pin { $cells }
pinned-shift = { $name }'s { $shift } on { $dates }
pinned-day-off = { $name }'s day off on { $dates }
way-demote-request = let { $name }'s request { $wish } on { $dates } give way
way-soften = make “{ $title }” almost a must
way-soften-for = make “{ $title }” almost a must for { $names }
way-allow = allow { $names } { $figure }
everyone = everyone
figure-instead = { $new } instead of { $old }
figure-in-a-week = { $amount } in a week
figure-in-a-month = { $amount } in a month
figure-in-days =
    { $count ->
        [one] { $amount } in { $count } day
       *[other] { $amount } in { $count } days
    }
figure-in-a-row = { $amount } in a row
figure-off-contract =
    { $side ->
        [least] { $hours } under contract
       *[most] { $hours } over contract
    }
way-book = book { $bookings }
way-book-many =
    { $count ->
        [one] book agency nurses for { $count } shift { $when }
       *[other] book agency nurses for { $count } shifts { $when }
    }
agency-for-shift = { $nurses } for { $shift }
agency-nurses =
    { $count ->
        [one] { $count } agency nurse
       *[other] { $count } agency nurses
    }
agency-with-skill =
    { $count ->
        [one] { $count } agency worker ({ $skill })
       *[other] { $count } agency workers ({ $skill })
    }
# The name of a row that is added to the staff.
agency-name = Agency { $number }
way-cover =
    { $side ->
        [least] lower the cover { $changes }
       *[most] raise the limit { $changes }
    }
way-cover-many =
    { $side ->
        [least] lower the cover
       *[most] raise the limit
    } by { $count ->
        [one] { $count } shift
       *[other] { $count } shifts
    } in all, { $when }
change-to = to { $staffing }
change-on-dates = { $what } on { $dates }
change-spread = on { $count } days from { $dates }

## Swaps

no-swap-overlap = Choose another nurse, or other days in this row.
no-swap-outside-period = These days do not fit in the period there.
no-swap-no-change = Both are the same, so nothing would change.
no-swap-own-hours = { $name } has times or hours of their own on { $day }, which would be lost. Remove them first.
no-swap-half-a-night = { $name } has half a night on { $day }, and its other half cannot be swapped with it.
no-swap-absent = { $name } has { $shift } on { $day }, which cannot be swapped.
