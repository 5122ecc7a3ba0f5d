### What is published: the PDFs, the workbook, the calendars and the CSV file.

## Every output

export-draft = Draft
export-issue = Issue { $number }
# $time is a date with a time of day.
export-draft-of = Draft of { $time }
export-issue-of = Issue { $number } of { $time }
export-title = { $ward }, { $period }
export-changed-since = Changed since issue { $number }
export-holiday = Holiday
# Heads the names in the workbook and the CSV file. The importer's list of headings must have this word.
export-nurse = Nurse
# $page and $count may be codes that Excel fills in.
export-page = Page { $page } of { $count }
paper-a4 = A4
paper-a3 = A3
paper-letter = Letter

## Names of files, without their endings. $date is the period's first day, as 2027-03-01.

export-file = { $ward } { $date }
export-file-wall = { $ward } { $date } wall
export-file-nurse-pages = { $ward } { $date } nurses
export-file-calendars = { $ward } { $date } calendars
# In place of a name that has no letter that a file's name may have.
export-file-unnamed-ward = Roster
export-file-unnamed-nurse = Nurse

## Errors. A $reason comes from a library, in its own words.

export-csv-failed = The rows cannot be written: { $reason }. Try a workbook instead.
export-unknown-kind = wardrota cannot write this kind of file. End the name in .ron for the whole ward, or in .xlsx, .pdf, .ics, .csv or .roster for its roster.
export-no-nurses = This ward has no nurses to write for. Add its staff first.
export-workbook-failed = Excel cannot hold this ward: { $reason } Write a CSV file instead.
export-pdf-failed = The PDF cannot be made, perhaps because of a damaged font on this computer: { $reason }. Print from the workbook instead.

## Calendars

calendar-name = { $ward }: { $nurse }
# $issue is "Issue 2 of 22 February 2027, 14:05".
calendar-description = { $ward }. { $issue }.
calendar-day-off = Day off
# An all-day event for an absence that has times.
calendar-absence-with-times = { $absence } { $times }

## The PDFs

pdf-letters-missing = No font on this computer can print { $letters }, so the PDF has boxes there. Install a font for that script, such as one of the Noto fonts, and write the PDF again.
pdf-text-cut = The PDF has no room for the whole of { $texts }, and leaves out the middle. A shorter wording would print in full.
pdf-draft-warning = This is a draft. Shifts may still change.
# In a cell, in place of any absence whose reason is not shown.
pdf-away = Away
pdf-off = Off
pdf-legend-away = Not on the ward
pdf-legend-not-on-staff = Not on the staff
pdf-nurse-subtitle = { $dates } · { $ward }
# $hours is "150:30". The second leaves out absences.
pdf-hours = { $hours } hours
pdf-hours-of-shifts = { $hours } hours of shifts

## The wall roster

pdf-no-team = No team
pdf-on-duty = On duty
# Above a week's columns. The first is used where there is room for it.
pdf-week-and-months = Week { $number } · { $months }
pdf-week = Week { $number }
pdf-two-months = { $first } to { $last }
# Above the totals, with room for two lines of about seven letters. The second leaves out absences.
pdf-total-hours = Hours
pdf-total-shift-hours =
    Shift
    hours

## The workbook's sheets. Excel allows a sheet's name 31 letters, and none of [ ] : * ? / \

workbook-roster = Roster
workbook-legend = Legend
workbook-changes = Changes
workbook-problems = Problems
workbook-fairness = Fairness
workbook-as-written = This sheet does not follow edits made in the workbook.

## The sheet with the roster

# Explains figures of cover such as 4/5.
workbook-cover-key = on duty / wanted
# Heads a hidden column that has 1 for each nurse who counts towards some cover.
workbook-counted = Counted

## The sheet with the legend

workbook-legend-remark = An empty cell is a day off. A total in italics does not follow edits.
workbook-code = Code
workbook-meaning = Meaning
workbook-kind = Kind
workbook-times = Times
workbook-hours = Hours
workbook-holiday = { $name }: { $day }
# The importer reads these four back, so its word lists must have them.
workbook-kind-work = Work
workbook-kind-study = Study
workbook-kind-leave = Leave
workbook-kind-sick = Sick

## The sheets with changes and problems

workbook-date = Date
workbook-was = Was
workbook-now = Now
workbook-level = Level
workbook-rule = Rule
workbook-what-is-wrong = What is wrong
workbook-penalty = Penalty
workbook-no-problems = Every rule and wish is met.
workbook-level-must = Must
workbook-level-serious = Serious
workbook-level-wish = Wish

## The sheet on fairness. Its headings have two lines.

workbook-fairness-remark = A balance above 0 is more than the nurse's share. { workbook-as-written }
# Each of these four is a $load below.
workbook-load-hours = Hours
workbook-load-nights = Nights
workbook-load-weekends = Weekends
workbook-load-holidays = Holidays
workbook-load-worked =
    { $load }
    worked
workbook-load-share =
    { $load }
    share
workbook-load-carried =
    { $load }
    carried in
workbook-load-balance =
    { $load }
    balance
workbook-requests-made =
    Requests
    made
workbook-requests-granted =
    Requests
    granted
