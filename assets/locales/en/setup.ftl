### The views in which the ward is set up. BLANK("name") is the place of a field among the words.

## Every page

setup-take-it-back = Take it back
setup-draft-refused = Your change is not in the ward yet. { $reason }
setup-remove-question = Remove { $name }?
setup-name-blank = This cannot be blank.
setup-name-taken = "{ $name }" is in use already.
setup-bad-code = A code has no spaces, and "-" is kept for a day off.

## The period, the week and public holidays

setup-period = Period
setup-public-holidays = Public holidays
setup-add-a-holiday = Add a holiday
setup-period-is = Between { BLANK("dates") }
setup-remove-days-question = Remove the days outside { $period }?
setup-next-period-hint = To go on to the next month, use Start next period in the File menu.
setup-week-is = The week starts on { BLANK("start") } and the weekend is { BLANK("length") } from { BLANK("weekend") }
setup-first-day-of-the-week = First day of the week
setup-length-of-the-weekend = Length of the weekend
setup-first-day-of-the-weekend = First day of the weekend
setup-holiday-is = { BLANK("date") } { BLANK("name") } is staffed as { BLANK("weekday") }
setup-date-of-the-holiday = Date of the holiday
setup-name-of-the-holiday = Name of the holiday
setup-staffed-as-weekday = a { $weekday }
setup-staffed-as-itself = its own weekday
setup-staffed-as = Staffed as
setup-remove-this-holiday = Remove this holiday
setup-region-is = Public holidays are those of { BLANK("region") }
setup-region-and-staffing-is = Public holidays are those of { BLANK("region") } and each is staffed as { BLANK("weekday") }
setup-region-staffed-as = Public holidays are staffed as
setup-region-holidays = The year's holidays
setup-region-holiday = { $date }: { $name }
setup-holidays-not-known = Holidays are known from { $first } to { $last }. Add those of other years below.
setup-clocks = Clocks
setup-nights-and-clocks = Nights and clocks
setup-weekend-nights = The weekend's nights
setup-weekend-nights-are = The weekend's nights are { BLANK("nights") }
setup-nights-of = { $weekdays } night
setup-holiday-nights = A holiday's night
setup-holiday-nights-are = A holiday's night is { BLANK("nights") }
setup-holiday-night-starting = the one that starts on it
setup-holiday-night-ending = the one that ends on it
setup-holiday-night-both = both the one before and the one after
setup-morning-after = The day on which a night ends
setup-morning-after-is = The day on which a night ends { BLANK("counts") }
setup-morning-day-off = can be a day off
setup-morning-no-day-off = is never a day off
setup-morning-unless-long = can be a day off, unless the night lasts 14 hours or more
setup-zone-is = The time zone is { BLANK("zone") }
setup-clock-pay = Pay when the clocks change
setup-clock-pay-is = A night on which the clocks change counts { BLANK("hours") }
setup-clock-pay-usual = its usual hours
setup-clock-pay-elapsed = the hours that it really lasts
setup-hours-owed = Hours owed
setup-full-time-is = Full time, or 100%, is { BLANK("hours") } hours a week
setup-owed-basis = Hours are owed for
setup-owed-is = Hours are owed for { BLANK("days") }
setup-owed-working-days = working days, less public holidays
setup-owed-calendar-days = every day of the calendar
setup-owed-in-period = Hours that a full-timer owes
setup-owed-in-period-is = In this period a full-timer owes { BLANK("hours") } hours
setup-show-owed = Show the hours owed beside the roster
setup-typed = typed
setup-typed-in-place-of = Typed in place of { $usual }. Empty the field to go back.

## The Ward page

setup-ward-hint = Its period and calendar, and the contracts and skills that its nurses can have.
setup-ward-is = Name { BLANK("name") } About { BLANK("about") }
setup-about-the-ward = About the ward
setup-contracts = Contracts
setup-contract-is = { BLANK("name") } { BLANK("hours") } hours a week
setup-name-of-the-contract = Name of the contract
setup-hours-a-week = Hours a week
setup-add-a-contract = Add a contract
setup-skills = Skills
setup-name-of-the-skill = Name of the skill
setup-add-a-skill = Add a skill
setup-new-skill = New skill
setup-groups-of-skills-and-grades = Groups of skills and grades
setup-group-is = { BLANK("name") } is any of { BLANK("members") }
setup-name-of-the-group = Name of the group
setup-members = Members
setup-nothing-yet = nothing yet
setup-add-a-group = Add a group
# The name that a new group is saved with.
setup-new-skill-group = Senior

## The Shifts page

