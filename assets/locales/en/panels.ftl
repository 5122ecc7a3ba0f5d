### The panels beside the grid, and the view in which methods are compared.

## What a change would do to the problems

# $gone is the number of problems that the change would remove.
difference-breaks-must =
    { $gone ->
        [0] Breaks a must-rule.
       *[other] Breaks a must-rule, { $gone } gone.
    }
difference-problems =
    { $gone ->
        [0]
            { $worse ->
                [0] No new problem.
                [one] { $worse } new problem.
               *[other] { $worse } new problems.
            }
       *[other]
            { $worse ->
                [0] No new problem, { $gone } gone.
                [one] { $worse } new problem, { $gone } gone.
               *[other] { $worse } new problems, { $gone } gone.
            }
    }
difference-penalty-up = Penalty +{ $amount }.
difference-penalty-down = Penalty −{ $amount }.
difference-new-or-worse = New or worse
difference-eased = Eased
difference-gone = Gone
difference-more = And { $count } more

## Comparing methods: what to run

comparing-methods = Methods
comparing-variants-of = Variants of { $family }
comparing-variants = Variants and settings
comparing-effort =
    { $runs ->
        [one]
            { $seconds ->
                [one] { BLANK("runs") } run each, of { BLANK("seconds") } second
               *[other] { BLANK("runs") } run each, of { BLANK("seconds") } seconds
            }
       *[other]
            { $seconds ->
                [one] { BLANK("runs") } runs each, of { BLANK("seconds") } second
               *[other] { BLANK("runs") } runs each, of { BLANK("seconds") } seconds
            }
    }
comparing-runs-of-each-method = Runs of each method
comparing-seconds-for-each-run = Seconds for each run
comparing-none-ticked = Tick at least one method.
comparing-takes-seconds =
    { $count ->
        [one] That takes up to { $count } second.
       *[other] That takes up to { $count } seconds.
    }
comparing-takes-minutes =
    { $count ->
        [one] That takes up to { $count } minute.
       *[other] That takes up to { $count } minutes.
    }
comparing-stop = Stop
comparing-run = Run

## Comparing methods

comparing-title = Compare methods
comparing-instructions = Tick some methods and press Run. Each makes this ward's roster afresh, keeping pins and frozen days. Your roster stays as it is until you use one of theirs.
comparing-running = Running { $method }
comparing-outdated = The ward has changed since these runs began. Run them again to use a roster.

## Narrowing the list of problems

problems-filter-by-nurse = Filter by nurse
problems-any-nurse = Any nurse
problems-filter-by-day = Filter by day
problems-any-day = Any day
problems-filter-by-rule = Filter by rule
problems-any-rule = Any rule

## The list of problems

problems-title = Problems
problems-hide = Hide the problems
problems-show-all = Show all
problems-none-match = No problem matches this filter.
problems-none = Every rule and request is met.
problems-no-roster = Whatever a roster cannot meet will be listed here. To make one:
problems-step-pin = Enter what is promised. Select cells and type a code, or click one above. Pinning an empty cell fixes a day off.
problems-step-request = Select cells and press Request for what a nurse would like.
problems-step-make = Press Make roster. It fills every cell that is not pinned.
problems-shortfalls = Cannot be met ({ $count })
problems-is-it-possible = Can every must-rule be met?
problems-why-hint = Find the demands that conflict, and ways out

## A problem in the list

problems-group-must = Must-rules ({ $count })
problems-group-serious = Serious ({ $count })
problems-group-wish = Wishes ({ $count })
problems-group-frozen = In frozen days ({ $count })
problems-penalty = penalty { $penalty }
problems-why-not-grant-it = Why not grant it?

## The side panels

panel-cover-for-an-absence = Cover for an absence
panel-what-changed = What changed
panel-since-publishing = Since publishing
panel-close = Close the panel
panel-before = Before
panel-after = After
panel-working = Working it out…

## "Why is there no roster?" and "Why not?"

why-undecided = No such roster has been found yet, and it is not proven that none exists. Making a roster for longer may find one.
why-question = { $cells }: why not { $what }?
why-not-code = Why not { $code }?
why-impossible = No roster exists in which all of these hold:
why-not-minimal = There was no time to check that each of these is part of the conflict.
why-ways-out = Ways out
why-no-way-out = None was found in time. Loosen one of the demands above.
why-ways-out-about = Each mends any other conflict too, and comes with a roster that keeps every must-rule.
why-way = Way { $number }
why-do-this = Do this
why-take-way = Take way out { $number }
why-way-sentence = { $way }.
why-booking = { $day } { $shift }
why-bookings = { $name }: { $shifts }.
why-bookings-with-skills = { $name } ({ $skills }): { $shifts }.
why-already = The roster on screen does that already.
why-roster-found = There is one: this roster keeps every must-rule.
why-possible = It can be done.
why-accept-this-roster = Accept this roster
why-would-change = { $changes } would change

## Two rosters compared

