"""Lim, Yong, Ng and Song: Table 3, the eight pairings, and Table 2, the population sizes."""

from .runner import SAMPLES, Call, Result, Runner, beside, best, markdown, mean

GENERATIONS = "--iterations 100"
AUTO = "--runs 30 --time 1"
SIZES = [10, 12, 14, 16, 18, 20, 30, 40]

# The best and the mean fitness, and the runs with no Must broken.
Figures = tuple[int, int, int]

PAIRINGS: dict[str, Figures] = {
    "ea:rank-row": (4040, 4040, 1),
    "ea:rank-block": (4062, 6051, 5),
    "ea:tournament-row": (3033, 4039, 5),
    "ea:tournament-block": (3040, 5049, 12),
    "ea:mx-row": (3038, 4041, 4),
    "ea:mx-block": (2046, 5050, 9),
    "ea:discovery-row": (5039, 5039, 4),
    "ea:discovery-block": (3041, 5050, 10),
}
SWEEP: dict[str, list[Figures]] = {
    "ea:mx-block": [
        (4041, 5051, 4),
        (2046, 4046, 6),
        (4038, 5048, 8),
        (3046, 6048, 11),
        (3063, 5050, 8),
        (3049, 4050, 15),
        (4041, 5051, 7),
        (5043, 6048, 20),
    ],
    "ea:discovery-block": [
        (4040, 5051, 3),
        (3041, 4047, 8),
        (4044, 5045, 6),
        (3044, 6050, 12),
        (3045, 5049, 12),
        (3048, 4050, 15),
        (2062, 6050, 13),
        (4046, 6052, 16),
    ],
}


def tables(runner: Runner) -> dict[str, str]:
    return {"ea-pairings": pairings(runner), "ea-sizes": sizes(runner)}


def call(nurses: int, solver: str, flags: str = f"--runs 30 {GENERATIONS}") -> Call:
    return Call(SAMPLES / f"ea_{nurses}.ron", solver, AUTO if solver == "auto" else flags)


def figures(result: Result, paper: Figures | None) -> list[str]:
    ours = [best(result), mean(result), str(result["feasible"])]
    return [beside(each, paper[at] if paper else None) for at, each in enumerate(ours)]


def pairings(runner: Runner) -> str:
    solvers, wards = [*PAIRINGS, "auto"], [39, 34, 24]
    results = runner.run(call(nurses, solver) for nurses in wards for solver in solvers)
    rows = []
    for nurses in wards:
        paper = PAIRINGS if nurses == 39 else {}
        columns = [figures(results[call(nurses, each)], paper.get(each)) for each in solvers]
        for title, *cells in zip(["best", "mean", "no Must broken"], *columns):
            rows.append([f"{nurses}: {title}", *cells])
    return markdown(["Nurses", *(f"`{each.removeprefix('ea:')}`" for each in solvers)], rows)


def sizes(runner: Runner) -> str:
    def sized(solver: str, size: int) -> Call:
        return call(39, solver, f"--runs 20 {GENERATIONS} --set population={size}")

    results = runner.run([call(39, "auto"), *(sized(each, n) for each in SWEEP for n in SIZES)])
    auto = figures(results[call(39, "auto")], None)
    auto[-1] += " of 30"
    rows = []
    for solver, paper in SWEEP.items():
        columns = [figures(results[sized(solver, n)], told) for n, told in zip(SIZES, paper)]
        for title, *cells in zip(["best", "mean", "no Must broken"], *columns, auto):
            rows.append([f"`{solver.removeprefix('ea:')}`: {title}", *cells])
    return markdown(["Population", *map(str, SIZES), "`auto`"], rows)
