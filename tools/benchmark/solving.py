"""kpc's solver beside CBC, SCIP, HiGHS and CP-SAT, on a fixed sample."""
import csv
import math
import pathlib
import statistics
import sys

import shapes
from contestants import PEERS, Contest, Model
from measure import generate, header, row

PROOFS = {
    "mknapcb1.txt": ("1", "6", "11", "16", "21"),
    "mknapcb4.txt": ("1", "11", "16", "21"),
    "mdmkp_ct1.txt": ("1.1", "1.3", "6.2", "6.5", "11.6"),
}
PROOF_CAP = 30
VALUES = {
    "mkp": {"mknapcb6.txt": ("1", "11", "21"), "mknapcb9.txt": ("1", "11")},
    "mdmkp": {
        "mdmkp_ct5.txt": ("1.3", "6.5"),
        "mdmkp_ct6.txt": ("1.2",),
        "mdmkp_ct9.txt": ("1.3", "11.5"),
    },
    "mmkp": dict.fromkeys(
        ("I07", "I10", "I13", "mmkp_b_07.txt", "mmkp_b_20.txt", "mmkp_c_21.txt"),
        (None,),
    ),
}


def public(options, pattern):
    files = sorted(options.instances.rglob(pattern)) if options.instances else []
    if not files:
        sys.exit(f"this suite needs {pattern} in the folder that --instances names")
    return files


def sample(options, instances):
    return [
        Model(public(options, file)[0], instance)
        for file, its in instances.items()
        for instance in its
    ]


def published(options, table, model):
    """Returns a model's line in a table of known values, or None."""
    with public(options, table)[0].open() as lines:
        for line in csv.DictReader(lines, delimiter="\t"):
            if model.file.as_posix().endswith("/" + line["file"]):
                if line["instance"] == (model.instance or "1"):
                    return line
    return None


def checked(options, model, result):
    """Ends the benchmark if a proof or a bound contradicts a known value. All maximise."""
    listed = published(options, "optima.tsv", model)
    reference = published(options, "reference.tsv", model)
    known = [(listed["value"], listed["status"] == "optimal")] if listed else []
    known += [(reference["optimum"], True)] if reference else []
    for value, optimal in known:
        below = result.bound is not None and result.bound < float(value)
        if below or (optimal and (result.value or 0) > float(value)):
            sys.exit(f"{model.name}: {result} contradicts the known value {value}")
    return result


def timed(result):
    return f"{result.seconds:.2f}" if result.proven else f"> {result.seconds:.1f}"


def number(value):
    return "none" if value is None else f"{round(value, 4):.12g}"


def proofs(options):
    """Only the fastest peer counts, so each gets no longer than the fastest before it."""
    contest = Contest(options.results)
    header("Instance", "Optimum", "kpc, s", *(f"{name}, s" for name in PEERS), "Ratio")
    ratios = []
    for model in sample(options, PROOFS):
        runs = [contest.kpc(model, PROOF_CAP, turn=turn + 1) for turn in range(3)]
        own = checked(options, model, sorted(runs, key=lambda run: run.seconds)[1])
        fastest, peers = PROOF_CAP, []
        for name in PEERS:
            peer = contest.peer(name, model, math.ceil(fastest))
            if peer.proven and own.proven and abs(peer.value - own.value) > 1e-3:
                sys.exit(f"{model.name}: {name} has {peer.value}, kpc {own.value}")
            fastest = min(fastest, peer.seconds) if peer.proven else fastest
            peers.append(peer)
        ratio = fastest / own.seconds if own.proven else 1
        ratios += [ratio] if fastest >= 2 else []
        at_least = "" if any(peer.proven for peer in peers) else "≥ "
        cells = map(timed, [own, *peers])
        row(model.name, number(own.value), *cells, f"{at_least}{ratio:.1f}")
    mean = f"{statistics.geometric_mean(ratios):.1f}" if ratios else "none"
    print(f"\nGeometric mean of the {len(ratios)} where every peer needs 2 s: {mean}")


def proof_table(options, families):
    contest = Contest(options.results)
    header("Instances", "Proven", "Mean, s", "Longest, s", "Peak MB", "Prototype, s")
    for name, models in families.items():
        runs = [checked(options, model, contest.kpc(model, 60)) for model in models]
        lines = [published(options, "reference.tsv", model) for model in models]
        times = [float(line["seconds"]) for line in lines if line]
        row(
            name,
            f"{sum(run.proven for run in runs)} of {len(runs)}",
            f"{statistics.mean(run.seconds for run in runs):.2f}",
            f"{max(run.seconds for run in runs):.2f}",
            f"{max(run.megabytes for run in runs):.0f}",
            f"{statistics.mean(times):.2f}" if len(times) == len(runs) else "-",
        )


def whole_sets(options):
    numbers = [str(number + 1) for number in range(30)]
    names = ("mknapcb2", "mknapcb4")
    proof_table(options, {n: sample(options, {f"{n}.txt": numbers}) for n in names})


def within_a_minute(options):
    variants = [f"{n + 1}.{variant + 1}" for n in range(15) for variant in range(6)]
    families = {"mdmkp_ct1": sample(options, {"mdmkp_ct1.txt": variants})}
    for model in sample(options, {"mknapcb3.txt": ("1", "11", "21")}):
        families[model.name] = [model]
    proof_table(options, families)


