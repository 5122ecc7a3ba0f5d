### An open ward: its edits, undo, pasting, and what a new ward is given.

## Steps that can be undone. Each is the $step of "Undo { $step }" and "Redo { $step }".

undo-entering-shifts = entering shifts
undo-painting = painting
undo-clearing-cells = clearing cells
undo-pinning = pinning
undo-unpinning = unpinning
undo-adding-request = adding a request
undo-removing-requests = removing requests
undo-note = the note
undo-own-hours = times and hours
undo-upgrade = the newer settings
undo-starting-by-hand = starting by hand
undo-clearing-roster = clearing the roster
undo-benchmark-day = the benchmark day
undo-swap = the swap
undo-absence = the absence
undo-cover = the cover
undo-keeping-version = keeping a version
undo-removing-version = removing a version
undo-going-back = going back
undo-leave-and-pins = leave and pins
undo-making-roster = making the roster
undo-reoptimising = re-optimising
undo-different-roster = the different roster
undo-using-compared-roster = using a compared roster
undo-publishing = the record of publishing
undo-requests = the change to requests
undo-staff = the change to staff
undo-shifts = the change to shifts
undo-cover-lines = the change to cover
undo-rules = the change to rules
undo-ward = the change to the ward
undo-import = the import
undo-removal = the removal
undo-adding-nurses = adding nurses
undo-way-out = the way out
undo-accepting-roster = accepting a roster

## Edits

document-too-much-leave = This counts { $credited } in one week for { $name }, whose contract is { $weekly }. Type - on the days that they would have had off.

## Versions

# The name of a version that the user has not named. It is saved with the ward.
document-new-version = Version { $number }
# For a name that is taken.
document-numbered-version = { $name } { $number }
document-version-cells-kept =
    { $count ->
        [one] { $count } cell was not changed, because it is frozen or records an absence.
       *[other] { $count } cells were not changed, because they are frozen or record an absence.
    }
document-version-pins-removed =
    { $count ->
        [one] { $count } pin was removed, because the version has something else there.
       *[other] { $count } pins were removed, because the version has something else there.
    }

## Two rosters compared

# Fills the slot $changes of other messages.
document-changed-cells =
    { $cells ->
        [one]
            { $nurses ->
                [one] { $cells } cell of { $nurses } nurse
               *[other] { $cells } cell of { $nurses } nurses
            }
       *[other]
            { $nurses ->
                [one] { $cells } cells of { $nurses } nurse
               *[other] { $cells } cells of { $nurses } nurses
            }
    }

## The published roster, and the list of changes that is copied for the staff

# Fills the slot $issue of other messages.
document-issue = issue { $number } ({ $moment })
# Stands for any absence, so that the reason is not given away.
document-message-away = away
document-message-change = { $day } { $now } (was { $was })
document-message-line = { $name }: { $changes }
document-message-heading = { $ward }: changes since { $issue }

## Typing and pasting codes

document-paste-unknown = Nothing was pasted, because of row { $row }, column { $column }. { $reason }
document-paste-nothing = There is nothing to paste.
document-paste-no-room =
    { $rows ->
        [one]
            { $days ->
                [one] Nothing was pasted: there is no room here for { $rows } row of { $days } day. Start further up or left.
               *[other] Nothing was pasted: there is no room here for { $rows } row of { $days } days. Start further up or left.
            }
       *[other]
            { $days ->
                [one] Nothing was pasted: there is no room here for { $rows } rows of { $days } day. Start further up or left.
               *[other] Nothing was pasted: there is no room here for { $rows } rows of { $days } days. Start further up or left.
            }
    }
document-paste-only-shifts = Copy only the shifts, without names and dates. Or import the whole sheet from the File menu.
# One of the $choices of document-code-unknown.
document-code-another = another in the legend
document-code-for-off = { $sign } for a day off
document-code-unknown = This ward has no code "{ $text }". Use { $choices }.

## A list of nurses that is typed or pasted

document-staff-line = Line { $number }: { $reason }
document-staff-no-name = Line { $number } has no name. Put the name first.
document-staff-too-many-columns = Line { $number } has more than a name and hours a week. Copy only those two columns.
document-unlikely-hours = "{ $text }" is not a likely number of hours a week. Give 2 to 84, as in 22.5 or 22:30.
document-staff-no-full-time = A percentage needs the hours of full time. Give them in the Ward view first.

## Work in the background

document-panicked = This stopped unexpectedly. Your ward is unharmed.

## What a new ward is given. These words are saved with it.

# Begins the file's name, if the ward's own name cannot.
document-new-file-name = Ward
document-three-shifts = Three shifts
document-twelve-hour-shifts = Two 12-hour shifts
document-days-only = Days only
document-long-night = Days, and a long night in two cells
document-new-night-end-code = M
document-new-night-end = Morning after
# A code is what a cell shows. It has no spaces, and the codes of one ward must all differ.
document-new-early-code = E
document-new-early = Early
document-new-late-code = L
document-new-late = Late
document-new-night-code = N
document-new-night = Night
document-new-day-code = D
document-new-day = Day
document-new-ward-name = My ward
document-new-leave-code = AL
document-new-leave = Annual leave
document-new-study-code = SD
document-new-study = Study day
document-new-full-time = Full time
document-new-part-time = Part time

## Sets of rules

document-preset-caveat = These are starting points, not legal advice. Check them against your own law and agreements.
document-preset-europe = EU working time directive
document-preset-japan = Japanese Nursing Association
document-preset-america = American Nurses Association
document-preset-europe-about = 11 hours' rest a day, 35 hours' rest once a week, and 48 hours a week on average over four weeks.
document-preset-japan-about = 11 hours between shifts, at most 8 nights a month, 2 nights and 5 working days in a row, 48 hours off after two nights, and a free weekend a month.
document-preset-america-about = At most 12 hours a shift and 40 hours a week.
