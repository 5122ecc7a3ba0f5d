### The command line.

help-day-first = 03/04/2027 is 3 April
help-month-first = 03/04/2027 is March 4
