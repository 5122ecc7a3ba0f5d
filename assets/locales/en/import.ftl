### Reading spreadsheets. The window and the command line show the same questions and remarks, so they name no button or flag.

## Places in a sheet. A $cell is "B14", and a $line is one of the first two below.

import-row = row { $number }
import-column = column { $letters }
import-line-with-text = { $line } ({ $text })
import-nurse-on-days = { $name } on { $days }
# The name given to a nurse whose line has none.
import-unnamed-nurse = { CAPITAL($line) }

## What a sheet is used as, and how it is laid out

import-purpose-new-ward = A new ward
import-purpose-roster = This ward's roster
import-purpose-history = The days before this period
import-purpose-requests = Requests and leave
import-nurses-down = A row for each nurse
import-nurses-across = A column for each nurse
import-shifts-down = A row for each shift
import-shifts-across = A column for each shift
import-list = A list of name, date and shift

## Files that cannot be read

book-damaged = This workbook is damaged. Restore it from a copy, or see whether Excel or LibreOffice can repair it.
book-locked = This workbook is protected by a password. Open it and save a copy without one.
book-not-a-spreadsheet = This is another kind of file than a spreadsheet. Save the roster as .xlsx or .csv.
book-too-many-cells = This holds far more than a roster: over { $most } cells. { book-copy-the-roster }
book-too-many-elements = This holds far more than a roster: over { $most } elements. { book-copy-the-roster }
book-too-large = This holds far more than a roster: over { $megabytes } MB when unpacked. { book-copy-the-roster }
book-copy-the-roster = Copy the roster's cells into a new workbook.
book-is-pdf = This is a PDF. Choose the spreadsheet it was made from.
book-empty = There is no roster here: every cell is empty. Choose another file.
book-excel-2003 = This workbook is in the XML format of Excel 2003. Open it and save it as .xlsx.
book-open-quote = A quotation mark here is never closed. Close it or remove it.

## The code pages of text files

encoding-western = Western European
encoding-central = Central European
encoding-baltic = Baltic
encoding-turkish = Turkish
encoding-cyrillic = Cyrillic
encoding-greek = Greek
encoding-hebrew = Hebrew
encoding-arabic = Arabic
encoding-thai = Thai
encoding-japanese = Japanese
encoding-korean = Korean
encoding-simplified-chinese = Simplified Chinese
encoding-traditional-chinese = Traditional Chinese

## Which sheet is read

import-encoding-guessed = The file does not name its encoding, and is read as { $encoding }. Check the letters in the names.
import-no-roster = No roster was found: no sheet has a line of dates with names beside it, or a list of names, dates and shifts.
import-too-far-out = Cell { $cell } and any beyond it lie too far out to be read.
import-too-many-names = { $count } names were found, and a ward has at most { $most }.
import-no-readable-date = None of the dates can be read.
import-several-sheets = The sheets { $sheets } each hold a roster.
import-sheet-chosen = The sheet that is read is { $sheet }, and not { $others }.
import-sheet-hidden = The sheet that is read is { $sheet }, which is hidden.

## Rows and columns that are in question

import-line-without-name = { CAPITAL($line) } has shifts but no name.
import-line-without-date = { CAPITAL($line) } has shifts but no date that can be read.
import-line-of-figures = { CAPITAL($line) } is headed as a day, but has figures where the others have codes.
import-entry-without-date = { CAPITAL($line) } has no date.
import-entry-bad-date = { CAPITAL($line) } has { $text } where its date should be.
import-entry-too-long = { CAPITAL($line) } has times of day, but does not end within a day.
import-entry-without-name = { CAPITAL($line) } has no name.
import-entry-bad-last-day = { CAPITAL($line) } has a last day that cannot be read.

## What was done with some rows or columns. $lines lists them, and $count is their number.

import-lines-totals =
    { $count ->
        [one] { CAPITAL($lines) } is ignored as a total.
       *[other] { CAPITAL($lines) } are ignored as totals.
    }
import-lines-not-nurses =
    { $count ->
        [one] { CAPITAL($lines) } is not a nurse, and is ignored.
       *[other] { CAPITAL($lines) } are not nurses, and are ignored.
    }
import-lines-teams =
    { $count ->
        [one] { CAPITAL($lines) } is read as a team's heading.
       *[other] { CAPITAL($lines) } are read as teams' headings.
    }
import-lines-second =
    { $count ->
        [one] { CAPITAL($lines) } is a nurse's second line, and is ignored.
       *[other] { CAPITAL($lines) } are nurses' second lines, and are ignored.
    }
