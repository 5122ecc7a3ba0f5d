### Why a ward is refused: what is wrong, then the remedy.
### $section and $field are names in the ward file, which are the same in every language.

invalid-section = In { $section }: { $fault }
invalid-entry = In { $section }, entry { $entry }: { $fault }

## Size

fault-too-many =
    There are { $count } { $section ->
        [shifts] shifts
        [nurses] nurses
        [cover] lines of cover
        [rules] rules
       *[requests] requests
    }, and the limit is { $limit }. Split the ward into smaller ones.
fault-too-many-choices = { $days } days are too many for { $nurses } nurses and { $shifts } shifts: multiplied, they may come to { $limit }. Shorten it.
fault-too-many-days-asked = Requests and pins come to over { $limit } days here. Remove some.
fault-too-much-to-check = With this, there is too much to check in one roster. Shorten the period, or apply this to fewer nurses or days.
fault-score-overflows = The penalties could grow too large to add up. Use smaller weights or limits.

## Dates

fault-year = The period from { $first } is out of range. Use years from 1900 to 2999.
fault-period-too-long = The period has { $days } days, and the limit is { $limit }. Shorten it.
fault-dates-out-of-order = { $last } is before { $first }. Give the earlier date first.
fault-outside-period = { $date } is outside the period. Give a day from { $first } to { $last }.
fault-weekend = A weekend is up to six days that follow each other. List them in order, as in [Fri, Sat].
fault-repeats-never = Nothing repeats every 0 weeks. Write weeks: 1 for every week.

fault-unknown-zone = There is no time zone "{ $zone }". Name one as in "Europe/London".
fault-unknown-region = No holidays are known for "{ $region }". Give a country's code, as in "JP", or a region's, as in "DE-BY" or "GB-ENG".
fault-holidays-unknown = Public holidays are known from { $first } to { $last }, and not for { $year }. Choose no country, and add the holidays yourself.

## Names. $correct is one of the first two messages.

fault-correct-it = correct it
fault-correct-it-to = correct it (perhaps to "{ $nearest }")
fault-unknown-nurse = This ward has no nurse with the id "{ $name }". Add that person to nurses, or { $correct }.
fault-unknown-code = This ward has no shift with the code "{ $name }". Add it to shifts, or { $correct }.
fault-unknown-group = This ward has no shift group "{ $name }". Add it to the groups of a shift, or { $correct }.
fault-unknown-contract = This ward has no contract "{ $name }". Add it to contracts, or { $correct }.
fault-unknown-team = This ward has no team "{ $name }". Put a nurse in it, or { $correct }.
fault-unknown-skill = This ward has no skill or grade "{ $name }". Add it to skills, or { $correct }.
fault-blank =
    { $field ->
        [code] The code is blank. Give it one.
        [id] The id is blank. Give it one.
       *[name] The name is blank. Give it one.
    }
fault-used-twice =
    { $field ->
        [code] The code "{ $name }" is used twice. Change one of them.
        [id] The id "{ $name }" is used twice. Change one of them.
       *[name] The name "{ $name }" is used twice. Change one of them.
    }
fault-bad-code = "{ $code }" cannot be a code. Use no spaces, and leave "{ $off }" for a day off.

## Shifts, staff and cover

