"""Calls `wardrota-cli compare`, and lays results out as Markdown."""

import json
import re
import subprocess
import sys
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

PROJECT = Path(__file__).resolve().parents[2]
SAMPLES = PROJECT / "sample_wards"

# One method's entry in the output of `compare --json`.
Result = dict[str, Any]


class Failure(Exception):
    pass


@dataclass(frozen=True)
class Call:
    ward: Path
    solver: str
    flags: str


@dataclass(frozen=True)
class Runner:
    cli: Path
    jobs: int
    folder: Path
    instances: Path | None

    def run(self, calls: Iterable[Call]) -> dict[Call, Result]:
        wanted = list(dict.fromkeys(calls))
        with ThreadPoolExecutor(self.jobs) as pool:
            return dict(zip(wanted, pool.map(self.result, wanted)))

    def write(self, name: str, text: str) -> Path:
        self.folder.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, "utf-8")
        return self.folder / name

    def result(self, call: Call) -> Result:
        title = f"{call.ward.stem} {call.solver} {call.flags}"
        kept = self.folder / (re.sub(r"\W+", "_", title) + ".json")
        if not kept.exists():
            print(title, file=sys.stderr)
            flags = ["--solvers", call.solver, "--threads", "1", "--json", *call.flags.split()]
            command = [str(self.cli), "compare", str(call.ward), *flags]
            done = subprocess.run(command, capture_output=True, text=True, check=False)
            # Exit status 1 only says that a Must is broken, which the tables show.
            if done.returncode not in (0, 1):
                raise Failure(f"{title}: {done.stderr}")
            self.write(kept.name, done.stdout)
        result: Result = json.loads(kept.read_text("utf-8"))["solvers"][0]
        if result["error"]:
            raise Failure(f"{title}: {result['error']}")
        return result


def best(result: Result) -> str:
    """The best penalty, in bold if it is proven optimal."""
    if not result["feasible"]:
        return "broken"
    return f"**{result['best']}**" if result["bound"] == result["best"] else str(result["best"])


def mean(result: Result) -> str:
    return f"{result['mean']:.0f}" if result["feasible"] else "broken"


def beside(ours: str, papers: object) -> str:
    return ours if papers is None else f"{ours} ({papers})"


def markdown(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = ["| " + " | ".join(row) + " |" for row in [header, *rows]]
    lines.insert(1, "|---" * len(header) + "|")
    return "\n".join(lines) + "\n"