setup-colour = Colour
setup-code = Code
setup-code-hint = What a cell shows, and what you type
setup-name = Name
setup-kind = Kind
setup-kind-hint = Only shifts on the ward count as cover. The others are entered by hand.
setup-from-and-to = From and to
setup-times-hint = Rules on rest go by these. A shift belongs to the date on which it starts.
setup-paid-hours = Paid hours
setup-paid-hours-hint = What counts towards a nurse's hours. It follows the times and the break, unless you type it.
setup-break = Break
setup-break-hint = Unpaid time within the shift, as in 0:30 or 30
setup-credit = Credit
setup-credit-contract = by contract
setup-credit-planned = as planned
setup-credit-fixed = fixed
setup-shift-more = Split shifts, and nights in two cells
setup-split-shift = A split shift, with a second part later in the day
setup-in-one-cell = Written in one cell
setup-in-two-cells-new = In two cells, with a new code for the morning
setup-in-two-cells-with = In two cells, of which the second is { $shift }
setup-two-cells-are-one-night = { $first } and { $second } are one night in two cells. They are never parted.
setup-night = Night
setup-night-hint = Counts as a night in totals and fair shares
setup-other-groups = Other groups
setup-groups-hint = Names, with commas between, by which rules and cover can speak of several shifts
setup-by-hand-only = By hand only
setup-by-hand-hint = Making a roster never hands it out
setup-shifts-hint = Everything that a cell can hold. A double shift is a code of its own. For one late finish or half a day's leave, right-click the cell.
setup-add-a-shift = Add a shift
# The code and the name that a new shift is saved with.
setup-new-shift-code = X
setup-new-shift = New shift
# What a screen reader calls a field: "Paid hours of shift 2".
setup-field-of-shift = { $field } of shift { $number }
setup-by-hand = By hand
setup-groups = Groups

## The Staff page

setup-staff-hint = Click a nurse to edit their details. Tick several to edit them together.
setup-add-a-nurse = Add a nurse
setup-new-nurse = New nurse
setup-paste-names = Paste names…
setup-move-up = Move up
setup-move-down = Move down
setup-remove-from-the-staff = Remove from the staff
setup-choose-everyone = Choose everyone
setup-team = Team
setup-grade = Grade
setup-contract = Contract
setup-hours = Hours
setup-choose-nurse = Choose { $name }

## The form for a nurse

setup-no-nurse-chosen = Choose a nurse in the list, or add one.
setup-carried = Carried from the last period
setup-carried-hint = Start next period fills these in. Plus is above the nurse's share, and minus below it.
setup-varies = varies
setup-no-contract = None
setup-own-hours-a-week = Own hours a week
setup-own-hours-are = { BLANK("hours") } as in 30.8 or 75%
setup-owed-this-period = Owed this period
setup-joins = Joins
setup-already-here = Already here
setup-last-day = Last day
setup-staying = Staying
setup-bank-or-agency = Bank or agency
setup-bank-cost-is = penalty a shift { BLANK("cost") }
setup-bank-cost = Penalty a shift
setup-supernumerary = Supernumerary
setup-not-counted-as-cover = not counted as cover
setup-no-skills = The ward has no skills yet. Add them under Ward, or go by grades.
setup-last-days = Last days
setup-last-days-hint = The nurse's codes up to the day before the period, with spaces between, as in E E - - N
setup-not-a-number = Give a number, as in -1.5.
setup-nights = Nights
setup-weekends = Weekends
setup-holidays = Holidays
setup-refused-requests = Refused requests

## The Cover page

setup-cover-hint = How many nurses each shift needs. A line for certain days replaces the general one on those days. Leave a number blank for no limit.
setup-add-a-line-of-cover = Add a line of cover
setup-remove-this-line = Remove this line
setup-cover-group = { CAPITAL($group) } together
setup-all-shifts-together = All shifts together
setup-cover-every-moment = At every moment from
setup-cover-throughout = On one shift all the way from
setup-cover-line-with-times = { BLANK("duty") } { BLANK("start") } to { BLANK("end") } { BLANK("days") } counting { BLANK("skill") }
setup-cover-line = { BLANK("duty") } { BLANK("days") } counting { BLANK("skill") }
setup-shift = Shift
setup-cover-only-skill = only { $skill } staff
setup-cover-all-nurses = all nurses
setup-skill = Skill
setup-cover-least = At least
setup-cover-least-priority = Priority of at least
# The priority is left out while the count is blank.
setup-cover-least-is = At least { BLANK("count") } { BLANK("priority") }
setup-cover-ideal = Ideally
setup-cover-ideal-priority = Priority of ideally
setup-cover-ideal-is = Ideally { BLANK("count") } { BLANK("priority") } and no more { BLANK("above") }
setup-cover-no-ideal-is = Ideally { BLANK("count") }
setup-cover-above-priority = Priority of not exceeding the ideal
setup-cover-most = At most
setup-cover-most-priority = Priority of at most
setup-cover-most-is = At most { BLANK("count") } { BLANK("priority") }

