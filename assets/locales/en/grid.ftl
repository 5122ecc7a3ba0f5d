### The roster grid.

## The grid as a whole

grid-no-nurses = This ward has no nurses. Add some under Staff.
grid-name = Roster grid

## A swap that is being chosen

grid-swap-prompt = Swap with another nurse, or with another day in this row.
grid-swap-title = Swap { $swap }
grid-swap-by-click = Click, or use the arrows and Enter.
grid-swap-let-go = Let go to swap.
grid-swap-drag-on = Keep dragging.
grid-swap-cancel = Esc cancels.
grid-swap-selection = To swap, select one nurse's day or run of days, or the two that trade.

## What was requested, in a cell that has room for about five letters

grid-wish-against = no { $code }
grid-wish-to-work = on
grid-wish-against-several = no…

## The rows of cover

# Explains figures such as 3/4.
grid-cover-key = on duty / wanted

## The header. Each week shows the longer name if there is room.

grid-history = Last period
grid-history-short = Before
grid-week-in-month = Week { $number } · { $month }
grid-week-in-months = Week { $number } · { $first } to { $last }
grid-week = Week { $number }

## Tooltips, and what a screen reader says. Phrases in lower case are items of a list with commas.

grid-was = was { $code }
grid-request = request
grid-request-granted = request granted
grid-request-refused = request refused
grid-frozen = frozen
grid-pinned = pinned
grid-note = note
grid-counts = counts { $hours }
grid-own-absence = of which { $hours } is { $absence }
grid-problems =
    { $count ->
        [one] { $count } problem
       *[other] { $count } problems
    }
grid-it-was = It was { $code }.
grid-more-problems = The list has { $count } more.
grid-benchmark-day = The benchmark day: drag to move it, or click to clear it
grid-make-benchmark-day = Make { $day } the benchmark day
grid-holiday = holiday
grid-cover-count-wanted = { $have } on duty of { $want } wanted
grid-cover-count = { $have } on duty
grid-not-known = not known
grid-not-on-the-staff = not on the staff
grid-empty = empty
grid-day-off = day off
grid-pinned-about = Pinned: making a roster leaves it as it is.
grid-asked = Asked { $wish }. Priority: { $priority }.
grid-granted = Granted.
grid-nurse-hours = { $hours } a week
grid-nurse-bank = booked at a cost
grid-nurse-joins = joins on { $day }
grid-nurse-leaves = last day is { $day }
grid-nurse-supernumerary = not counted as cover
grid-nurse-line = { CAPITAL($facts) }