fault-paid = Shift { $code } is paid for { $paid } hours. Give 0:00 to 48:00.
fault-weekly-hours = A week cannot hold { $hours } hours. Give 0:00 to 168:00.
fault-hours-owed = Nobody can owe { $hours } hours in a period. Give the hours for the whole period, with no minus sign.
fault-no-full-time = This is a share of full time, and the ward does not say what that is. Give the full-time hours a week, or a contract with hours.
fault-percent-and-hours = This nurse has both a percentage and hours a week. Remove one.
fault-no-paid-time = Shift { $code } has neither times nor paid hours. Give one or both.
fault-part-without-time = There is a second part, but no first. Give the times of the first part too.
fault-parts-overlap = The second part has to begin after the first has ended, and to end within 24 hours of its start. Correct the times.
fault-break = An unpaid break of { $length } does not fit in this shift. Give the shift its times, and a break that is shorter.
fault-credit-for-work = { $code } is worked, so it counts its own hours. Only leave and sickness can go by the contract or by the shift that was planned.
fault-second-cell = { $second } cannot be the second cell of { $code }. Choose another shift on the ward, which has no second cell itself and is not given by hand alone.
fault-halves-overlap = { $code } is still going on when its second cell { $second } starts. End { $code } earlier, or give { $second } no times.
fault-no-room-for-morning-after = The morning after a night takes the place of one shift, and this ward has as many shifts as it can. Remove one.
fault-needs-clock-times = This needs clock times, and shift { $code } has none. Give it a time, as in time: ("09:00", "17:00").
fault-not-cover = "{ $code }" never counts as cover. Name a shift of the kind Work.
fault-above-ideal = above_ideal has no ideal to go by. Add one, or remove above_ideal.
fault-min-above-max = The minimum of { $min } is above the maximum of { $max }. Correct one of them.

## Rules

fault-no-limit = This rule has no limit. Give least, most or both.
fault-no-tolerance = Give under, over or both.
fault-least-above-most = The least, { $least }, is above the most, { $most }. Correct one of them.
fault-negative-hours = { $hours } is negative. Leave out the minus sign.
fault-field-range = { $field } is { $value }. Give { $low } to { $high }.
fault-pattern-length = A pattern's length is { $value }. Give { $low } to { $high }.
fault-block-length = A block's length is { $value }. Give { $low } to { $high }.
fault-rest = A rest of { $hours } hours is out of range. Give 0:00 to { $longest }.
fault-mixed-run = These shifts include a night in two cells beside others, so at most { $longest } in a row can be counted. Give a smaller figure, or name the second cell too and count days.
fault-no-ward-shift = This rule is about shifts on the ward, and `of` has none. Name one.
fault-code-outside-block = The block "{ $block }" has { $code }, which is not in `of`. Correct either.
fault-two-costs = "{ $name }" has two costs. Remove one.

## Cells and rosters

fault-pin-too-long = This pin lasts more than { $limit } days. Check its dates.
fault-two-pins = "{ $nurse }" is pinned to both { $one } and { $other } on { $date }. Remove one.
fault-two-adjustments = This nurse already has an adjustment on { $date }. Join the two.
fault-adjusted-day-off = A day off has no hours. Name the shift that is worked.
fault-not-an-absence = "{ $code }" is neither leave nor sickness. Name a code that is.
fault-two-notes = There is already a note in this place on { $date }. Join the two.
fault-two-rows = "{ $nurse }" has two rows. Remove one.
fault-history-too-long = History is limited to { $limit } days. Shorten it.
fault-row-length =
    This row has { $days ->
        [one] { $days } day
       *[other] { $days } days
    } and the period has { $period }. Give one code a day, with "{ $off }" for a day off.
fault-empty-version = This version has no roster. Remove it.
fault-issue-zero = Issues are counted from 1. Write issue: 1.

## Values that cannot be read

value-duration = "{ $text }" is not a length of time. Write hours and minutes, as in "7:30", or a decimal such as "7.5".
value-percent = "{ $text }" is not a share of full time. Give 1% to 150%.
value-clock = "{ $text }" is not a time of day. Use the 24-hour clock, as in "21:30".
value-colour = "{ $text }" is not a colour. Write one as "#56b4e9" or "skyblue".
value-balance = A balance cannot be { $amount }. Give -{ $largest } to { $largest }, with at most one decimal.
value-format-zero = There is no format 0. Write format: { $newest }.
value-format-newer = This ward was saved by a newer wardrota, in format { $format }; this one reads up to format { $newest }. Update wardrota to open it.
value-spelling-twice = The spelling "{ $text }" is given twice. Remove one.
