"""Sadeghilalimi, Mouhoub and Ben Said: Table 4, on wards of 5 to 80 nurses."""

from pathlib import Path

from .cost_ward import PAPERS_SEED, cost_ward
from .runner import SAMPLES, Call, Result, Runner, beside, best, markdown

SIZES = [5, 10, 15, 20, 30, 50, 60, 80]
SEARCH = "--runs 5 --time 0.3"
EXACT = "--runs 1 --time 10"

# The paper's best solutions, in hundredths.
PAPER: dict[str, list[int | None]] = {
    "ga": [887, 1695, 2292, 3474, 4995, 8884, 11438, 15606],
    "ga:swap": [901, 1706, 2458, 3519, 5120, 8912, 11499, 15689],
    "ga:scramble": [945, 1720, 2523, 3520, 5470, 8965, 11558, 15769],
    "ga:invert": [951, 1725, 2564, 3543, 5497, 9015, 11611, 15867],
    "woa": [1022, 2129, 3339, 4083, 6993, 10625, 12475, 17766],
    "woa:reset": [1082, 2172, 3056, 4309, 6504, 10504, 12919, 17018],
    "woa:swap": [1029, 2281, 3248, 4185, 6528, 10326, 12709, 17555],
    "woa:scramble": [978, 1956, 2951, 4068, 6338, 10201, 12340, 16948],
    "woa:invert": [1045, 2219, 3301, 4121, 6349, 10378, 12766, 17349],
    "sls": [1157, 2410, 3299, 4728, 7232, 10949, 14292, 18989],
    "sls:dfs": [1486, 2868, 3891, 4362, 7608, 11921, 14834, 18996],
    "sls:dfs-gac": [1234, 2581, 3228, 4933, 6798, 10996, 14086, 18554],
    "bnb:nc": [968, 1886, 2555, 3858, 5234, 8935, None, None],
    "bnb": [968, 1886, 2555, 3858, 5234, 8935, None, None],
}
PAPER_SECONDS: dict[str, list[int | None]] = {
    "bnb:nc": [1894, 14415, 22689, 28137, 34259, 41459, None, None],
    "bnb": [534, 11400, 16211, 23418, 29768, 37108, None, None],
}
PROVERS = ["bnb:nc", "bnb", "ip", "auto"]
GROUPS = {
    "cost-ga": ["ga", "ga:swap", "ga:scramble", "ga:invert"],
    "cost-woa": ["woa", "woa:reset", "woa:swap", "woa:scramble", "woa:invert"],
    "cost-rows": ["sls", "sls:dfs", "sls:dfs-gac", "bnb:nc", "bnb"],
}


def tables(runner: Runner) -> dict[str, str]:
    wards = {nurses: ward(runner, nurses) for nurses in SIZES}

    def call(nurses: int, solver: str) -> Call:
        return Call(wards[nurses], solver, EXACT if solver in PROVERS else SEARCH)

    results = runner.run(call(nurses, solver) for nurses in SIZES for solver in [*PAPER, *PROVERS])

    def table(solvers: list[str], paper: dict[str, list[int | None]], is_time: bool) -> str:
        def cell(at: int, solver: str) -> str:
            result = results[call(SIZES[at], solver)]
            ours = proof_time(result) if is_time else best(result)
            return beside(ours, paper[solver][at] if solver in paper else None)

        rows = [[str(n), *(cell(at, solver) for solver in solvers)] for at, n in enumerate(SIZES)]
        return markdown(["Nurses", *(f"`{solver}`" for solver in solvers)], rows)

    costs = {name: table([*solvers, "auto"], PAPER, False) for name, solvers in GROUPS.items()}
    return costs | {"cost-proofs": table(PROVERS, PAPER_SECONDS, True)}


def ward(runner: Runner, nurses: int) -> Path:
    name = f"cost_{nurses}.ron"
    if (SAMPLES / name).exists():
        return SAMPLES / name
    return runner.write(name, cost_ward(nurses, PAPERS_SEED))


def proof_time(result: Result) -> str:
    run = result["runs"][0]
    return f"{run['seconds']:.3f}" if run["status"] == "optimal" else "no proof"
