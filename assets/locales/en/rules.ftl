### The kinds of rule. Each has:
###
### .title   Its one name: in the list of rules to add, and over its breaches.
### .about   What it is for, in that list.
### .editor  The sentence in which it is edited. BLANK("name") is a field, and blanks may come in
###          any order. "everyone" and "anyone" both choose whom it applies to; use the one that
###          fits. $name is the figure in that field, for plurals.
### .breach  What is wrong in a roster. $limit is a whole sentence.
### .demand  What it asks, as one of several things that cannot all hold. $who is $nurses people.
###
### The first three may select on $subject: work, off, nights, hours, weekends, holidays or other.

## Rest

rule-rest =
    .title = Rest between shifts
    .about = The least time from the end of one shift to the start of the next
    .editor = Give { BLANK("everyone") } at least { BLANK("hours") } hours of rest between shifts
    .demand = { $who } must have { $hours } of rest between shifts.
rule-weekly-rest =
    .title = Weekly rest
    .about = One long unbroken break in every week
    .editor = Give { BLANK("everyone") } an unbroken rest of { BLANK("hours") } hours in every week
    .breach = { $name } has no unbroken rest of { $hours } { $when }.
    .demand = { $who } must have an unbroken rest of { $hours } { $when }.
rule-rest-after =
    .title =
        { $subject ->
            [nights] Rest after nights
           *[other] Rest after a block
        }
    .about = Hours of recovery once a block of nights or other shifts has ended
    .editor =
        Give { BLANK("everyone") } at least { BLANK("hours") } hours of rest after a block of { BLANK("of") } that lasts at least { BLANK("run") } { $run ->
            [one] day
           *[other] days
        }
    .demand = { $who } must have { $hours } of rest after a block of { $block } or more.
rule-days-off-after =
    .title =
        { $subject ->
            [nights] Days off after nights
           *[other] Days off after a block
        }
    .about = Whole days off once a block of nights or other shifts has ended
    .editor =
        Give { BLANK("everyone") } at least { BLANK("days") } { $days ->
            [one] day
           *[other] days
        } off after a block of { BLANK("of") } that lasts at least { BLANK("run") } { $run ->
            [one] day
           *[other] days
        }
    .breach =
        { $count ->
            [0] { $name } has no days off after { $shift } on { $day }. { $limit }
            [one] { $name } has { $count } day off after { $shift } on { $day }. { $limit }
           *[other] { $name } has { $count } days off after { $shift } on { $day }. { $limit }
        }
    .demand =
        { $days ->
            [one] { $who } must have { $days } day off after a block of { $block } or more.
           *[other] { $who } must have { $days } days off after a block of { $block } or more.
        }
rule-clear-before-leave =
    .title = Night before leave
    .about = No shift that runs into the morning of a day of leave or holiday
    .editor = Never give { BLANK("anyone") } a shift that runs into a day of leave
    .breach = { $name }'s { $shift } on { $day } runs into { $next } the next morning.
    .demand = { $who } may not work a night that runs into leave.
rule-not-followed-by =
    .title = Order of shifts
    .about = One shift is never followed by another the next day, such as a late then an early
    .editor = Never give { BLANK("anyone") } { BLANK("first") } followed the next day by { BLANK("then") }
    .breach = { $name } has { $shift } on { $day }, which is not to be followed by { $next }.
    .demand = { $who } may not have { $first } followed by { $then }.

## Runs

rule-run =
    .title =
        { $subject ->
            [work] Working days in a row
            [off] Days off in a row
           *[other] Shifts in a row
        }
    .about = The longest or shortest consecutive run of work, of nights or of days off
    .editor =
        Give { BLANK("everyone") } { BLANK("of") } on { BLANK("limits") } { $limits ->
            [one] day
           *[other] days
        } in a row
    .breach =
        { $count ->
            [1] { $name } has { $amount }, { $dates }. { $limit }
           *[other] { $name } has { $amount } in a row, { $dates }. { $limit }
        }
    .breach-work =
        { $count ->
            [1] { $name } works a single day, { $dates }. { $limit }
           *[other] { $name } works { $count } days in a row, { $dates }. { $limit }
        }
    .demand = { $who } { demand.limit } { $amount } in a row.
