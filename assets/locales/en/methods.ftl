### The methods of making a roster, and the table that compares them.
### A family is one entry in the list of methods. Its variants have titles of their own.

method-full-title = { $family }: { $variant }

## Automatic

method-family-auto = Automatic
    .about = The best for almost every ward. It can also prove that no better roster exists.
method-auto = Automatic
    .about = The best method for most wards. It can also prove that no better roster exists.

## Annealing

method-family-anneal = Annealing
    .about = Good rosters for wards of any size, but no proof.
method-anneal = Annealing
    .about = Tries millions of small changes and swaps, boldly at first and then ever more carefully.

## The cooperative genetic algorithm. A mate is one of the nurses who trade days in a generation.

method-parameter-escape = Escape interval
    .about = Every this many generations, two nurses exchange a random run of days.
method-parameter-mutation-interval = Mutation interval
    .about = Every this many generations, two nurses exchange one random shift each.
method-parameter-mates = Mates
    .about = The nurses in each generation: the worst off, and others chosen at random.
method-family-cga = Cooperative GA
    .about = Evens out a roster by helping the worst-off nurse first.
method-cga = With escape
    .about = The worst-off nurse trades days with a colleague; random trades prevent dead ends.
method-cga-plain = Crossover alone
    .about = The cooperative GA without random trades. It soon reaches a dead end.
method-cga-mutation = With mutation
    .about = The cooperative GA with a rare random trade of single shifts.

## Ants

method-family-ants = Ant colony
    .about = Quick on wards whose rules are mostly about each nurse alone.
method-ants = Ant colony
    .about = Each nurse rearranges their own days, and days left short are marked for all to mend.

## The titles of variants of both the genetic algorithm and the whales

method-mutation-reset = With random resetting
method-mutation-swap = With swap mutation
method-mutation-scramble = With scramble mutation
method-mutation-invert = With inversion

## The genetic algorithm

method-parameter-population = Population
    .about = The number of rosters that are kept.
method-parameter-crossover-rate = Crossover, %
    .about = The chance, in per cent, that two parents exchange the later days of their rosters.
method-parameter-mutation-rate = Mutation, %
    .about = The chance, in per cent, that a child is mutated.
method-family-ga = Genetic algorithm
    .about = Breeds and repairs whole rosters. It suits short periods with few rules.
method-ga-reset-about = Breeds rosters; now and then a few cells take random shifts.
method-ga-swap-about = Breeds rosters; now and then two cells change places.
method-ga-scramble-about = Breeds rosters; now and then a run of days is shuffled.
method-ga-invert-about = Breeds rosters; now and then a run of days is reversed.

## Whale optimisation

method-family-woa = Whale optimisation
    .about = A pod of rosters closes in on the best of them. It is quick, but settles early.
method-woa-plain = Without mutation
    .about = Rosters copy cells from the best one, until all are alike.
method-woa-reset-about = Rosters copy the best one, or give cells random shifts.
method-woa-swap-about = Rosters copy the best one, or swap two cells.
method-woa-scramble-about = Rosters copy the best one, or shuffle a run of days.
method-woa-invert-about = Rosters copy the best one, or reverse a run of days.

## Local search. A row is one nurse's shifts for the whole period.

method-parameter-starts = Starts
    .about = The first rosters to make and improve. With 0, it goes on until the time is up.
method-family-sls = Row by row
    .about = Quickly gives each nurse in turn their best row, but never trades shifts between nurses.
method-sls = From a random start
    .about = Draws a row for each nurse, then replaces whole rows with better ones.
method-sls-dfs = From a depth-first start
    .about = Meets cover nurse by nurse, then replaces rows with better ones.
method-sls-dfs-gac = From a propagated start
    .about = As the depth-first start, but rules out hopeless rows beforehand.

## Branch and bound

method-family-bnb = Branch and bound
    .about = Proves the best roster of a small ward or a single week. On a month it seldom can.
method-bnb = With node and arc consistency
    .about = Tries rows nurse by nurse, without those that break the nurse's Musts or leave cover unmet.
method-bnb-nc = With node consistency alone
    .about = Tries rows nurse by nurse, without those that break the nurse's Musts.

## Evolution with a small population. A title names the selection, then the crossover.

method-parameter-discovery-rate = Discovery, %
    .about = By how much, in per cent, the penalties of two parents should differ.
