### The preview of a spreadsheet that is being imported.

## The page as a whole

preview-reading-the-file = Reading the file…
preview-make-the-ward = Make the ward
preview-import-the-roster = Import the roster
preview-import-the-last-days = Import the last days
preview-import-the-requests = Import the requests
preview-answer-the-questions-first = Answer the questions first
preview-found =
    { $count ->
        [one] { $count } nurse, { $first } to { $last }
       *[other] { $count } nurses, { $first } to { $last }
    }
preview-purpose-is = Use it as { BLANK("purpose") }
preview-purpose = Use it as
preview-layout-and-dates = Layout and dates
preview-what-the-codes-mean = What the codes mean
preview-worth-knowing = Worth knowing
preview-who-is-who = Who is who
preview-show-this-cell = Show this cell

## What the codes mean

preview-show-the-first = Show the first
preview-a-day-off = A day off
preview-new-code = New code
preview-leave-it-out = Leave it out
preview-meaning-of = Meaning of { $code }
preview-choose-what-it-means = Choose what it means
# What a screen reader calls a field: "Paid hours of LD".
preview-field-of-code = { $field } of { $code }
preview-kind = Kind
preview-times = { $start }–{ $end }
preview-hours = Hours
preview-name = Name
preview-from-and-to = From and to
preview-paid-hours = Paid hours
preview-empty-cell = (empty)
preview-name-and-code = { $name } ({ $code })

## Layout and dates. The labels stand in a column beside their fields.

preview-sheet = Sheet
preview-it-has = It has
preview-layout = Layout
preview-first-day = First day
preview-date-found = As found: { $date }
preview-as-the-sheet-says = As the sheet says
preview-date-order = 03/04 is
preview-on-pins = On pins
preview-encoding = Letters
preview-encoding-hint = Change this if names look wrong.
preview-day-first = Day first: 3 April
preview-month-first = Month first: March 4

## Who is who

preview-name-and-id = { $name } ({ $id })
preview-same-as = The same as in { $cell }
preview-a-new-nurse = A new nurse
preview-leave-out = Leave out
preview-who-is = Who { $name } is
preview-choose-who = Choose who

## Questions. $line is such as "row 3" or "column B".

preview-no-questions = Nothing is in doubt. Look it over, and correct whatever is misread.
preview-questions =
    { $count ->
        [one] { $count } question to answer
       *[other] { $count } questions to answer
    }
preview-layout-hint = Click a row's number or a column's letter to say what it holds.
preview-period-hint = Change its use above, or its sheet or dates below.
preview-read-line = Read { $line }
preview-skip-line = Skip { $line }
preview-starts-on = It starts on { $date }
preview-choose-the-first-day = Choose the first day
preview-the-same-nurse = The same nurse
preview-another-nurse = Another nurse
preview-keep-the-wards = Keep the ward's
preview-take-the-sheets = Take the sheet's
preview-add-codes =
    { $count ->
        [one] Add the { $count } code as a new shift
       *[other] Add the { $count } codes as new shifts
    }
preview-add-names =
    { $count ->
        [one] Add the { $count } name as a new nurse
       *[other] Add the { $count } names as new nurses
    }
preview-leave-them-out = Leave them out

## The sheet, tinted by how each cell is read

preview-key-names = Names
preview-key-dates = Dates
preview-key-shifts = Shifts
preview-key-details = Details
preview-key-ignored = Not read
preview-role-ignored = not read
preview-role-heading = a heading
preview-role-date = a date
preview-role-name = a name
preview-role-detail = a detail of a nurse
preview-role-shift = a shift
preview-role-legend = part of the legend
# "A3: Dee Fox, a name"
preview-cell = { $cell }: { $text }, { $role }
preview-the-shifts-are-here = The shifts are here
preview-the-names-are-here = The names are here
preview-the-dates-are-here = The dates are here
preview-table-hint = To correct it, click a row's number or a column's letter.
