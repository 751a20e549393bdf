"""Runs kpc and the open solvers on a model, and keeps each result as it comes."""
import dataclasses
import json
import pathlib
import re
import shutil
import sys

from measure import HERE, KPC, ROOT, once

PEERS = ("CBC", "SCIP", "HiGHS", "CP-SAT")
NUMBER = r"([-+]?[0-9][0-9.]*(?:[eE][-+]?[0-9]+)?)"


@dataclasses.dataclass
class Result:
    seconds: float
    megabytes: float
    proven: bool
    value: float | None
    bound: float | None = None
    engine: str | None = None


@dataclasses.dataclass(frozen=True)
class Model:
    file: pathlib.Path
    instance: str | None = None

    @property
    def name(self):
        return f"{self.file.stem} {self.instance or ''}".strip()

    @property
    def words(self):
        return [self.file, *(["--instance", self.instance] if self.instance else [])]


class Contest:
    """A result that the file of results already has is not measured again."""

    def __init__(self, results):
        self.results = results
        self.known = {}
        if results and results.exists():
            for line in results.read_text().splitlines():
                saved = json.loads(line)
                key = saved.pop("run")
                self.known[key] = Result(**saved)
        once(KPC, "--version")  # The launcher may have to build first.

    def remembered(self, key, measure):
        if key not in self.known:
            self.known[key] = measure()
            if self.results:
                with self.results.open("a") as out:
                    fields = dataclasses.asdict(self.known[key])
                    print(json.dumps({"run": key} | fields), file=out)
        return self.known[key]

    def kpc(self, model, limit, *options, launcher=KPC, turn=1):
        def measure():
            command = [launcher, "solve", *model.words, "--json", *options]
            run = once(*command, "--time-limit", limit)
            answer = json.loads(run.out)
            return Result(
                run.seconds,
                run.megabytes,
                answer["status"] in ("optimal", "infeasible"),
                answer["objective"],
                answer["bound"],
                answer.get("solver"),
            )

        who = " ".join(["kpc" if launcher == KPC else "baseline", *options])
        return self.remembered(f"{who}; {model.name}; {limit} s; {turn}", measure)

    def peer(self, name, model, limit):
        """A peer gets the whole model in a file, whose making is not counted."""

        def measure():
            command, proof, value = invocation(name, model, limit)
            # HiGHS may end with a warning's code at its time limit.
            codes = (0, 1) if name == "HiGHS" else (0,)
            run = once(*command, cap=2 * limit + 10, codes=codes)
            found = re.search(value, run.out, re.M)
            # SCIP prints 1e+20 for "no solution".
            best = float(found[1]) if found and abs(float(found[1])) < 1e19 else None
            if best is None and run.seconds < limit / 2:
                sys.exit(f"{name} failed on {model.name}:\n{run.out}{run.err}")
            proven = bool(re.search(proof, run.out, re.M))
            return Result(run.seconds, run.megabytes, proven, best)

        return self.remembered(f"{name}; {model.name}; {limit} s", measure)


def invocation(name, model, limit):
    """Returns a peer's command, and the patterns for its proof and for its value."""
    if name == "CP-SAT":
        jars = f"{ROOT}/target/checkout/lib/*"
        if not pathlib.Path("OrToolsSolve.class").exists():
            once("javac", "-cp", jars, "-d", ".", HERE / "peers" / "OrToolsSolve.java")
        once(KPC, *model.words, "--objsense", "-o", "peer.mps")
        command = ["java", "-cp", f".:{jars}", "OrToolsSolve", "peer.mps", limit]
        return command, "^OPTIMAL", f"^[A-Z]+ {NUMBER}"
    if not shutil.which(name.lower()):
        sys.exit(f"{name.lower()} is not on the PATH; tools/solvers/install adds it")
    once(KPC, *model.words, "-o", "peer.lp")
    if name == "CBC":
        options = f"timeMode elapsed sec {limit} ratio 0 allow 0 solve"
        command = ["cbc", "peer.lp", *options.split()]
        return command, "^Result - Optimal", f"^Objective value: +{NUMBER}"
    if name == "SCIP":
        script = f"set limits time {limit} read peer.lp optimize quit"
        command = ["scip", "-c", script]
        return command, r"\[optimal solution found\]", f"^Primal Bound +: {NUMBER}"
    pathlib.Path("highs.opt").write_text("mip_rel_gap=0\nmip_abs_gap=0\n")
    command = ["highs", "peer.lp", "--options_file", "highs.opt", "--time_limit", limit]
    return command, "^ +Status +Optimal", f"^ +Primal bound +{NUMBER}"