import-lines-continued =
    { $count ->
        [one] { CAPITAL($lines) } is read with the nurse before it.
       *[other] { CAPITAL($lines) } are read with the nurse before each.
    }
import-lines-no-shifts =
    { $count ->
        [one] { CAPITAL($lines) } is read as a nurse with no shifts.
       *[other] { CAPITAL($lines) } are read as nurses with no shifts.
    }
import-lines-ignored =
    { $count ->
        [one] { CAPITAL($lines) } is ignored.
       *[other] { CAPITAL($lines) } are ignored.
    }
import-lines-cancelled =
    { $count ->
        [one] { CAPITAL($lines) } is left out.
       *[other] { CAPITAL($lines) } are left out.
    }

## How cells were read

import-ditto = The sign { $sign }, first in cell { $cell }, is read as the day before again.
import-names-with-commas = Taken for one nurse each, since their parts are never seen apart: { $names }. Part two nurses with / or &.

## Dates

import-weekdays-disagree = The weekdays in the sheet do not agree with its dates. The dates are used.
import-first-day-by-ward = The first day is taken to be { $date }, going by the ward's period.
import-first-day-by-title = The first day is taken to be { $date }, going by the title or the name of the sheet.
import-day-first-again = Dates such as { $text } are read with the day first, as last time.
import-month-first-again = Dates such as { $text } are read with the month first, as last time.
import-date-order = Cell { $cell } has the date { $text }, in which either the day or the month may come first.
import-days-impossible = The days begin in cell { $cell }, but none is a possible date.
import-days-only-weekdays = The days begin in cell { $cell }, but they have weekdays and no dates.
import-days-no-month = The days begin in cell { $cell }, but nothing says which month they are in.
import-days-no-year = The days begin in cell { $cell }, but nothing says which year they are in.
import-days-against-title = The days begin in cell { $cell }, but their numbers or weekdays do not fit the month or year in the title.
import-days-several-months = The days begin in cell { $cell }, but the title leaves open which month comes first.
import-date-wrong-weekday = Cell { $cell } has { $text }, which is not the date of the weekday beside it.
import-date-not-in-month = Cell { $cell } has { $text }, which is not a day of that month.
import-date-stray = Cell { $cell } has { $text }, but { $date } does not fit among the other dates.

## Names

import-name-twice = { $name } stands in both cell { $first_cell } and cell { $second_cell }, which may be one nurse or two.
import-names-alike = Cell { $first_cell } has { $first } and cell { $second_cell } has { $second }, which may be one nurse or two.
import-name-error = Cell { $cell } has a formula's error, or one without its result, in place of a name.
import-name-shared = Cell { $cell } has the name { $name }, which several of this ward's nurses have.
import-name-unknown = Cell { $cell } has the name { $name }, which this ward does not have.
import-names-remembered = Who is meant by { $names } is remembered from last time. Check that the order is the same.
import-name-with-two-shifts =
    { $count ->
        [one] { $name }, first in cell { $cell }, has two shifts on { $count } day. If two nurses have this name, tell them apart in the sheet.
       *[other] { $name }, first in cell { $cell }, has two shifts on { $count } days. If two nurses have this name, tell them apart in the sheet.
    }

## Entries

import-entries-combined = Two entries for one day are read as one combined code: { $entries }.
import-too-many-days = The sheet covers over { $most } days of all its nurses together.
import-entry-bad-range = The entry in { $line } cannot last from { $first } to { $last }.

## Codes that are in question

# Begins each of the sentences below. $others is the number of further cells with the same text.
import-cells-have-code =
    { $others ->
        [0] Cell { $cell } has the code { $text }
       *[other] Cell { $cell } and { $others } more have the code { $text }
    }
import-code-unknown = { import-cells-have-code }, which this ward does not have.
import-code-error = { import-cells-have-code }, which is a formula's error.
import-code-no-result = { import-cells-have-code }, a formula that was saved without its result. Open the workbook and save it again.
import-code-is-date = { import-cells-have-code }, which is a date. Excel makes one of a code such as 7-3 unless the cell is formatted as text.
import-code-no-target = { import-cells-have-code }, but there is no code { $code } for it to mean.
import-code-not-a-word = { import-cells-have-code }, but { $code } cannot be a new shift's code, which is one word.
import-code-taken = { import-cells-have-code }, but the code { $code } for a new shift is already taken.
import-code-needs-times = { import-cells-have-code }, whose times this ward's rules need to know.
import-too-many-codes = The cells hold { $count } different codes, and a ward has at most { $most }.

## How codes were read

