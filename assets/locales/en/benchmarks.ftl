### Errors in the public benchmarks' files. The names of elements, attributes and sections are words of the formats, as are "true", "false", "Monday" and "Linear", and are not translated.

## Single values. $text is the value in quotation marks.

benchmark-not-a-number = { $text } cannot be used here. Give a whole number from 0 to { $most }.
benchmark-not-a-boolean = { $text } cannot be used here. Write true or false.
benchmark-not-a-weekday = { $text } is not a day of the week. Write it in full, as in Monday.
benchmark-not-a-date = { $text } is not a date. Write year, month and day, as in 2027-03-01.
benchmark-not-a-time = { $text } is not a time of day in whole minutes. Use the 24-hour clock, as in 21:30:00.
benchmark-outside-period = Day { $day } ({ $date }) is outside the period. Give day 0 ({ $first }) to day { $last_day } ({ $last }).

## Names that the file has not declared

benchmark-no-shift = There is no shift { $name }. Correct the name, or add the shift.
benchmark-no-shift-group = There is no shift group { $name }. Correct the name, or add the shift group.
benchmark-no-skill = There is no skill { $name }. Correct the name, or add the skill.
benchmark-no-skill-group = There is no skill group { $name }. Correct the name, or add the skill group.
benchmark-no-contract = There is no contract { $name }. Correct the name, or add the contract.
benchmark-no-employee = There is no employee { $name }. Correct the name, or add the employee.
benchmark-no-nurse = There is no nurse { $name }. Correct the name, or add the nurse.

## Either format

benchmark-cover-twice = This cover is given twice for the same day. Remove one.

## XML. $tags and $needed list elements, each in angle brackets.

xml-not-xml = This is not an XML file. Check that it is the right file and has the right ending.
xml-too-large = The file has over { $most } elements and texts, too many for a ward. Check that it is the right one.
xml-doctype = wardrota does not support <!DOCTYPE>. Remove it.
xml-cut-off = The file ends before its last closing tag. If it was cut off, restore it from a copy; otherwise add the tag.
xml-special-character = The XML is broken: a special character stands in a tag. Correct it.
# $reason is in the XML parser's own words.
xml-broken = The XML is broken: { $reason }. Correct it.
xml-only-one = <{ $element }> takes only one { $tags }. Remove this one.
xml-empty-element = <{ $element }> needs { $needed }, but holds nothing. Add what it needs.
xml-child-missing = <{ $element }> needs { $needed }, but holds { $tags }. Add what it needs.
xml-in-element = In <{ $element }>: { $error }
xml-in-attribute = In { $attribute }=: { $error }
xml-attribute-missing = <{ $element }> needs the attribute { $attribute }. Add it.
xml-unknown-element = wardrota does not support <{ $name }> in <{ $element }>. { xml-check-or-remove }
xml-unknown-text = wardrota does not support the text { $text } in <{ $element }>. { xml-check-or-remove }
xml-unknown-attribute = wardrota does not support the attribute { $name } in <{ $element }>. { xml-check-or-remove }
xml-check-or-remove = Check its spelling, or remove it if the roster need not follow it.

## Nottingham's instances and rosters

benchmark-roster-without-ward = This file holds a roster but not its ward. Open the ward or the benchmark instance that it was made for.
benchmark-not-an-instance = This file holds <{ $root }>, not <SchedulingPeriod>. Choose a benchmark instance.
benchmark-not-a-roster = This file holds <{ $root }>, not <Roster>. Choose a roster file.
benchmark-group-twice = The group "{ $id }" is declared twice. Rename one.
benchmark-skill-twice = The skill "{ $id }" is declared twice. Rename one.
benchmark-contract-twice = This employee has a contract twice. Remove one.
benchmark-reserved-id = "{ $id }" has a meaning of its own. Use another ID.
# $minutes is 0, or more than a day.
benchmark-shift-length = A shift cannot last { $minutes } minutes. Give a <Duration> of 1 to { $most }.
benchmark-no-time-units = A workload adds up time units, and shift { $shift } has none. Give that shift <TimeUnits> or a <Duration>.
benchmark-weight-function = wardrota does not support { $name }. Use Linear, Quadratic or Constant.
benchmark-two-assignments = { $nurse } has two assignments on { $date }, and a day holds one. Remove one.
# The name that the ward gives a skill group whose ID is also a skill's.
benchmark-skill-group-name = { $id } (group)

## The shift-scheduling text format

sections-no-heading = A shift-scheduling instance begins with SECTION_HORIZON. Check that this is the right file, or put # before a line that is a comment.
sections-missing = { $section } is missing or empty. If the file was cut off, restore it from a copy; otherwise add the section.
sections-unknown = wardrota does not support { $name }. Use { $known }.
# $remedy is one of the five sentences after this.
sections-field-count =
    { $count ->
        [one] This line has { $count } field and needs { $needed }. { $remedy }
       *[other] This line has { $count } fields and needs { $needed }. { $remedy }
    }
sections-horizon-fields = Give only the number of days.
sections-shift-fields = Give the shift, its minutes and the shifts that cannot follow it, with commas between.
sections-staff-fields = Give the employee, the most of each shift, the most minutes, the fewest minutes, the most shifts in a row, the fewest shifts in a row, the fewest days off in a row and the most weekends, with commas between.
sections-request-fields = Give the employee, the day, the shift and the weight, with commas between.
sections-cover-fields = Give the day, the shift, the number wanted, the weight for too few and the weight for too many, with commas between.
sections-second-horizon = The horizon is one number. Remove this line.
sections-bad-horizon = { $text } cannot be the horizon. Give 1 to { $most } days.
sections-bad-limit = { $text } is not a limit. Write the shift and a number, as in E=14.
sections-cover-missing = SECTION_COVER has no line for shift { $code } on day { $day }. If the file was cut off, restore it from a copy; otherwise add { $day },{ $code },0,0,0.
