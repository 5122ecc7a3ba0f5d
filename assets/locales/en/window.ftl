### The window: its bars, the welcome page, and its notices and errors.

## Parts of other messages

# A shift's name or "a day off", on a button or in a list.
window-code-title = { CAPITAL($code) }
# The group of shifts that count as nights.
window-seconds =
    { $count ->
        [one] { $count } second
       *[other] { $count } seconds
    }
# A day off, on a small button among the shifts' codes.
window-off-chip = Off

## The menu bar

# What a screen reader calls a tab.
window-view-tab = { $name } view
window-open-recent = Open recent
window-open-a-sample = Open a sample
window-from-research-papers = From research papers

## The window itself

window-writing = Writing the roster…
# What a screen reader calls the edge by which the side panel is made wider.
window-resize-panel = Resize panel
window-title =
    { $is_unsaved ->
        [yes] { "*" }{ $ward } – wardrota
       *[no] { $ward } – wardrota
    }
window-program-name = wardrota
window-settings-not-stored = Settings could not be kept in { $file }: { $reason }
window-version-on-grid = The grid shows the version "{ $name }", which cannot be edited.

## Starting the program

window-help-about = A roster editor for head nurses
window-help-usage = Usage: { $usage }
window-help-arguments = Arguments:
window-help-options = Options:
window-help-file = A ward (.ron) or a benchmark instance (.ros, .xml, .txt) to open
window-help-help = Print help
window-help-version = Print version
window-no-display = There is no display for wardrota's window here. wardrota-cli needs none.
window-renderer-panicked = failed while starting
window-renderer-failed = { $renderer }: { $reason }
window-not-shown =
    wardrota could not show its window. It needs a desktop, and a graphics driver with Vulkan, Direct3D 12, Metal or OpenGL 2. Update the graphics driver, or use wardrota-cli, which needs neither.

    { $reasons }

## The page that shows while no ward is open

welcome-import = Import a spreadsheet…
welcome-open = Open a ward…
welcome-slogan = Pin what is promised, enter requests, and let it make the roster.
welcome-recent-wards = Recent wards
welcome-try-a-sample = Try a sample
welcome-wards-from-research-papers = Wards from research papers
welcome-made-up = The staff of the sample wards are made up.

## The status bar

status-keep-looking = Keep looking
# $left is minutes and seconds: 1:05.
status-searching = Improving the roster, { $left } left
status-penalty-hint = The penalty adds up the wishes that are not met, each by its weight. Lower is better.
status-published = Published
status-changes =
    { $count ->
        [one] { $count } change since publishing
       *[other] { $count } changes since publishing
    }
status-musts-met-after-frozen = All must-rules met after the benchmark day
status-musts-met = All must-rules met
status-impossible = No roster can keep every must-rule
status-no-roster-yet = No roster yet
status-musts-broken =
    { $count ->
        [one] { $count } must-rule broken
       *[other] { $count } must-rules broken
    }
status-musts-broken-by-pins =
    { $count ->
        [one] { $count } must-rule broken by pins
       *[other] { $count } must-rules broken by pins
    }
status-next-step = Pin days off and add requests, then press Make roster.
status-requests =
    { $count ->
        [one] { $granted } of { $count } request granted
       *[other] { $granted } of { $count } requests granted
    }
status-penalty = Penalty { $penalty }
status-optimal = No better roster exists under these rules
status-gap = The best possible is at most { $gap } lower
status-unsaved-changes = Unsaved changes
status-saved-at = Saved { $time }
status-saved = Saved
status-not-saved-yet = Not saved yet

## Shared by several views

window-progress = Progress
window-this-is-issue = This is { $issue }.
window-not-opened = This file could not be opened
window-cancel = Cancel
# How often something occurs.
window-times = × { $count }
window-unchanged-since-issue = Nothing has changed since { $issue }.
window-remove = Remove
window-remove-entry = Remove: { $entry }
window-remove-named = Remove { $name }

## The bar on which the changes of a search are kept or discarded

review-keep = Keep
review-discard = Discard
review-changed = { $changes } changed.
review-penalty = Penalty { $before } → { $after }.
review-worse = Worse: { $rules }.
review-better = Better: { $rules }.

## Comparing methods

window-table-file-name = Methods compared
window-table-saved = { $file } is saved.
window-table-not-saved = The table could not be saved

