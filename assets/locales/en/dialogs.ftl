### The dialogs. BLANK("name") is the place of a field among the words.

## Choosing a file

dialog-file-open = Open a ward or a spreadsheet
dialog-file-import = Import a spreadsheet
dialog-file-save = Save the ward
dialog-file-export-table = Export the table
dialog-export-title = Export the roster
dialog-file-publish = Choose where to publish
dialog-file-kind-any = Wards and spreadsheets
dialog-file-kind-spreadsheets = Spreadsheets
# $ending is such as PDF.
dialog-file-kind = { $ending } files
dialog-file-in-other-window = Choose a file in the other window.
dialog-file-no-window = No window has appeared

## Any dialog

dialog-imported = The spreadsheet is imported
dialog-close = Close
dialog-ok = OK

## The program's own file dialog

browser-up-one-folder = Up one folder
browser-open-file = Open file
browser-use-this-folder = Use this folder
browser-replace = Replace
browser-save-ward = Save ward
browser-save-file = Save file
browser-folder-name-hint = A new folder's name, or nothing for the one above
browser-file-name = File name
browser-folder-not-made = This folder cannot be made: { $reason }.
browser-file-exists = { $file } is there already. Replace it, or give another name.
browser-folder-not-read = { $folder } cannot be read: { $reason }.

## Questions before an edit

confirm-frozen-title = Change a frozen day?
confirm-frozen = The days up to { $day }, the benchmark day, are frozen. Change them only to record what really happened.
confirm-frozen-always = Don't ask again until the benchmark day moves
confirm-record-the-change = Record the change
confirm-swap-breaks-must = This swap breaks a must-rule
confirm-swap-changes-pin = This swap changes a pinned cell
confirm-swap-pinned = { $name } is pinned on { $day }.
confirm-swap-will-pin = The swapped cells will be pinned. Re-optimising keeps them, and mends what it can around them.
confirm-swap-anyway = Swap anyway
confirm-removal-also = These go too. One Undo brings it all back.
confirm-removal-loss = •  { CAPITAL($loss) }
confirm-remove-it-all = Remove it all

## Help: the keyboard and the mouse. Each -how message is the way to do the one before it.

keys-move = Move
keys-move-how = Arrows, Tab, Enter
keys-move-far = Move far
keys-move-far-how = Home, End, Ctrl+arrow
keys-enter-a-shift = Enter a shift
keys-enter-a-shift-how = Type its code or name
keys-enter-a-day-off = Enter a day off
keys-enter-a-day-off-how = Type -
keys-select-a-block = Select a block
keys-select-a-block-how = Drag, or hold Shift
keys-select-more = Select more
keys-select-more-how = Ctrl+click
keys-select-row = Select a row or a day
keys-select-row-how = Click its name or date
keys-paint = Paint
keys-paint-how = Take the brush, then drag
keys-stop-painting = Stop painting
keys-stop-painting-how = Esc
keys-swap = Swap
keys-swap-how = Select, then drag it
keys-freeze = Freeze the days so far
keys-freeze-how = Click above a date
keys-context-menu = More to do here
keys-context-menu-how = Right-click
keys-scroll-sideways = Scroll sideways
keys-scroll-sideways-how = Shift+wheel
keys-go-to-the-menus = Go to the menus
keys-go-to-the-menus-how = F6, then Tab
keys-go-to-the-side-panel = Go to the side panel
keys-go-to-the-side-panel-how = Shift+F6, then Tab
keys-go-back-to-the-grid = Go back to the grid
keys-go-back-to-the-grid-how = Esc
keys-go-to-a-view = Go to a view
keys-go-to-a-view-how = Ctrl+1 to Ctrl+9
keys-on-the-grid = On the grid
keys-shortcuts = Shortcuts
dialog-about-version = Version { $version }. A roster editor for head nurses.
dialog-about-licence = Free to use and share under the MIT or the Apache 2.0 licence, as you prefer.
dialog-about-typeface = The Inter typeface
dialog-about-icons = Phosphor icons

## Help: the legend

legend-shifts = Shifts
legend-shift-with-times = { $name }, { $times }, counts { $paid }
legend-shift = { $name }, counts { $paid }
legend-day-off = Day off
legend-days = Days
legend-weekend = Weekend
legend-holiday = Public holiday; its date is ringed
legend-outside = Last period, or not on the staff
legend-frozen = Frozen, up to the benchmark day
legend-short-day = Under a date: a serious problem with cover
legend-marks = Marks
legend-pinned = Pinned: never changed for you
legend-request-open = Request, before there is a roster
legend-request-granted = Request granted
legend-request-refused = Request refused
legend-changed = Changed: point at it to see from what
legend-note = Note: point at it to read it
legend-own-hours = Times or hours of its own
legend-morning-after = The morning after a night, which is no day off
legend-problems = Problems
legend-must = A must-rule is broken
legend-serious = A rule of high priority is broken
legend-wish = A wish is not met
legend-outlines = The cells at fault are outlined. A sign beside a name is about that nurse's totals.

## Pasting a list of nurses

