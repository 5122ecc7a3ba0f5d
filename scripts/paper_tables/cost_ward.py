"""The wards of Sadeghilalimi, Mouhoub and Ben Said, "Evolutionary Techniques for the Nurse
Scheduling Problem", as ward files. The figures are those of their Tables 2 and 3."""

import random

# Table 2: the most nurses on one shift, by the size of the ward.
MOST_ON_A_SHIFT = {5: 4, 10: 7, 15: 12, 20: 15, 30: 25, 50: 35, 60: 45, 80: 65}

# Table 3, in hundredths: morning, evening and night. The names are made up.
PUBLISHED = [
    ("Arash Karimi", (81, 16, 64)),
    ("Brenda Olsen", (90, 79, 37)),
    ("Colette Roy", (12, 31, 81)),
    ("Darya Bondar", (91, 52, 53)),
    ("Elias Friesen", (63, 16, 35)),
    ("Farah Haddad", (9, 60, 93)),
    ("Grace Santos", (27, 26, 87)),
    ("Hugo Tremblay", (54, 65, 55)),
    ("Irene Novak", (95, 68, 62)),
    ("Jasmin Gill", (96, 74, 58)),
    ("Kendra Bird", (15, 45, 20)),
    ("Leila Mansour", (97, 8, 30)),
    ("Marcus Lee", (95, 22, 47)),
    ("Nora Lindgren", (48, 91, 23)),
    ("Odile Gagnon", (80, 22, 84)),
]

# The Mersenne Twister's own default. Drawn with it, 44 of the 45 costs in Table 3 come out as
# printed, so the later ones are very likely the authors' too.
PAPERS_SEED = 5489

WARD = """\
// The test ward of {nurses} nurses in Sadeghilalimi, Mouhoub and Ben Said, "Evolutionary Techniques for
// the Nurse Scheduling Problem". Its limits and costs are those of the paper's Tables 2 and 3.{drawn}
// docs/methods/sls-and-bnb.md describes the paper's model, and docs/ward-file.md explains every field.
#![enable(implicit_some)]
(
    format: 1,
    name: "Cost ward of {nurses}",
    about: "A paper's test ward, in which the penalty is the week's cost in hundredths. Its staff are made up.",
    period: (first: "2027-03-01", last: "2027-03-07"),

    // The paper says only that the shifts are equally long.
    shifts: [
        (code: "M", name: "Morning", time: ("07:00", "15:00"), paid: "8:00", colour: "#f0e442"),
        (code: "E", name: "Evening", time: ("15:00", "23:00"), paid: "8:00", colour: "#e69f00"),
        (code: "N", name: "Night", time: ("23:00", "07:00"), paid: "8:00", colour: "#0072b2", groups: ["nights"]),
    ],

    nurses: [
{staff}
    ],

    // Constraint 1
    cover: [
        (of: Shift("M"), min: (1, Must), max: ({most}, Must)),
        (of: Shift("E"), min: (1, Must), max: ({most}, Must)),
        (of: Shift("N"), min: (1, Must), max: ({most}, Must)),
    ],

    rules: [
        // Constraints 2 to 4
        (rule: Count(of: Work, most: 5), priority: Must),
        (rule: Patterns(patterns: [(days: [Shift("N"), Shift("M")])], most: 2), priority: Must, label: "At most two mornings straight after a night"),
        (rule: Count(of: Shift("N"), most: 3), priority: Must),

        // Table 3. Low is a weight of 1.
{costs}
    ],
)
"""


def drawn_costs(seed: int) -> list[tuple[int, ...]]:
    """A table of 100 nurses by 3 shifts, filled column by column and cut to hundredths."""
    # The twister's reference seeding. Python's own differs, and would not give Table 3.
    state = [seed % 2**32]
    for index in range(1, 624):
        state.append((1812433253 * (state[-1] ^ state[-1] >> 30) + index) % 2**32)
    twister = random.Random()
    twister.setstate((3, (*state, len(state)), None))
    columns = [[int(100 * twister.random()) for _ in range(100)] for _ in range(3)]
    return list(zip(*columns))


def cost_ward(nurses: int, seed: int) -> str:
    """The ward file for one of Table 2's sizes. Costs past the 15th nurse are drawn with `seed`."""
    if nurses not in MOST_ON_A_SHIFT:
        sizes = ", ".join(map(str, MOST_ON_A_SHIFT))
        raise ValueError(f"The paper has no ward of {nurses} nurses. Choose one of {sizes}.")
    others = [(f"Nurse{number}", costs) for number, costs in enumerate(drawn_costs(seed), 1)]
    staff, rules = [], []
    for name, (morning, evening, night) in (PUBLISHED + others[len(PUBLISHED) :])[:nurses]:
        key = name.split()[0].lower()
        staff.append(f'        (id: "{key}", name: "{name}"),')
        costs = f'Costs(costs: [("M", {morning}), ("E", {evening}), ("N", {night})])'
        rules.append(f'        (rule: {costs}, priority: Low, who: Nurses(["{key}"])),')
    drawn = f"\n// Costs past the 15th nurse are not published. They are drawn with seed {seed}."
    return WARD.format(
        nurses=nurses,
        drawn=drawn if nurses > len(PUBLISHED) else "",
        most=MOST_ON_A_SHIFT[nurses],
        staff="\n".join(staff),
        costs="\n".join(rules),
    )