rule-no-single-day-on =
    .title = Single working days
    .about = No lone shift between two days off
    .editor = Never give { BLANK("anyone") } a single working day between two days off
    .breach = { $name } works a single day, { $day }.
    .demand = { $who } may not work a single day between days off.
rule-no-single-day-off =
    .title = Single days off
    .about = Days off come at least two together
    .editor = Never give { BLANK("anyone") } a single day off between two shifts
    .breach = { $name } has a single day off, { $day }.
    .demand = { $who } may not have a single day off.
rule-gap =
    .title = Gap between blocks
    .about = The days between two blocks of nights or other shifts
    .editor =
        Give { BLANK("everyone") } { BLANK("limits") } { $limits ->
            [one] day
           *[other] days
        } between two blocks of { BLANK("of") }
    .breach =
        { $count ->
            [one] { $name } has a gap of { $count } day without { $of }, { $dates }. { $limit }
           *[other] { $name } has a gap of { $count } days without { $of }, { $dates }. { $limit }
        }
    .demand = { $who } { demand.limit } { $amount } in a row without { $of }.
rule-blocks =
    .title = Shape of blocks
    .about = A table of costs for blocks of nights or other shifts
    .editor = For { BLANK("everyone") } a block of { BLANK("of") } costs { BLANK("any_other") } unless it is listed below
    .breach = { $name } has the block { $spelling }, { $dates }, which is not preferred.
    .demand = { $who } may have { $of } only in the listed blocks.

## Amounts

rule-contract-hours =
    .title = Contract hours
    .about = How much overtime or undertime against the contract is allowed
    .editor = Keep { BLANK("everyone") } within { BLANK("under") } hours under and { BLANK("over") } hours over contract
    .breach =
        { $name } has { $amount }, which is { $gap } { $is_under ->
            [yes] under
           *[no] over
        } { $has_balance ->
            [yes] the { $due } due with last period's balance
           *[no] the contract's { $due }
        }.
rule-hours =
    .title = Hours
    .about = The maximum or minimum hours in a week, a period or any stretch of days
    .editor = Give { BLANK("everyone") } { BLANK("limits") } hours { BLANK("per") } { BLANK("worked_only") }
    .breach =
        { $worked_only ->
            [yes] { $name } works { $amount } { $when }. { $limit }
           *[no] { $name } has { $amount } { $when }. { $limit }
        }
rule-count =
    .title = Number of shifts
    .about = The maximum or minimum count of nights, other shifts or days off
    .editor =
        Give { BLANK("everyone") } { BLANK("of") } { BLANK("limits") } { $limits ->
            [one] time
           *[other] times
        } { BLANK("per") } { BLANK("on") }
    .breach = { $name } has { $amount } { $when }. { $limit }
rule-never =
    .title = Shifts not to be worked
    .about = Someone is excused from nights, weekends or any other shift or day
    .editor = Never give { BLANK("anyone") } { BLANK("of") } { BLANK("on") }
    .breach = { $name } has { $shifts } on { $dates }, which is not allowed.
    .demand = { $who } may not have { $of }.

## Weekends

rule-whole-weekends =
    .title = Whole weekends
    .about = A weekend is all worked or all free, never split
    .editor = Have { BLANK("everyone") } work all of a weekend or none of it
    .breach = { $name } works only part of the weekend, { $dates }.
    .demand = { $who } must work a weekend whole or not at all.
rule-same-shift-all-weekend =
    .title = Same shift all weekend
    .about = No change of shift within a weekend
    .editor = Keep { BLANK("everyone") } on the same shift all weekend
    .breach = { $name } changes from { $shift } to { $next } within the weekend, { $dates }.
    .demand = { $who } must keep to one shift within a weekend.