def best_values(kind, options):
    contest = Contest(options.results)
    header("Instance", "kpc", *PEERS, "Best known", "kpc's bound", "kpc, s")
    models, wins = sample(options, VALUES[kind]), 0
    for model in models:
        own = checked(options, model, contest.kpc(model, 10))
        values = [contest.peer(name, model, 10).value for name in PEERS]
        rivals = [value - 1e-3 for value in values if value is not None]
        wins += own.value is not None and own.value >= max(rivals, default=own.value)
        known = published(options, "optima.tsv", model)["value"]
        cells = map(number, [own.value, *values])
        row(model.name, *cells, known, number(own.bound), f"{own.seconds:.1f}")
    print(f"\nkpc has at least the best peer's value on {wins} of {len(models)}.")


def jooken(options):
    contest = Contest(options.results)
    header("Instance", "kpc, s", "Peak MB", "COMBO, s")
    own, combo = [], []
    for model in map(Model, public(options, "jooken/*.in")):
        own.append(checked(options, model, contest.kpc(model, 60)))
        combo.append(float(published(options, "reference.tsv", model)["seconds"]))
        row(model.name, timed(own[-1]), f"{own[-1].megabytes:.0f}", combo[-1])
    row(
        f"All; {sum(run.proven for run in own)} of {len(own)} proven",
        f"{sum(run.seconds for run in own):.2f}",
        f"{max(run.megabytes for run in own):.0f}",
        f"{sum(combo):.2f}",
    )


def generated(name, kind, **sizes):
    file = pathlib.Path(f"{name}.kp")
    generate(file, kind, **sizes)
    return Model(file)


def large(options):
    """The limit leaves room for the start and the report within two seconds."""
    contest = Contest(options.results)
    header("Instance", "Value", "Bound", "Gap, %", "Seconds")
    correlated = dict(items=10000, range=10**7, class_="strongly-correlated")
    for name, kind, sizes in (
        ("MKP of 20,000 items and 10 rows", "mkp", dict(items=20000, rows=10)),
        ("Strongly correlated KP of 10,000 items", "kp", correlated),
    ):
        for seed in range(1, options.seeds + 1):
            model = generated(f"{name}, seed {seed}", kind, seed=seed, **sizes)
            run = contest.kpc(model, 1.6)
            gap = f"{100 * (run.bound - run.value) / run.bound:.5f}"
            cells = number(run.value), number(run.bound), gap, f"{run.seconds:.2f}"
            row(model.name, *cells)


def settled(options):
    """What presolve alone settled in another build of kpc, which --baseline names."""
    if not options.baseline:
        print("This suite needs --baseline.")
        return
    contest = Contest(options.results)
    families = {"Pisinger's KPs of 10,000 items": []}
    for file in public(options, "large_scale/knapPI_?_10000_1000_1"):
        families["Pisinger's KPs of 10,000 items"].append(Model(file))
    families["MCKPs of a million items"] = [
        generated(name, "mckp", groups=1000, group_size=1000, class_=name)
        for name in ("uncorrelated", "weakly-correlated", "strongly-correlated")
    ]
    for name in ("gubmkp1", "gubmkp2", "gubmkp3", "gubmkp4"):
        families[name] = [
            generated(f"{name}-{n}", "gubmkp", set=name, instance=n)
            for n in (1, 6, 11, 16, 21, 26)
        ]
    header("Instances", "Proven", "kpc, s", "Baseline, s", "Ratio", "Worst ratio")
    for name, models in families.items():
        proven, own, old = 0, [], []
        for model in models:
            pairs = [
                (
                    contest.kpc(model, 60, turn=turn),
                    contest.kpc(model, 60, launcher=options.baseline, turn=turn),
                )
                for turn in (1, 2, 3)
            ]
            if len({run.value for pair in pairs for run in pair if run.proven}) > 1:
                sys.exit(f"{model.name}: the optima differ: {pairs}")
            proven += all(new.proven for new, _ in pairs)
            own.append(statistics.median(new.seconds for new, _ in pairs))
            old.append(statistics.median(before.seconds for _, before in pairs))
        row(
            name,
            f"{proven} of {len(models)}",
            f"{statistics.mean(own):.2f}",
            f"{statistics.mean(old):.2f}",
            f"{sum(own) / sum(old):.2f}",
            f"{max(new / before for new, before in zip(own, old)):.2f}",
        )


def by_shape(options):
    """The measurements behind auto's choice: seconds to a proof, or the value in 5 s."""
    contest = Contest(options.results)
    solvers = ("auto", "native", "cpsat")
    header("Model", *solvers, "auto's engine")
    for file in shapes.write_all():
        runs = [contest.kpc(Model(file), 5, "--solver", name) for name in solvers]
        if len({run.value for run in runs if run.proven}) > 1:
            sys.exit(f"{file}: the optima differ: {runs}")
        cells = [
            number(run.value) + (f" in {run.seconds:.2f} s" if run.proven else "")
            for run in runs
        ]
        row(file.stem, *cells, runs[0].engine)


SUITES = {
    "solve-proofs": proofs,
    "solve-sets": whole_sets,
    "solve-minute": within_a_minute,
    "solve-best-mkp": lambda options: best_values("mkp", options),
    "solve-best-mdmkp": lambda options: best_values("mdmkp", options),
    "solve-best-mmkp": lambda options: best_values("mmkp", options),
    "solve-jooken": jooken,
    "solve-large": large,
    "solve-settled": settled,
    "solve-shapes": by_shape,
}