names-add-nurses = Add nurses
names-add-them = Add them
names-instructions = Paste the names from your spreadsheet, or type one a line. For a part-timer, give the hours a week or a percentage in a second column or after a comma.
# Two made-up names.
names-example =
    Ann Lee
    Bo Ray, 22.5
names-field = Names
names-count =
    { $count ->
        [one] { $count } nurse, { $with_hours } with hours given.
       *[other] { $count } nurses, { $with_hours } with hours given.
    }
names-twice = { $name } is there twice. If they are two people, add an initial.

## The steps that make a new ward

new-ward-step-basics = New ward: period and shifts
new-ward-step-nurses = New ward: nurses
new-ward-step-cover = New ward: cover
new-ward-step-rules = New ward: rules
new-ward-step = Step { $step } of { $steps }. All of this can be changed later.
new-ward-make-the-roster = Make the roster
new-ward-next = Next
new-ward-back = Back
new-ward-name-is = It is called { BLANK("name") }
new-ward-period-is = The roster runs between { BLANK("dates") }
new-ward-full-time-is = Full time is { BLANK("hours") } hours a week
new-ward-full-time-hours = Full-time hours
new-ward-shifts = Shifts
new-ward-shift-times = { $name } { $times }
new-ward-cover-hint = The fewest nurses that each shift needs. These figures suit the size of your staff.
new-ward-weekdays = Weekdays
new-ward-weekends = Weekends
new-ward-needed-on-weekdays = { $shift } on weekdays
new-ward-needed-at-weekends = { $shift } on weekends
new-ward-hours-needed = This needs { $needed } a week, and the contracts give { $given }.
new-ward-too-few-hours = Expect overtime or gaps.
new-ward-usual-rules-about = 11 hours' rest, at most 6 days in a row, contract hours, whole weekends, and fair shares of nights, weekends and holidays.
new-ward-the-usual-rules = The usual rules
new-ward-usual-rules-and = Those, and: { $preset }

## Starting the next period

next-period-carries-setup = Staff, shifts, cover and rules
next-period-carries-requests = Recurring requests, and leave and requests already entered for then
next-period-carries-history = The last days worked, so that rules can look back into this period
next-period-carries-balances = Each nurse's balance of hours, nights, weekends, holidays and refused requests
next-period-title = Start the next period
next-period-dates = From { $first } to { BLANK("last") }
next-period-carries = It is a new file, and this one stays as it is. These come along:
next-period-no-roster = This period has no roster, so the next will have no history.
next-period-start-it = Start it
next-period-musts-broken =
    { $count ->
        [one] This roster still breaks { $count } must-rule.
       *[other] This roster still breaks { $count } must-rules.
    }
next-period-changed = { $changes } changed since publishing. The next period goes on from the roster on screen.
next-period-balance =
    { $is_under ->
        [yes] { $name } will start { $hours } under contract. You can change that under Staff.
       *[no] { $name } will start { $hours } over contract. You can change that under Staff.
    }

## Writing a note

note-title = Note
note-text = Text of the note
note-keep = Keep note
note-remove = Remove note

## Publishing, printing and exporting

publish-wall = Wall roster
publish-wall-about = A PDF of everyone, readable in black and white
publish-nurse-pages = A page for each nurse
publish-nurse-pages-about = A PDF with each nurse's own shifts as a calendar
publish-workbook = Workbook
publish-workbook-about = For Excel, with totals, problems and fairness. It shows why anyone is away.
publish-calendars = Calendars
publish-calendars-about = A file for each nurse, to open on a phone
publish-csv = CSV
publish-csv-about = The bare grid, for other programs. It shows why anyone is away.
publish-title-again = Publish again
publish-title = Publish the roster
publish-first-issue = From now on, changes are marked against this roster.
publish-changed = { $changes } changed since { $issue }, and will be marked. The earlier files are replaced.
publish-folder = Folder
publish-change = Change…
publish-change-the-folder = Change the folder
publish-button = Publish
publish-anyway = Publish anyway
publish-musts-broken =
    { $count ->
        [one] This roster breaks { $count } must-rule.
       *[other] This roster breaks { $count } must-rules.
    }
publish-more-problems = And { $count } more, in the list of problems.
publish-paper = Paper { BLANK("sizes") }
publish-reasons = Print why someone is away
publish-reasons-hint = Otherwise leave, study days and sickness all look the same on paper
dialog-print-title = Print the roster
publish-draft = This roster is not published, so it is marked as a draft.
publish-draft-changed = It has changed since publishing, so it is marked as a draft.
publish-calendar = Calendar
publish-calendar-about = One nurse's shifts, to open on a phone
publish-open-to-print = Open to print
publish-export = Export…
publish-for-nurse = For { BLANK("nurse") }
publish-published = The roster is published
publish-exported = The roster is exported
publish-in-folder = In { $folder }
publish-more-files = And { $count } more.
publish-subfolder =
    { $count ->
        [one] { $folder } ({ $count } file)
       *[other] { $folder } ({ $count } files)
    }