rule-not-before-free-weekend =
    .title = Eve of a free weekend
    .about = No night on the Friday before a weekend off
    .editor = Never give { BLANK("anyone") } { BLANK("of") } on the eve of a free weekend
    .breach = { $name } has { $shift } on { $day }, just before a free weekend.
    .demand = { $who } may not have { $of } just before a free weekend.
rule-weekends-worked =
    .title = Weekends worked
    .about = The maximum or minimum number of weekends in the period
    .editor =
        Have { BLANK("everyone") } work { BLANK("limits") } { $limits ->
            [one] weekend
           *[other] weekends
        } in the period
    .breach = { $name } works { $amount } { $when }. { $limit }
rule-weekends-in-a-row =
    .title = Weekends in a row
    .about = The most consecutive weekends worked
    .editor =
        Have { BLANK("everyone") } work at most { BLANK("most") } { $most ->
            [one] weekend
           *[other] weekends
        } in a row
    .breach =
        { $count ->
            [one] { $name } works { $count } weekend, { $dates }. { $limit }
           *[other] { $name } works { $count } weekends in a row, { $dates }. { $limit }
        }

## Who works with whom

rule-never-together =
    .title = Never together
    .about = Some nurses are kept apart, on different shifts
    .editor = Keep { BLANK("everyone") } apart whenever they have { BLANK("of") }
    .breach = { $names } work together on { $day }, but are to be kept apart.
    .demand = { $who } may not be together on { $of } on { $when }.
rule-always-together =
    .title = Always together
    .about = Some nurses are paired on the same shifts, as for sharing a car
    .editor = Keep { BLANK("everyone") } together whenever one has { BLANK("of") }
rule-only-with =
    .title = Only with a mentor
    .about = A trainee or student works only under supervision
    .editor = Put { BLANK("everyone") } on the ward only together with { BLANK("mentors") }

## Fairness and the rest

rule-fair-share =
    .title =
        { $subject ->
            [hours] Fair hours
            [nights] Fair nights
            [weekends] Fair weekends
            [holidays] Fair holidays
           *[other] Fair shifts
        }
    .about =
        { $subject ->
            [hours] An even share of the hours, for staff who have no contract hours
            [weekends] An even share of the weekends, pro rata
            [holidays] An even share of the public holidays, pro rata
           *[other] An even share of the nights or of any other shift, pro rata
        }
    .editor = Give { BLANK("everyone") } a fair share of { BLANK("load") }
    .breach = { $name } has { $amount }. A fair share is { $fair }.
    .breach-with-balance =
        { $is_ahead ->
            [yes] { $name } has { $amount }. A fair share is { $fair }, less { $carried } worked ahead before.
           *[no] { $name } has { $amount }. A fair share is { $fair }, plus { $carried } still to make up.
        }
    .demand =
        { $side ->
            [least] A fair share for { $who } is at least { $amount } { $when }.
           *[most] A fair share for { $who } is at most { $amount } { $when }.
        }
rule-balance =
    .title = Balance of shifts
    .about = About as many of one shift as of another, such as earlies and lates
    .editor = Give { BLANK("everyone") } { BLANK("of") } as often as { BLANK("with") } to within { BLANK("within") }
    .breach = { $name } has { $of } and { $with }. They should differ by at most { $within }.
    .demand = { $who } must have { $of } as often as { $with }, give or take { $within }.
rule-costs =
    .title = Costs
    .about = A price for each shift that a nurse works
    .editor = Count these costs for each shift given to { BLANK("anyone") }
    .breach = { $name }'s shifts cost { $cost }.
    .demand = { $who } may not have any shift that has a cost.
