"""What presolve removes from models that it cannot always settle, and what that costs."""
import re
import statistics

from measure import KPC, generate, header, in_turns, row


def removed(run):
    sizes = re.search(r"items (\d+) -> (\d+)", run.err)
    return 100 * (1 - int(sizes[2]) / int(sizes[1])) if sizes else 0


def span(values, digits):
    low, high = (f"{value:.{digits}f}" for value in (min(values), max(values)))
    return low if low == high else f"{low} to {high}"


def public(options, pattern):
    return sorted(options.instances.rglob(pattern)) if options.instances else []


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