publish-done = Done
publish-open-the-folder = Open the folder

## Adding a request

request-title = Request
request-repeat = Repeat
request-only-these-days = Only these days
request-every-week = Every week
request-every-other-week = Every other week
request-add = Add request
request-would-like = Would like
request-a-day-off = A day off
request-any-shift = Any shift
request-or-would-rather-avoid = Or would rather avoid
request-not-shift = No { $shift }
request-weighs = weighs { BLANK("weight") }
request-already-asked = Already asked
# $wish is one of the wish- messages, and $when is such as "every Monday".
request-existing = { $name } asked { $wish } { $when }. Priority: { $priority }.
request-more = And { $count } more. Select fewer cells to see them.
request-daily = every day
request-at-weekends = at weekends
request-on-holidays = on holidays
request-weekly = every { $weekdays }
request-repeating =
    { $weeks ->
        [one] on { $weekdays } every { $weeks } week
       *[other] on { $weekdays } every { $weeks } weeks
    }

## Where work could be lost

saving-unsaved-title = Save your changes?
saving-unsaved = { $ward } has changes that will be lost unless you save them.
saving-unsaved-next-period = The next period goes on from these changes, saved or not. If you do not want them, cancel and undo them first.
saving-save-changes = Save changes
saving-dont-save = Don't save
saving-failed-title = The ward could not be saved
saving-failed = Your changes are still here, and no file has been harmed.
saving-save-as = Save as…
saving-changed-title = Someone else has changed this file
saving-changed = { $file } is no longer as it was when you opened or saved it.
saving-keep-both-about = Keep both leaves their file alone, and saves yours beside it as { $file }.
saving-replace-theirs-about = Replace theirs keeps their version only until the next save, as { $file }.
saving-keep-both = Keep both
saving-replace-theirs = Replace theirs
saving-has-backup = There is a backup of it, from before it was last saved.
saving-open-the-backup = Open the backup
saving-recover-title = Recover your unsaved work?
saving-recover-about = wardrota ended before your changes to { $file } were saved. It has kept them as they were on { $day } at { $time }.
saving-recover = Recover
saving-delete-the-changes = Delete the changes
saving-ask-me-next-time = Ask me next time

## Times and hours of a cell's own

own-hours-select-a-shift = Select a shift or a day of leave first. For work on a day off, enter a shift and then give it its times.
own-hours-of-cell = { $who }, { $when }, { $shift }
own-hours-of-cells =
    { $count ->
        [one] { $count } cell of { $shift }
       *[other] { $count } cells of { $shift }
    }
own-hours-times-are = From { BLANK("start") } to { BLANK("end") }
own-hours-second-part-is = and from { BLANK("start") } to { BLANK("end") }
own-hours-paid-are = Paid for { BLANK("hours") } hours
own-hours-credited-are = Credited with { BLANK("hours") } hours
own-hours-absence = The rest of the day
own-hours-no-absence-is = The rest of the day is { BLANK("absence") }
own-hours-absence-is = The rest of the day is { BLANK("absence") } credited with { BLANK("hours") } hours
own-hours-no-absence = not credited
own-hours-credit = Hours credited
own-hours-leave-first-half = First half on leave
own-hours-leave-second-half = Second half on leave
own-hours-total = The day counts { $hours }. Usually it is { $usual }.
own-hours-keep = Keep
own-hours-reset = Back to the usual

## The settings that a ward from an older version is offered

upgrade-banner = This ward comes from an older wardrota. Newer settings count hours and nights more exactly.
upgrade-see = See what would change
upgrade-decline = Keep as it is
upgrade-title = Newer settings
upgrade-about = A new ward has these. Tick those that fit yours. You can change each later, in the Shifts and Ward views.
upgrade-apply = Use the ticked ones
upgrade-leave = A week of leave credits the nurse's own weekly hours
upgrade-sickness = Sickness credits the shift that was missed
upgrade-working-days = Hours are owed for working days, less public holidays
upgrade-weekend-nights = The night into the weekend belongs to it, and the night out of it does not
upgrade-morning-after = The day on which a night of 14 hours or more ends is no day off
upgrade-zone = Rest is real time when the clocks change in { $zone }
upgrade-no-change = Nothing changes in this period.
upgrade-hours-change =
    Hours change for { $count ->
        [one] { $name }, from { $old } to { $new }.
       *[other] { $count } nurses, most for { $name }: from { $old } to { $new }.
    }
upgrade-owed-change =
    Hours owed change for { $count ->
        [one] { $name }, from { $old } to { $new }.
       *[other] { $count } nurses, most for { $name }: from { $old } to { $new }.
    }
upgrade-weekends-change =
    Weekends worked change for { $count ->
        [one] { $name }, from { $old } to { $new }.
       *[other] { $count } nurses, most for { $name }: from { $old } to { $new }.
    }
upgrade-problems-change = The number of problems goes from { $old } to { $new }.
upgrade-breaks-a-must = A must-rule is then broken.
upgrade-copy-kept = Saved in the newer format. A copy that older versions of wardrota can open is kept as "{ $file }".