## The Fairness page

fairness-hours = Hours
fairness-nights = Nights
fairness-weekends = Weekends
fairness-holidays = Holidays
fairness-hint = What each nurse works, out of their share. A bar to the right of the line is above the share. The thin bar is the balance carried from the last period, and the dot is the balance now.
fairness-make-a-roster-first = Make a roster first.
fairness-requests-granted = Requests granted
fairness-load = { $name }, { $load }: { $figures }
fairness-requests = { $name }, requests granted: { $granted }
fairness-requests-and-refused = { $name }, requests granted: { $granted }, and { $refused } refused lately
fairness-so-many-of = { $part } of { $whole }
fairness-figures = { $worked }, carried { $carried }, now { $now }
fairness-signed =
    { $is_negative ->
        [yes] -{ $amount }
       *[no] +{ $amount }
    }

## Leave and pins

setup-show-nurse = Show { BLANK("nurse") }
setup-show = Show
setup-leave-and-pins = Leave and pins
setup-pins-entered = Already entered ({ $count })
setup-pin-is = { BLANK("nurse") } has { BLANK("code") } between { BLANK("dates") }
setup-weekends-off-hint = Weekend days are pinned as days off, and so count no hours
setup-weekends-are-days-off = weekends are days off
setup-enter = Enter
setup-pin-entered = { CAPITAL($code) } entered for { $days }.
setup-pin = { $name } has { $code }, { $days }

## The Requests page

setup-requests-hint = Leave and pins are promises. A request may be refused. Dates in a later period are kept for it.
setup-leave-and-requests = Leave and requests
setup-no-nurses = Add some nurses under Staff first.
setup-requests = Requests
setup-add-a-request = Add a request
setup-remove-this-request = Remove this request
setup-request-with-exceptions-is = { BLANK("nurse") } { BLANK("wish") } { BLANK("codes") } { BLANK("days") } except { BLANK("except") } — { BLANK("priority") }
setup-request-is = { BLANK("nurse") } { BLANK("wish") } { BLANK("codes") } { BLANK("days") } — { BLANK("priority") }
setup-who-asks = Who asks
setup-would-like = would like
setup-would-rather-not-have = would rather not have
setup-wish = Wish
setup-what = What
setup-except = Except
setup-no-exception = none
setup-not-in-this-period = Not in this period
setup-request-away = Away then
setup-no-roster-yet = No roster yet
setup-granted = Granted
setup-refused = Refused
setup-request-days-refused =
    { $count ->
        [one] { $count } day refused
       *[other] { $count } days refused
    }

## The Rules page

setup-rules-hint = A Must comes before all else. The other rules are weighed against each other: Low 1, Normal 10, High 100, Almost a must 1000.
setup-no-rules = There are no rules yet. Add some from the right.
setup-rule-more = More about { $title }
setup-exceptions-and-more = Exceptions and more
setup-rule-on = On
setup-rule-is-on = { $title } is on
setup-rule-met = Met
setup-rule-broken =
    { $count ->
        [one] Broken once
       *[other] Broken { $count } times
    }
setup-show-where = Show where
setup-rule-except-is = Except { BLANK("nurses") }
setup-rule-unless-asked = Unless they asked for it
setup-rule-label-is = Our name for it { BLANK("name") }
setup-rule-label = Our name for it
setup-rule-shape-linear = by its size
setup-rule-shape-squared = by its size squared
setup-rule-shape-once = once, however often it happens
setup-rule-shape-each-once = once each time, whatever its size
setup-rule-shape-is = A breach counts { BLANK("shape") }
setup-rule-shape = A breach counts
setup-rule-except = Except { $names }

## Adding a rule

setup-add-a-rule = Add a rule
setup-search-hint = Search: nights, weekend, hours…
setup-search-the-rules = Search the rules
setup-no-rule-found = No rule has those words. A Pattern can say almost anything else.
setup-sets-of-rules = Sets of rules
setup-add = Add
setup-add-named = Add { $title }

## The tables under some rules

setup-remove-pattern = Remove pattern { $number }
setup-add-a-pattern = Add a pattern
setup-remove-block = Remove block { $number }
setup-add-a-block = Add a block
setup-shorten = Take off the last day
setup-append = Then { $code }
# "days" is the sequence so far, "shorten" takes a day off it, and "append" is the codes that can be added.
setup-pattern-is = { BLANK("days") } { BLANK("shorten") } then { BLANK("append") } starting { BLANK("starts") } counts { BLANK("counts") }
setup-pattern-day = Day { $number }
setup-counts = Counts
setup-block-is = { BLANK("days") } { BLANK("shorten") } then { BLANK("append") } costs { BLANK("cost") }
setup-cost = Cost
setup-cost-is = { $shift } { BLANK("cost") }
setup-cost-of = Cost of { $code }
