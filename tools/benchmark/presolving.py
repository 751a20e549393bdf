"""What presolve removes, what that saves, and what it costs."""
import json
import re
import statistics
import sys

from measure import KPC, generate, header, in_turns, once, row

CLASSES = ("uncorrelated", "weakly-correlated", "strongly-correlated", "subset-sum")


def removed(run):
    sizes = re.search(r"items (\d+) -> (\d+)", run.err)
    return 100 * (1 - int(sizes[2]) / int(sizes[1])) if sizes else 0


def solved(cap, runs, *options):
    """Solves model.kp, and returns the median run and the optimum, or None at the cap."""
    command = [KPC, "solve", "model.kp", "--json", "--time-limit", cap, *options]
    taken = [once(*command)]
    # Only short runs are noisy enough to be worth repeating.
    while len(taken) < runs and taken[0].seconds < 2:
        taken.append(once(*command))
    run = sorted(taken, key=lambda each: each.seconds)[len(taken) // 2]
    answer = json.loads(run.out)
    run.capped = answer["status"] != "optimal"
    return run, None if run.capped else answer["objective"]


def cbc_alone(cap):
    """CBC gets the unreduced LP file, whose making is not counted."""
    once(KPC, "model.kp", "-o", "model.lp")
    run = once("cbc", "model.lp", "ratio", 0, "allow", 0, "solve", cap=cap)
    proven = re.search(r"Result - Optimal.*?Objective value: +(\S+)", run.out, re.S)
    if not proven and not run.capped:
        sys.exit(f"CBC failed:\n{run.out}")
    return run, float(proven[1]) if proven else None


def span(values, digits):
    low, high = (f"{value:.{digits}f}" for value in (min(values), max(values)))
    return low if low == high else f"{low} to {high}"


def times(runs):
    capped = sum(run.capped for run in runs)
    note = f" ({capped} of {len(runs)} capped)" if capped else ""
    return span([run.seconds for run in runs], 2) + note


def race_header():
    header(
        "Instances",
        "Removed, %",
        "`kpc solve`, s",
        "Peak MB",
        "with CBC, s",
        "CBC alone, s",
        "Ratio",
        "Of the sums",
        "Aim met",
    )


def race(name, kind, instances, cap, runs, aim):
    """Prints a line for some instances; without an aim, CBC alone gets only the first."""
    embedded, with_cbc, alone = [], [], []
    for options in instances:
        generate("model.kp", kind, **options)
        answers = [solved(cap, runs), solved(cap, 1, "--solver", "cbc")]
        if aim or not alone:
            answers.append(cbc_alone(cap))
        for its, (run, _) in zip((embedded, with_cbc, alone), answers):
            its.append(run)
        optima = {value for _, value in answers if value is not None}
        if len(optima) > 1:
            sys.exit(f"{name} {options}: the optima differ: {optima}")
    pairs = [pair for pair in zip(alone, embedded) if not pair[1].capped]
    ratios = [cbc.seconds / kpc.seconds for cbc, kpc in pairs]
    at_least = "≥ " if any(cbc.capped for cbc, _ in pairs) else ""
    row(
        name,
        span([removed(run) for run in embedded], 1),
        times(embedded),
        f"{max(run.megabytes for run in embedded):.0f}",
        times(with_cbc),
        times(alone),
        at_least + span(ratios, 1) if ratios else "-",
        f"{at_least}{ratio_of_sums(pairs):.0f}" if pairs else "-",
        f"{sum(ratio >= aim for ratio in ratios)} of {len(alone)}" if aim else "-",
    )


def ratio_of_sums(pairs):
    return sum(cbc.seconds for cbc, _ in pairs) / sum(kpc.seconds for _, kpc in pairs)


def mckp(options):
    race_header()
    for name in CLASSES:
        # Only a long cap can show a ratio of 100, which is the aim for the first two.
        cap, aim = (
            (options.cap, 100) if name in CLASSES[:2] else (options.cap // 4, None)
        )
        for groups, most in ((1000, 1000), (2000, 10000)):
            sizes = dict(groups=groups, group_size=1000, class_=name, range=most)
            instances = [sizes | dict(seed=seed + 1) for seed in range(options.seeds)]
            race(
                f"{name}, {groups} groups, range {most}",
                "mckp",
                instances,
                cap,
                options.runs,
                aim,
            )
    sizes = dict(groups=1000, group_size=1000, rows=1)
    instances = [sizes | dict(seed=seed + 1) for seed in range(options.seeds)]
    name = "weakly-correlated (Han et al.), 1000 groups, range 1000"
    race(name, "mmkp", instances, options.cap, options.runs, 100)


def gubmkp(options):
    race_header()
    for name in ("gubmkp1", "gubmkp2", "gubmkp3", "gubmkp4"):
        # All of them, since a few are much harder than the rest.
        instances = [dict(set=name, instance=number + 1) for number in range(30)]
        race(name, "gubmkp", instances, options.cap // 5, options.runs, 3)


def public(options, pattern):
    return sorted(options.instances.rglob(pattern)) if options.instances else []


def plain(options):
    header("File", "Removed, %", "`kpc solve`, s")
    for file in public(options, "knapPI_?_10000_1000_1"):
        if not file.parent.name.endswith("optimum"):
            run = once(KPC, "solve", file, "--time-limit", options.cap)
            row(file.name, f"{removed(run):.1f}", times([run]))


def cost(options):
    families = {
        "`mknapcb*`": [
            [file, "--instance", 1] for file in public(options, "mknapcb*.txt")
        ],
        "`mdmkp_ct*`": [
            [file, "--instance", "1.3"] for file in public(options, "mdmkp_ct*.txt")
        ],
    }
    for name, kind, sizes in (
        ("subset-sum", "mckp", dict(groups=1000, group_size=1000, range=10000)),
        (
            "strongly-correlated",
            "mckp",
            dict(groups=1000, group_size=1000, range=10000),
        ),
        ("subset-sum", "mmkp", dict(groups=1000, group_size=1000)),
        ("subset-sum", "kp", dict(items=1000000, range=10000)),
        ("subset-sum", "mkp", dict(items=100000, rows=10)),
        ("weakly-correlated", "mkp", dict(items=100000, rows=10)),
    ):
        generate(f"{name}-{kind}.kp", kind, class_=name, **sizes)
        items = sizes.get("items") or sizes["groups"] * sizes["group_size"]
        families[f"{name} {kind}, {items:,} items"] = [[f"{name}-{kind}.kp"]]
    header("Models", "Removed, %", "Compile, s", "Time with `--presolve`, ratio")
    for name, models in families.items():
        pairs = []
        for model in models:
            whole = [KPC, *model, "-o", "out.lp"]
            commands = dict(whole=whole, reduced=[*whole, "--presolve"])
            pairs.append(list(in_turns(commands, options.runs).values()))
        if pairs:
            row(
                name,
                span([removed(reduced) for _, reduced in pairs], 0),
                f"{statistics.median(whole.seconds for whole, _ in pairs):.2f}",
                span([reduced.seconds / whole.seconds for whole, reduced in pairs], 2),
            )