method-family-ea = Small-population evolution
    .about = Breeds a dozen rosters, and aims each change at a broken rule.
method-ea-mx-block = Maximax and maximin, by blocks
method-ea-mx-row = Maximax and maximin, by rows
method-ea-rank-block = Rank, by blocks
method-ea-rank-row = Rank, by rows
method-ea-tournament-block = Tournament, by blocks
method-ea-tournament-row = Tournament, by rows
method-ea-discovery-block = Discovery, by blocks
method-ea-discovery-row = Discovery, by rows
method-ea-mx-about = Breeds a good roster with a middling one.
method-ea-rank-about = Always breeds the two best rosters.
method-ea-tournament-about = Breeds the winners of two random pairs of rosters.
method-ea-discovery-about = Breeds two random rosters whose penalties are far apart.

## The hybrid. CP is constraint programming, and IP is integer programming.

method-parameter-threshold = First threshold
    .about = The first rosters must keep every rule whose weight is above this.
method-parameter-solutions = Rosters at each threshold
    .about = The most rosters that constraint programming makes before the threshold rises.
method-parameter-gap = Gap between thresholds (%)
    .about = The threshold stops rising once its best roster is this much worse than the last one's.
method-parameter-size = Large model
    .about = With more variables and constraints than this, good rosters come before proof.
method-parameter-presolver-share = Pre-solver's share (%)
    .about = The part of the time in which to tell which solver suits the ward.
method-parameter-cp-share = Thresholds' share (%)
    .about = The part of the time in which constraint programming makes the first rosters.
method-family-hybrid = Hybrid CP and IP
    .about = Keeps the weightiest rules first, then improves the roster and shows how good it is.
method-hybrid = With all six parts
    .about = Constraint programming makes rosters for integer programming to improve and bound.
method-hybrid-no-symmetry = Without the symmetry breaker
    .about = The hybrid, leaving nurses who are alike free to change places.
method-hybrid-no-balancer = Without the weight balancer
    .about = The hybrid, without treating the rules that are easy as Musts.

## Integer programming. HiGHS is the name of a solver.

method-family-ip = Integer programming
    .about = Proves that a roster is the best there is, on a small ward or a short period.
method-ip = HiGHS alone
    .about = Branch and cut on the whole ward, with a variable for each nurse, day and shift.

## Constraint programming. Pumpkin is the name of a solver.

method-family-cp = Constraint programming
    .about = Finds a roster where many strict rules leave few, by learning from each dead end.
method-cp = Pumpkin alone
    .about = Propagation and clause learning on the whole ward, for one better roster after another.

## Why a method declines a ward. "auto" is typed on the command line, and is not translated.

method-refusal-population =
    There is not enough memory to keep { $rosters ->
        [one] { $rosters } roster
       *[other] { $rosters } rosters
    } of { $nurses ->
        [one] { $nurses } nurse
       *[other] { $nurses } nurses
    } and { $days ->
        [one] { $days } day
       *[other] { $days } days
    }. Set a smaller population, or use the method auto.
method-refusal-programme =
    { $nurses ->
        [one] { $nurses } nurse
       *[other] { $nurses } nurses
    } for { $days ->
        [one] { $days } day
       *[other] { $days } days
    }, with these shifts and rules, would take this method more memory than it may use. Choose the default method (auto), or a shorter period.
method-refusal-cover = This ward has too many nurses, days and lines of cover for this method to hold in memory. Use the automatic method (`auto`), or a shorter period.
method-refusal-weights = This method cannot count above { $highest }, and a weight or the costs of a rule go higher. Choose the default method (auto), or use smaller weights.

## A method that stops unexpectedly. $reason is a programmer's message, or the phrase below.

method-failed-without-reason = no reason given
contest-excuse-failed = It stopped unexpectedly on seed { $seed }: { $reason }.
contest-excuse-vanished = It stopped unexpectedly on seed { $seed }.

## The columns of the comparison. Scripts read the English ones in its CSV file, so keep those as they are.

contest-column-method = Method
contest-column-best = Best
contest-column-mean = Mean
# The standard deviation.
contest-column-deviation = Deviation
contest-column-runs = Runs
# The runs that break no Must.
contest-column-valid-runs = Valid runs
contest-column-seconds-to-best = Seconds to best
# A penalty that no roster can go below.
contest-column-bound = Bound
