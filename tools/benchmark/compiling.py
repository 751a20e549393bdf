"""How fast kpc reads and writes."""
import pathlib
import re
import sys

from measure import HERE, KPC, ROOT, generate, header, in_turns, once, row

# kpc's launcher leaves the class archive at its address, so a fair floor does too.
IN_PLACE = "-XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"
SIZE = 1000


def mckp(file, groups):
    generate(
        file, "mckp", groups=groups, group_size=SIZE, class_="uncorrelated", range=10000
    )


def numbers(file):
    """Returns the profits, weights and capacity of a generated mckp, as text."""
    _, profits, rest = pathlib.Path(file).read_text().replace("|", " ").split(":")
    weights, capacity = rest.split("<=")
    return profits.split()[:-1], weights.split(), capacity.split()[0]


def peers(groups):
    """Writes one model for kpc and for each peer, and returns their commands."""
    mckp("model.kp", groups)
    profits, weights, capacity = numbers("model.kp")
    pathlib.Path("model.txt").write_text(
        f"{groups} {SIZE} {capacity}\n{' '.join(profits)}\n{' '.join(weights)}\n"
    )
    with open("model.dat", "w") as data:
        print(
            f"param n := {groups}; param l := {SIZE}; param c := {capacity};", file=data
        )
        for name, column in (("p", profits), ("w", weights)):
            print(f"param {name} :", *range(1, SIZE + 1), ":=", file=data)
            for group in range(groups):
                print(group + 1, *column[group * SIZE : (group + 1) * SIZE], file=data)
            print(";", file=data)
        print("end;", file=data)
    jars = f"{ROOT}/target/checkout/lib/*"
    once("javac", "-cp", jars, "-d", ".", HERE / "peers" / "OrToolsExport.java")
    return {
        "kpc, LP": [KPC, "model.kp", "-o", "out.lp"],
        "kpc, LP, `--to gubmkp`": [KPC, "model.kp", "--to", "gubmkp", "-o", "out.lp"],
        "kpc, MPS": [KPC, "model.kp", "-o", "out.mps"],
        "GLPK": ["glpsol", "-m", HERE / "peers" / "mckp.mod", "-d", "model.dat"]
        + ["--check", "--wlp", "out.lp"],
        "OR-Tools": [
            "java",
            "-cp",
            f".:{jars}",
            "OrToolsExport",
            "model.txt",
            "out.lp",
        ],
        "PuLP": [
            sys.executable,
            HERE / "peers" / "pulp_export.py",
            "model.txt",
            "out.lp",
        ],
    }


def against_peers(options):
    optima = set()
    for command in peers(3).values():
        once(*command)
        file = next(pathlib.Path().glob("out.*"))
        log = once("cbc", file.rename("small" + file.suffix), "solve").out
        optima.add(abs(float(re.search(r"Objective value: +(\S+)", log)[1])))
    if len(optima) != 1:
        sys.exit(f"the programs do not write the same model: optima {optima}")

    commands = peers(2000)
    slow = {name: commands.pop(name) for name in ("OR-Tools", "PuLP")}
    runs = in_turns(commands, options.runs) | in_turns(slow, 1)
    header("Program", "Seconds", "Peak MB", "Times as fast as GLPK")
    for name, run in runs.items():
        ratio = runs["GLPK"].seconds / run.seconds
        row(name, f"{run.seconds:.2f}", f"{run.megabytes:.0f}", f"{ratio:.1f}")


def relative(commands, runs):
    """Prints each command's figures as multiples of the first's."""
    results = in_turns(commands, runs)
    first = next(iter(results.values()))
    header("Case", "Seconds", "Peak MB", "Time ratio", "Memory ratio")
    for name, run in results.items():
        row(
            name,
            f"{run.seconds:.3f}",
            f"{run.megabytes:.0f}",
            f"{run.seconds / first.seconds:.2f}",
            f"{run.megabytes / first.megabytes:.2f}",
        )
    print()


def floor(options):
    """No compiler on the JVM can beat its start plus a plain copy of the output."""
    mckp("model.kp", 2000)
    once(KPC, "model.kp", "-o", "model.lp")
    once("javac", "-d", ".", HERE / "peers" / "Hello.java")
    copy = "-cp . Hello && cat model.lp > out.lp"
    commands = {
        "The floor": ["sh", "-c", f"java {IN_PLACE} {copy}"],
        "The floor at Java's defaults": ["sh", "-c", f"java {copy}"],
        "kpc": [KPC, "model.kp", "-o", "out.lp"],
    }
    if options.baseline:
        commands["The baseline"] = [options.baseline, "model.kp", "-o", "out.lp"]
    relative(commands, 4 * options.runs)


def scale(options):
    mckp("2.kp", 2000)
    mckp("20.kp", 20000)
    commands = {f"{n} million items": [KPC, f"{n}.kp", "-o", "out.lp"] for n in (2, 20)}
    relative(commands, options.runs)


def start(options):
    once("javac", "-d", ".", HERE / "peers" / "Hello.java")
    example = [KPC, ROOT / "examples/paper/gubmkp.kp", "--to", "mmkp", "--emit", "lp"]
    once(*example)
    commands = {
        "Hello world": ["java", *IN_PLACE.split(), "-cp", ".", "Hello"],
        "8 items, `--to mmkp --emit lp`": example,
        "the same with `--names index`": [*example, "--names", "index"],
    }
    if options.baseline:
        commands["The baseline, 8 items"] = [options.baseline, *example[1:]]
    relative(commands, 10 * options.runs)


def reading(options):
    mckp("vectors.kp", 2000)
    profits, weights, capacity = numbers("vectors.kp")
    rules = f"maximize profit; weight <= {capacity}; choose exactly one"
    lines = "group profit weight\n" + "".join(
        f"g{item // SIZE + 1} {profit} {weight}\n"
        for item, (profit, weight) in enumerate(zip(profits, weights))
    )
    pathlib.Path("table.kp").write_text(f"table\n{lines}end\n{rules}\n")
    pathlib.Path("table.csv").write_text(lines.replace(" ", ","))
    commands = {
        "Vectors": [KPC, "vectors.kp", "-o", "out.lp"],
        "Inline table": [KPC, "table.kp", "-o", "out.lp"],
        "CSV": [KPC, "table.csv", "-e", rules, "-o", "out.lp"],
    }
    relative(commands, options.runs)

    once(KPC, "vectors.kp", "-o", "model.lp")
    size = pathlib.Path("model.lp").stat().st_size // 10**6
    commands = {
        f"`kpc check`, LP of {size} MB": [KPC, "check", "model.lp"],
        "`glpsol --lp --check`": ["glpsol", "--lp", "model.lp", "--check"],
    }
    relative(commands, options.runs)
