"""Jan, Yamamoto and Ohuchi: Table 6, the effect of the number of generations."""

from .runner import SAMPLES, Call, Result, Runner, beside, markdown

NURSES = 15
RUNS = "--runs 3"
AUTO = f"{RUNS} --time 10"
ANTS = f"{RUNS} --iterations 200000"
SOLVERS = ["cga:plain", "cga:mutation", "cga", "ants", "auto"]

# The paper's best mean fitness on its ward with days off, by generations.
PAPER: dict[int, dict[str, float]] = {
    10_000: {"cga:plain": -41.73, "cga:mutation": -43.4, "cga": -32.27},
    100_000: {"cga:plain": -32.4, "cga:mutation": -43.4, "cga": -13.47, "ants": -17.71},
}
WARDS = {"cga_15x30_days_off.ron": "Days off", "cga_15x30.ron": "No days off"}


def tables(runner: Runner) -> dict[str, str]:
    results = runner.run(call(ward, n, solver) for ward in WARDS for n in PAPER for solver in SOLVERS)
    rows = []
    for ward, title in WARDS.items():
        for generations, figures in PAPER.items():
            paper = figures if title == "Days off" else {}
            cells = [
                beside(fitness(results[call(ward, generations, solver)]), paper.get(solver))
                for solver in SOLVERS
            ]
            rows.append([title, f"{generations:,}", *cells])
    return {"cga": markdown(["Ward", "Generations", *(f"`{each}`" for each in SOLVERS)], rows)}


def call(ward: str, generations: int, solver: str) -> Call:
    flags = {"auto": AUTO, "ants": ANTS}.get(solver, f"{RUNS} --iterations {generations}")
    return Call(SAMPLES / ward, solver, flags)


def fitness(result: Result) -> str:
    """These wards charge nothing but the nurses' rows, so the mean is the penalty shared out."""
    if not result["feasible"]:
        return "broken"
    text = f"{-result['best'] / NURSES:.2f}"
    return f"**{text}**" if result["bound"] == result["best"] else text
