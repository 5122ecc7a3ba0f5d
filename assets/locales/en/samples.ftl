### The sample wards.

## Titles, each with one short line about the ward

sample-medical = Medical ward
sample-medical-about = 24 nurses on three shifts, for a month with Easter in it
sample-icu = Intensive care
sample-icu-about = 45 nurses on 12-hour shifts, with trainees and mentors
sample-japanese = Japanese two-shift ward
sample-japanese-about = 26 nurses, a night in two cells, and nine days off a month
sample-german = German ward
sample-german-about = 22 nurses with percentage posts, and alternate weekends
sample-short-staffed = Short-staffed ward
sample-short-staffed-about = 12 nurses, too few to cover every shift
# GA is a genetic algorithm.
sample-cga = Cooperative GA ward
sample-cga-about = 15 nurses who want four nights in every fifteen days
sample-cga-days-off = Cooperative GA ward, days off
sample-cga-days-off-about = 15 nurses whose chosen days off upset the cycle of nights
sample-cost-5 = Cost ward of 5
sample-cost-5-about = 5 nurses for a week, each with their own cost for each shift
sample-cost-10 = Cost ward of 10
sample-cost-10-about = 10 nurses for a week, of whom the cheapest should work
sample-cost-15 = Cost ward of 15
sample-cost-15-about = 15 nurses for a week, of whom the cheapest should work
sample-ea-24 = Evolution ward of 24
sample-ea-24-about = 24 nurses of a cardiac ward, for a fortnight
sample-ea-34 = Evolution ward of 34
sample-ea-34-about = 34 nurses of an emergency department, for a fortnight
sample-ea-39 = Evolution ward of 39
sample-ea-39-about = 39 nurses of the paper's own benchmark, for a fortnight
