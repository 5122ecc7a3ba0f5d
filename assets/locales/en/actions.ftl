### What can be done from the menus, the toolbar and the keyboard.

## The actions, in the order of the menus

# The name of an action that opens a dialog or waits for a further choice.
action-asks-first = { $name }…
action-new-ward = New ward
action-next-period = Start next period
action-open = Open
action-open-backup = Open the version before the last save
action-import = Import a spreadsheet
action-save = Save
action-save-as = Save as
action-publish = Publish
action-changes-since-publishing = Changes since publishing
action-print = Print
action-export = Export
action-close-ward = Close ward
action-quit = Quit
action-undo = Undo
action-redo = Redo
action-cut = Cut
action-copy = Copy
action-paste = Paste
action-clear = Clear
action-select-all = Select all
action-pin = Pin
action-unpin = Unpin
action-request-day-off = Request day off
action-request = Request
action-remove-requests = Remove requests
action-note = Note
action-own-hours = Times and hours
action-day-note = Note on the day
action-view-roster = Roster
action-view-requests = Requests
action-view-staff = Staff
action-view-shifts = Shifts
action-view-cover = Cover
action-view-rules = Rules
action-view-fairness = Fairness
action-view-ward = Ward
action-view-compare = Compare
action-problems = Problems
action-next-problem = Next problem
action-previous-problem = Previous problem
action-zoom-in = Zoom in
action-zoom-out = Zoom out
action-normal-size = Normal size
action-dark-theme = Dark theme
action-make-roster = Make roster
action-stop = Stop
action-method-settings = Settings of the method
action-why-no-roster = Why is there no roster?
action-start-by-hand = Start a roster by hand
action-clear-roster = Clear the roster, keep the pins
action-run-the-comparison = Run the comparison
action-stop-the-comparison = Stop the comparison
action-export-table = Export the table
# The benchmark day is the last of the days that are frozen.
action-set-benchmark-day = Make this the benchmark day
action-clear-benchmark-day = Clear the benchmark day
action-swap = Swap
action-find-partners = Who could take this?
action-someone-is-sick = Someone is sick
action-why-not = Why not?
action-reoptimise = Re-optimise the rest
action-reoptimise-selection = Re-optimise the selection
action-what-changed = What changed?
action-keep-the-changes = Keep the changes
action-discard-the-changes = Discard the changes
action-versions = Versions
action-make-a-different-roster = Make a different roster
action-guide = Guide
action-legend = Legend
action-keyboard-and-mouse = Keyboard and mouse
action-about-wardrota = About wardrota
action-menu-file = File
action-menu-edit = Edit
action-menu-view = View
action-menu-roster = Roster
action-menu-replan = Re-plan
action-menu-help = Help

## Tooltips and menu items that say more

# $step is one of the undo- messages.
action-undo-step = Undo { $step }
action-redo-step = Redo { $step }
action-with-keys = { $name } ({ $keys })
