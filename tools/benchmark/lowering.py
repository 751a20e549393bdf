"""How fast kpc compiles models that need lowering."""
import pathlib
import random
import re
import sys

from compiling import relative
from measure import HERE, KPC, header, in_turns, once, row

STATEMENTS = (
    "let gain = revenue - cost; maximize gain;"
    " cost <= 5000 where kind = large; count <= 4 per team"
)
SPARSELY = ["--zeros", "omit", "-o", "out.lp"]


def table(file, lines, teams):
    """Writes a CSV file, and returns the items of each team."""
    draw = random.Random(1).randrange
    members = [[] for _ in range(teams)]
    with open(file, "w") as out:
        print("item,team,kind,revenue,cost", file=out)
        for item in range(lines):
            team = draw(teams)
            members[team].append(f"i{item}")
            kind = ("small", "medium", "large")[draw(3)]
            print(f"i{item},t{team},{kind},{draw(1, 2000)},{draw(1, 1000)}", file=out)
    return members


def peers(lines, teams):
    """GLPK is also told each team's items, which spares it items times teams."""
    members = table("items.csv", lines, teams)
    with open("teams.dat", "w") as data:
        print("set TEAMS :=", *(f"t{team}" for team in range(teams)), ";", file=data)
        for team, items in enumerate(members):
            print(f"set MEMBERS[t{team}] :=", *items, ";", file=data)
        print("end;", file=data)
    return {
        "kpc": [KPC, "items.csv", "-e", STATEMENTS, *SPARSELY],
        "GLPK": ["glpsol", "-m", HERE / "peers" / "teams.mod", "-d", "teams.dat"]
        + ["--check", "--wlp", "out.lp"],
    }


def against_mathprog(options):
    optima = set()
    for command in peers(300, 10).values():
        once(*command)
        pathlib.Path("out.lp").rename("small.lp")
        log = once("cbc", "small.lp", "solve").out
        optima.add(abs(float(re.search(r"Objective value: +(\S+)", log)[1])))
    if len(optima) != 1:
        sys.exit(f"the programs do not write the same model: optima {optima}")

    runs = in_turns(peers(1_000_000, 1000), options.runs)
    header("Program", "Seconds", "Peak MB", "Times as fast as GLPK")
    for name, run in runs.items():
        ratio = runs["GLPK"].seconds / run.seconds
        row(name, f"{run.seconds:.2f}", f"{run.megabytes:.0f}", f"{ratio:.1f}")


def exclusions(file, items, pairs):
    draw = random.Random(2)
    with open(file, "w") as out:
        print("table\nitem value", file=out)
        for item in range(items):
            print(f"i{item} {draw.randrange(1, 1000)}", file=out)
        print("end\nmaximize value", file=out)
        for _ in range(pairs):
            print("i{} excludes i{}".format(*draw.sample(range(items), 2)), file=out)
    return [KPC, file, *SPARSELY]


def growth(options):
    """Time and memory should follow the non-zeros, and not items times rows."""
    commands = {}
    for teams in (10, 1000, 100_000):
        table(f"{teams}.csv", 1_000_000, teams)
        name = f"1,000,000 lines, {teams:,} categories"
        commands[name] = [KPC, f"{teams}.csv", "-e", STATEMENTS, *SPARSELY]
    relative(commands, options.runs)

    commands = {
        f"{items:,} items, {pairs:,} pairs": exclusions(
            f"{items}-{pairs}.kp", items, pairs
        )
        for items, pairs in ((20_000, 10_000), (20_000, 100_000), (200_000, 100_000))
    }
    relative(commands, options.runs)