# $clauses are some of those below, with semicolons between.
import-codes-read = Codes are read so: { $clauses }.
import-read-as-work = { $texts } as work
import-read-as-night = { $texts } as night work
import-read-as-study = { $texts } as study
import-read-as-leave = { $texts } as leave
import-read-as-sick = { $texts } as sickness
import-read-as-off = { $texts } as a day off
import-read-as-code = { $texts } as { $code }
# One of the $texts.
import-empty-cell = an empty cell

## The period. $range is the sheet's first and last date, or some dates of it.

import-start-outside = The sheet covers { $range }, so its roster cannot begin on { $date }.
import-period-too-long = The sheet covers { $range }, and a period has at most { $most } days.
import-other-period = The sheet covers { $range }, but this ward's period is { $period }.
import-history-too-early = The sheet covers { $range }, but history has to reach { $date }.
import-days-kept-as-history =
    { $count ->
        [one] { $range } is before the period, and kept as history.
       *[other] { $range } are before the period, and kept as history.
    }
import-days-not-before =
    { $count ->
        [one] { $range } is not before the period, and left out.
       *[other] { $range } are not before the period, and left out.
    }
import-days-before =
    { $count ->
        [one] { $range } is before the period, and left out.
       *[other] { $range } are before the period, and left out.
    }
import-days-kept-for-later =
    { $count ->
        [one] { $range } is after the period, and kept for later.
       *[other] { $range } are after the period, and kept for later.
    }
import-days-after =
    { $count ->
        [one] { $range } is after the period, and left out.
       *[other] { $range } are after the period, and left out.
    }
import-days-missing-off =
    { $count ->
        [one] The sheet lacks { $count } day of the period: { $days }. Everyone is off then.
       *[other] The sheet lacks { $count } days of the period: { $days }. Everyone is off then.
    }
import-days-missing-kept =
    { $count ->
        [one] The sheet lacks { $count } day of the period: { $days }. The roster stays as it is then.
       *[other] The sheet lacks { $count } days of the period: { $days }. The roster stays as it is then.
    }

## Pins and frozen days. $cells lists nurses and their days.

import-pins-differ =
    { $count ->
        [one] The sheet differs from what is pinned or frozen in { $count } cell: { $cells }.
       *[other] The sheet differs from what is pinned or frozen in { $count } cells: { $cells }.
    }
import-pins-replaced = What was pinned or frozen gives way to the sheet: { $cells }.
import-pins-kept = What was pinned or frozen stays as it was: { $cells }.

## What the import did to the open ward

import-nurses-absent = Nothing changes for those who are not in the sheet: { $names }.
import-not-on-staff = Entries on days when someone is not on the staff are left out: { $cells }.
import-requests-withdrawn = Earlier requests for the opposite are withdrawn: { $cells }.
import-cells-changed =
    { $count ->
        [one] The sheet changes { $count } cell of the roster.
       *[other] The sheet changes { $count } cells of the roster.
    }
import-days-pinned =
    { $count ->
        [one] It pins { $count } day of absence or of shifts given by hand.
       *[other] It pins { $count } days of absence or of shifts given by hand.
    }
import-requests-added =
    { $count ->
        [one] The sheet adds requests for { $count } day.
       *[other] The sheet adds requests for { $count } days.
    }
import-history-replaced =
    { $count ->
        [one] The sheet takes the place of { $count } cell in the history.
       *[other] The sheet takes the place of { $count } cells in the history.
    }
import-history-cut-off = The earlier days of { $names } stop short of the period, and are left out.

## A new ward

import-no-times = The sheet gives no times for { $codes }. Enter times and paid hours, and then add a rule on rest between shifts.
import-cover-suggested = Cover is suggested from what was worked.
import-rule-broken =
    { $count ->
        [one] "{ $title }" ({ $count } time)
       *[other] "{ $title }" ({ $count } times)
    }
import-rules-lowered =
    { $count ->
        [one] The roster breaks { $rules }, so that rule is not a Must.
       *[other] The roster breaks { $rules }, so each of those rules is not a Must.
    }
import-rules-switched-off =
    { $count ->
        [one] The roster breaks { $rules }, so that rule is switched off.
       *[other] The roster breaks { $rules }, so each of those rules is switched off.
    }
import-no-dates = The sheet has no dates.

## A sheet that is given to `check` or `solve` as the roster

# $reason is a question about the sheet, or the sentence after this one.
import-convert-first = { $reason } Bring the sheet into the ward first: wardrota-cli convert WARD NEW.ron --roster SHEET.
import-cell-missing = The sheet has no cell for { $name } on { $day }.
