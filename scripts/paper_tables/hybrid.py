"""Rahimian, Akartunalı and Levine: Tables 2 and 3, on their nine instances."""

from pathlib import Path

from .runner import Call, Failure, Runner, beside, best, markdown

FLAGS = "--runs 1 --time 60"
SOLVERS = ["hybrid", "hybrid:no-symmetry", "hybrid:no-balancer", "ip", "cp", "auto"]

# The paper's penalties and bounds, in the order of SOLVERS. None where it gives no figure.
Figures = list[int | str | None]

PENALTIES: dict[str, Figures] = {
    "GPost": [5, 8, 5, 9, 11],
    "GPost-B": [5, None, None, 7, 8],
    "ORTEC01": [380, 530, 680, 1970, "none"],
    "ORTEC02": [370, 570, 340, 15415, 830],
    "Valouxis-1": [20, 20, 20, 1090, 180],
    "SINTEF": [0, None, None, 8, 0],
    "Millar-2Shift-DATA1": [0, None, None, 0, 0],
    "WHPP": [5, 5, 5, 24061, 67050],
    "LLR": [301, None, None, 301, 301],
}
BOUNDS: dict[str, Figures] = {
    "GPost": [5, 5, 5, 5, None],
    "GPost-B": [0, None, None, 0, None],
    "ORTEC01": [158, 140, 140, 140, None],
    "ORTEC02": [150, 140, 140, 140, None],
    "Valouxis-1": [10, 10, 0, 0, None],
    "SINTEF": [0, None, None, 0, None],
    "Millar-2Shift-DATA1": [0, None, None, 0, None],
    "WHPP": [0, 0, 0, 0, None],
    "LLR": [301, None, None, 301, None],
}


def find(folder: Path | None) -> dict[str, Path]:
    found = {path.stem: path for path in folder.rglob("*.ros")} if folder else {}
    if missing := [name for name in PENALTIES if name not in found]:
        raise Failure(f"{folder} has no {missing[0]}.ros. docs/benchmarks.md says where to get it.")
    return {name: found[name] for name in PENALTIES}


def tables(runner: Runner) -> dict[str, str]:
    paths = find(runner.instances)
    results = runner.run(Call(path, solver, FLAGS) for solver in SOLVERS for path in paths.values())
    penalties, bounds = [], []
    for name, path in paths.items():
        ours = [results[Call(path, solver, FLAGS)] for solver in SOLVERS]
        penalties.append([name, *map(beside, map(best, ours), [*PENALTIES[name], None])])
        floors = (str(result["bound"] or 0) for result in ours)
        bounds.append([name, *map(beside, floors, [*BOUNDS[name], None])])
    header = ["Instance", *(f"`{solver.removeprefix('hybrid:')}`" for solver in SOLVERS)]
    return {"hybrid": markdown(header, penalties), "hybrid-bounds": markdown(header, bounds)}