changes-none = The two rosters are the same.
changes-extent = They differ in { $changes }, underlined on the grid.
changes-rule-by-rule = Rule by rule
changes-problem-by-problem = Problem by problem
changes-cell-by-cell = Cell by cell
changes-cell = { $day }: { $was } → { $now }
changes-more-cells = and { $count } more
changes-more-nurses =
    { $count ->
        [one] And { $count } more nurse.
       *[other] And { $count } more nurses.
    }
# How often a must-rule is broken.
changes-broken = { $count } broken
changes-penalty = Penalty
changes-in-all = In all

## Changes since publishing

panel-changed-since-issue = { $changes } changed since { $issue }. Changes are underlined on the grid.
panel-publish-again = Publish again…
panel-copy-the-list = Copy the list
panel-copy-hint = For a message to the staff. It does not say why anyone is away.
panel-copied = The list is copied. Paste it into a message.

## The settings of a method

panel-variant = Variant
panel-seed = Seed
panel-seed-about = It fixes the random choices. Left empty, every run makes new ones.
panel-back-to-default = Back to { $default }
panel-fitness-about = While it runs, the nurses' fitness is plotted here. A nurse's fitness is 0 when nothing is wrong with their row.
panel-mean-fitness = Mean fitness
panel-deviation = Deviation
panel-fitness-now = { $name }: { $value }
panel-plot = Plot: { $name }
panel-generations = By generation, up to { $generation }. The nearer both are to 0, the better.

## "Who could take this?"

partners-has = { $name } has { $shifts }, { $when }.
partners-nobody = Nobody can trade: everyone else has the same, or is pinned or away.
partners-all-break-musts = Every trade breaks a must-rule. After one, re-optimising may mend it.
partners-marks = Ranks are marked on the grid. A stroke marks a trade that breaks a must-rule.
partners-ranked = { $rank }. { $name }
partners-swap = Swap
partners-swap-with = Swap with { $name }
partners-gets = { $name } gets { $shifts } instead.

## Cover for an absence

absence-marked = Marked as absent: { $names }, { $days }.
absence-take-the-absence-back = Take the absence back
absence-earlier-days = Earlier days may change too
absence-covered = Each way keeps the must-rules. The fewest people are disturbed first.
absence-impossible = No way keeps every must-rule. The least bad is first.
absence-none-found = No way was found that keeps every must-rule. The least bad is first.
absence-way-no-change = Way { $number }: change nobody
absence-way =
    { $nurses ->
        [one]
            { $cells ->
                [one] Way { $number }: { $nurses } nurse, { $cells } cell
               *[other] Way { $number }: { $nurses } nurse, { $cells } cells
            }
       *[other]
            { $cells ->
                [one] Way { $number }: { $nurses } nurses, { $cells } cell
               *[other] Way { $number }: { $nurses } nurses, { $cells } cells
            }
    }
absence-use-this = Use this
absence-use-way = Use way { $number }

## Versions

versions-current = Current
versions-different-hint = Keeps this roster as a version, and looks for another as good in which at least half of each nurse's shifts differ
versions-none = Keep a roster under a name, to compare it with a later one or to go back to it. Versions are saved with the ward.
versions-same = The same as the current roster.
versions-compare = Compare
versions-compare-named = Compare { $name }
versions-go-back = Go back to it
versions-go-back-to = Go back to { $name }
versions-remove-this-version = Remove this version
versions-keep-version = Keep version
versions-name = Name
versions-name-of-the-version = Name of the version
versions-all-versions = ← All versions
versions-compared-with = Compared with
versions-on-the-grid = On the grid
versions-show-the-other = Show the other

## Comparing methods: the plot

comparing-penalty = Penalty
comparing-seconds = Seconds
comparing-point =
    { $method }
    Penalty { $penalty } at { $seconds } s
comparing-bound = Bound: { $bound }
comparing-plot = Plot: penalty against time
comparing-bound-about = The dashed line is the bound: no roster can go below { $bound }.
comparing-plot-about = A line for each run, on a logarithmic scale. It is dotted while a must-rule is broken.

## Comparing methods: the table

comparing-about-method = Its name on the command line and in the exported table is in grey
comparing-about-best = The penalty of its best roster. Lower is better.
comparing-about-mean = The mean penalty of its runs that break no must-rule, or of all if each breaks one
comparing-about-deviation = The standard deviation of those penalties
comparing-about-runs = The runs that have ended
comparing-about-valid-runs = The runs that ended with every must-rule met
comparing-about-time = The mean time at which those runs found their best roster
comparing-about-bound = A penalty that it has proven no roster can go below
comparing-figure = { $method }, { $column }: { $figure }
comparing-declined = { $method }. { $reason }
comparing-always-broken = { $method } broke a must-rule in every run.
comparing-use = Use
comparing-run-broken = Penalty { $penalty }, must-rules broken (seed { $seed })
comparing-run-optimal = Penalty { $penalty }, proven best (seed { $seed })
comparing-run-result = Penalty { $penalty } (seed { $seed })
