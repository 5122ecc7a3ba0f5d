### The command line. Flags, their values (such as "off", "new" and "skip") and commands are not translated.

## Help: the program and its subcommands

help-solve = Make a roster
help-check = Score a roster and list what it breaks
help-explain = Say why no roster keeps every Must, and what would help
help-compare = Run several methods on one ward, over several seeds
help-convert = Save a ward or its roster in another format
help-next = Start the ward's next period
help-solvers = List the methods that make rosters
help-program = Makes, checks and converts nurse rosters
help-exit-status = Exit status: 0 no Must broken, 1 some broken, 2 bad input or usage.

## Help: solve

help-ward-file = A ward (.ron) or a benchmark instance (.ros, .xml, .txt)
help-solver = The method; `wardrota-cli solvers` lists them
help-solve-roster = Start from this roster (a spreadsheet, a .roster, or another ward's .ron)
help-freeze-through = Keep the roster as it is up to and including this day [default: the ward's benchmark day]
help-steadiness = How much a change to the starting roster has to gain
help-log = Print what each part of the method spends and gains, to standard error
help-solve-out = Write the ward with its new roster (.ron), or the roster alone (.roster, .xlsx, .csv, .pdf, .ics)
help-json = Print one JSON object

## Help: how a method runs

help-set = Set a parameter of the method; may be repeated
help-time = The time for a whole run [default: 10, or no limit with --iterations]
help-iterations = Stop after this many of the method's steps
help-threads = The number of threads [default: one for each core]
help-seed = The seed of the random choices

## Help: check

help-check-roster = Check this roster (a spreadsheet, a .roster, or another ward's .ron) instead of the ward's own

## Help: compare

help-solvers-flag = The methods; `wardrota-cli solvers` lists them
help-runs = The runs of each method, on seeds that count up from --seed
help-compare-out = Also write the table (.csv)

## Help: convert

help-convert-in = A ward (.ron), a spreadsheet (.xlsx, .xls, .ods, .csv, .tsv) or a benchmark instance (.ros, .xml, .txt)
help-convert-out = The file to write (.ron, .roster, .xlsx, .csv, .pdf, .ics), or a folder/ for all that is published
help-next-ward = A ward (.ron)
help-next-until = The new period's last day [default: as long as the one before]
help-next-out = The ward file to write

## Help: reading a spreadsheet

help-convert-roster = Put in this roster (a spreadsheet, a .roster, or another ward's .ron)
help-history = Put in this spreadsheet as the days before the period
help-requests = Put in this spreadsheet as requests and leave
help-start = The roster's first day, as 2027-03-01
help-date-order = How to read 03/04/2027
help-sheet = The sheet of the workbook, by name or number
help-code = What a cell's text means: a code, off, skip, or a new shift as work, study, leave or sick and its times
help-name = Who a name is: a nurse's id or name, new or skip
help-pinned = Who wins where the sheet differs from a pin or a frozen day
help-skip = Rows and columns to leave out, as 14,15,C
help-include = Rows or columns to read as nurses, whatever they look like
help-layout = How the sheet is laid out
help-dates-in = The row or column with the dates
help-names-in = The row or column with the names
help-shifts-in = A list's column with the shifts
help-encoding = A text file's encoding, as windows-1250
help-heading-reading = Reading a spreadsheet

## Help: writing

help-paper = The paper for a PDF or a workbook
help-reasons = Say in a PDF why each nurse is away, and let the ward's notes go out
help-pages = Make the PDF a page for each nurse instead of the wall roster
help-nurse = Write only this nurse's page (.pdf) or calendar (.ics); give the name or id
help-publish = Make this the next issue, and save the ward with that record here (.ron)
help-heading-writing = Writing

## Help: the values of flags

help-day-first = 03/04/2027 is 3 April
help-month-first = 03/04/2027 is March 4
help-nurses-down = A row for each nurse and a column for each day
help-nurses-across = A column for each nurse and a row for each day
help-shifts-down = A row for each shift and a column for each day, with names in the cells
help-shifts-across = A column for each shift and a row for each day, with names in the cells
help-list = A name, a date and a shift in each row
help-keep = The ward's cell stays
help-replace = The sheet's cell takes its place
help-strict = Change only to mend a Must
help-firm = Each changed cell counts 20
help-light = Each changed cell counts 1
help-free = Changes cost nothing

## Lines on standard error

cli-error = error: { $message }
cli-warning = warning: { $message }
cli-note = note: { $message }
# Each of the flag errors below is a $message here.
cli-flag-error = { $flag }: { $message }
cli-output-failed = The result cannot be printed: { $reason }. Send the output somewhere else.
cli-method-failed = The method { $name } failed: { $reason }. Try another --solver or --seed.
# A $reason for which a method failed.
cli-ended-early = it ended early

## Flags with values that cannot be read. The first three follow "invalid value 'x' for '--flag':".

cli-unknown-method = use { $known }; `wardrota-cli solvers` lists every variant
cli-bad-seconds = give seconds from 0 to { $most }, as in 60 or 0.5
cli-bad-date = give a date as in 2027-03-14
cli-bad-pair = Write an equals sign between the two, as in LD=L.
cli-bad-encoding = Give a name such as utf-8, windows-1250 or shift_jis.
cli-bad-line = Give a row's number or a column's letters, as in 14 or B.

## A method's parameters. $setting is what was given to --set.

cli-parameter = [--set { $name }={ $default }, { $least } to { $most }]
cli-set-suits-no-method = --set { $setting }: none of these methods has such a parameter. `wardrota-cli solvers` lists them.
cli-set-no-parameters = --set { $setting }: { $method } has no parameters. Leave it out, or choose another --solver.
cli-set-form = --set { $setting }: write NAME=VALUE, as in { $name }={ $value }.
cli-set-unknown = --set { $setting }: { $method } has no such parameter. Use { $names }.
cli-set-range = --set { $setting }: give a whole number from { $least } to { $most }.

## check and solve

cli-title = { $ward }, { $period }
cli-heading-musts = Musts broken
cli-heading-serious = Serious
cli-heading-wishes = Wishes not met
cli-verdict =
    { $musts ->
        [0] No Must broken. Penalty { $penalty }.
        [one] { $musts } Must broken. Penalty { $penalty }.
       *[other] { $musts } Musts broken. Penalty { $penalty }.
    }
# Beside the progress bar.
cli-progress =
    { $keeps_every_must ->
        [yes] No Must broken. Penalty { $penalty }.
       *[no] Musts broken. Penalty { $penalty }.
    }
cli-no-roster-yet = There is no roster yet, so every day that is not pinned counts as off.
cli-next-until = The next period begins on { $first }. Give a date in the { $most } days from then.
cli-no-start = There is no roster to start from. Give one with --roster.
cli-optimal = No better roster exists.
cli-infeasible = No roster can keep every Must.
cli-unknown = This method found no roster that keeps every Must, though one may exist.
cli-bound = No roster can have a penalty under { $bound }.
cli-feasible = A better roster may exist.
cli-spent =
    { $count ->
        [one] { $count } iteration in { $seconds } s.
       *[other] { $count } iterations in { $seconds } s.
    }

## compare

# Why a method has no result.
cli-method-error = { $method }: { $reason }

## explain

cli-heading-findings = Found by counting
cli-heading-conflict = These cannot all hold
cli-heading-conflict-unproven = These cannot all hold, and perhaps fewer of them cannot
cli-heading-ways-out = Ways out, each checked by solving
cli-explain-feasible = A roster exists that keeps every Must.
cli-explain-infeasible = No roster keeps every Must.
cli-explain-unknown = No roster that keeps every Must has been found yet. One may exist.

## convert

cli-convert-onto-itself = { $file } would be replaced by its roster alone. Give OUT another name.
cli-issue-breaks-musts =
    { $count ->
        [one] This issue breaks { $count } Must. `wardrota-cli check` says which.
       *[other] This issue breaks { $count } Musts. `wardrota-cli check` says which.
    }
cli-wrote-calendars =
    { $count ->
        [one] Wrote { $count } calendar, as "{ $file }".
       *[other] Wrote { $count } calendars, one for each nurse, such as "{ $file }".
    }
cli-pages-need-pdf = Pages are a PDF. End the name in .pdf.
cli-nurse-needs-pdf-or-ics = One nurse gets a page or a calendar. End the name in .pdf or .ics.
cli-publish-needs-ward-file = An issue is recorded in a ward file. End the name in .ron.
cli-nothing-to-publish = There is no roster to publish. Make one with `wardrota-cli solve`.
cli-no-such-nurse = This ward has no nurse called "{ $name }". Give the whole name or the id.
# $count is 2 or more.
cli-several-nurses = { $count } nurses are called "{ $name }". Give an id: { $ids }.
cli-needs-spreadsheet = Give a spreadsheet (.xlsx, .xls, .ods, .csv or .tsv).
cli-no-spreadsheet = No spreadsheet is being read. Leave out --start and the other flags for one.
# A question after the first, indented.
cli-next-question = { "  " }{ $line }
cli-more-questions = And { $count } more.

## Answers about a spreadsheet that fit nothing in it

cli-numbered-sheet = { $number } ("{ $name }")
cli-no-such-sheet = There is no sheet "{ $name }". Give { $names }.
cli-no-such-name = The sheet has no name "{ $name }". Spell it as it is there.
cli-no-such-person = "{ $who }" is not one nurse of the ward or the sheet. Give an id, a whole name, new or skip.
cli-no-such-code = No cell of the roster has "{ $text }". Spell it as it is there.
cli-bad-times = "{ $times }" is not a range of times. Write it as 07:00-19:30.

## How to answer each question about a spreadsheet

cli-answer-sheet = Choose one, as in --sheet "{ $name }".
cli-answer-layout = If there is a roster in it, say where with --sheet, --layout, --dates-in and --names-in.
cli-answer-line = Give --skip { $line } or --include { $line }.
cli-answer-date = Correct the sheet, or give --skip { $line }.
cli-answer-likely-start = Give the first day, as in --start { $date }.
cli-answer-start = Give the first day with --start YYYY-MM-DD.
cli-answer-order = Give --date-order day-first or --date-order month-first.
cli-answer-period = Check the files, and the choice of --roster, --history or --requests.
cli-answer-code = Give --code "{ $text }=MEANING": a code, off, skip, or for a new shift work, study, leave, sick or times such as 07:00-19:30.
cli-answer-name = Give --name "{ $name }=WHO": { $choices }.
cli-answer-same-name = Give --name "{ $second }=new" for two, --name "{ $second }={ $first }" for one, or --name "{ $second }=skip".
cli-answer-pinned = Give --pinned keep or --pinned replace.