## Notices and errors about edits

window-publishing-undone = This takes back the record of publishing, but not the files that went out. Redo restores it.
window-version-read-only = A version cannot be edited. Go back to it, or close the panel.
window-not-pinned = Making or re-optimising the roster may change this again. To keep it, press Pin.
window-review-kept = The search's changes are kept. Undo twice to take them back.
window-edit-failed = This change could not be made

## Opening a ward

window-backup-opened = This is the ward as it was before the last save. Save it to keep it.
window-no-backup = There is no backup yet
window-no-backup-reason = Each save keeps the version before it. This ward has no earlier version.
window-ward-not-made = This ward could not be made

## Importing a spreadsheet

window-not-imported = This spreadsheet could not be imported
window-import-changes-nothing = The ward already agrees with the spreadsheet.

## Saving

window-autosave-failed = Save often: a crash would lose your unsaved changes. { $reason }

## Re-planning

window-select-missed-shifts = Select the shifts that will be missed, then press this again.
window-select-one-run = Select one nurse's shift, or a run of their days.

## How a search ended

window-try-longer = More time may help.
window-try-automatic = Try the Automatic method.
window-search-broke-musts = This method found no roster that keeps every must-rule.
window-search-declined = This method cannot take on this ward
window-search-failed = The method stopped unexpectedly
window-search-failed-reason =
    Your ward is unharmed, and keeps the best roster found until then. Try again, or choose another method.

    The cause: { $reason }
window-nothing-better = No better roster was found, so this one stays.
window-nothing-worth-a-change = Nothing was found that is worth a change. To allow more changes, choose "Best roster" in the toolbar.
window-nothing-different = No different roster was found that is nearly as good.

## Printing and exporting

window-not-printed = The roster could not be printed
window-not-printed-reason = There is nowhere to put the printout: { $reason }. Export it as a PDF instead.
window-no-program = No program opened it
window-no-program-reason = This computer has no program set up for { $path }. Open it yourself from there.
window-not-written = The roster could not be written
window-printing = The roster is opening in your PDF program. Print it from there.

## The guide

window-guide-opening = The guide is opening in your web browser.
window-guide-not-opened = The guide could not be opened
window-guide-not-opened-reason = There is nowhere to put it: { $reason }. Make room on the disk.

## The toolbar: making and re-optimising a roster

toolbar-stop-hint = Stop, and keep the best roster so far
toolbar-make-hint = Fill every cell that is not pinned or frozen, as well as possible
toolbar-reoptimise = Re-optimise
toolbar-reoptimise-hint = Improve the roster after the benchmark day, keeping pins and swaps
toolbar-reoptimise-disabled = This improves a roster once there is one
toolbar-time = Time
toolbar-time-hint = How long to look for a better roster
toolbar-freeze-up-to = Freeze up to { $day }
toolbar-freeze-nothing = Freeze nothing
toolbar-benchmark-day-is = Benchmark day: { $day }
toolbar-benchmark-day-none = Benchmark day: none
toolbar-benchmark-day = Benchmark day
toolbar-benchmark-day-hint = The roster is frozen up to and including this day. You can also click above a date.
toolbar-steadiness-strict = Keep what is published
toolbar-steadiness-strict-about = Changes a cell only to mend a must-rule.
toolbar-steadiness-firm = Mend what is serious
toolbar-steadiness-firm-about = Changes a cell only for a gain of more than 20.
toolbar-steadiness-light = No needless changes
toolbar-steadiness-light-about = Changes a cell only for a gain of more than 1.
toolbar-steadiness-free = Best roster
toolbar-steadiness-free-about = Changes whatever makes the roster better.
toolbar-steadiness = How much to change
toolbar-steadiness-hint = How much re-optimising may change. { $about }

## The toolbar: the list of methods

toolbar-method = Method
toolbar-method-hint = The method that makes the roster. { $about }

## The toolbar: working by hand

toolbar-select = Select
toolbar-select-hint = Select cells (Esc). Drag a selected shift up or down to swap it.
toolbar-drag-to-swap = Drag to swap
toolbar-swap-hint = Drag any shift onto another to swap the two
toolbar-brush = Brush
toolbar-brush-hint = Pick a code, then drag over cells to paint them
toolbar-paint-code = Paint { $code }
toolbar-enter-code = Enter { $code }
toolbar-codes = Codes