rule-patterns =
    .title = Pattern
    .about = Any sequence of shifts and days off that the other rules cannot say
    .editor =
        Give { BLANK("everyone") } the patterns below { BLANK("limits") } { $limits ->
            [one] time
           *[other] times
        } from { BLANK("from") } to { BLANK("until") }
    .breach = { $name } has { $spelling }, { $dates }, which is to be avoided.
    .breach-day = { $name } has { $shift } on { $dates }, which is to be avoided.
    .breach-sum = { $name }'s patterns add up to { $count } { $when }. { $limit }
    .breach-never = { $name } never has the pattern that is asked for { $when }. { $limit }
    .breach-count =
        { $count ->
            [1] { $name } has { $spelling } once { $when }. { $limit }
           *[other] { $name } has { $spelling } { $count } times { $when }. { $limit }
        }
    .demand = { $who } must avoid the rule's patterns.

## Sentences that several kinds share

breach-rest =
    { $has_some ->
        [yes] { $name } has only { $rest } of rest between { $shift } on { $day } and { $next } on { $next_day }. { $limit }
       *[no] { $name } has no rest between { $shift } on { $day } and { $next } on { $next_day }. { $limit }
    }
breach-rest-clocks = The clocks go forward in between.
breach-alone = { $name } works { $shift } on { $day } without { $partner }.
demand =
    .limit =
        { $side ->
            [least]
                { $nurses ->
                    [one] must have at least
                   *[other] must each have at least
                }
           *[most]
                { $nurses ->
                    [one] may have at most
                   *[other] may each have at most
                }
        }
    .total = { $who } { demand.limit } { $amount } { $when }.
    .only-with = { $who } may work { $of } only with { $partner } on { $when }.
limit =
    { $side ->
        [least] The minimum is { $amount }.
       *[most] The limit is { $amount }.
    }
limit-average =
    { $side ->
        [least] The minimum is { $each } a week on average, which is { $amount } for these days.
       *[most] The limit is { $each } a week on average, which is { $amount } for these days.
    }
limit-least-in-a-row = The minimum is { $amount } in a row.
limit-ideal = The ideal is { $amount }.
# A sentence about a rule to which the ward has given a name of its own.
labelled = { $sentence } ({ $label })
a-mentor = a mentor
a-pattern = a pattern
duration-none = no hours
count-weekends =
    { $count ->
        [one] { $number } weekend
       *[other] { $number } weekends
    }
count-holidays =
    { $count ->
        [one] { $number } holiday
       *[other] { $number } holidays
    }
count-working-weekends =
    { $count ->
        [one] { $count } working weekend
       *[other] { $count } working weekends
    }
count-pattern-cases =
    { $count ->
        [one] { $count } case of the rule's patterns
       *[other] { $count } cases of the rule's patterns
    }
count-more-days =
    { $count ->
        [one] { $count } more day
       *[other] { $count } more days
    }

## What a screen reader calls each blank

rule-blank =
    .of = Shifts
    .first = First
    .then = Then
    .with = Other shifts
    .hours = Hours of rest
    .run = Length of the block
    .days = Days off
    .most = At most
    .limits = Limit
    .any_other = Any other block
    .under = Hours under
    .over = Hours over
    .per = Per
    .worked_only = Leave
    .on = Days
    .mentors = Mentors
    .load = What is shared
    .within = Give or take
    .from = From
    .until = Until

## Breaches of what is not a rule

breach-cover = { $day } has { $staffing }. { $limit }
breach-request = { $name } asked { $wish } on { $day }, but has { $shift }.
breach-bank =
    { $count ->
        [one] { $name } is booked from the bank for { $count } shift.
       *[other] { $name } is booked from the bank for { $count } shifts.
    }
breach-not-employed = { $name } has { $shift } on { $day }, but is not on the staff then.
breach-pin = { $name } has { $shift } on { $day }, but is pinned to { $pinned }.
breach-needs-pin = { $name } has { $shift } on { $day }, which is only given by pinning it.
breach-night-unfinished = { $name } has { $shift } on { $day } and then { $next }, but that night goes on as { $second }.
breach-night-not-begun = { $name } has { $shift } on { $day } without the night before it.
heading-whole-nights = Whole nights
heading-pins = Pins
heading-cover = Cover
heading-requests = Requests
heading-changes = Changes
heading-bank = Bank and agency
