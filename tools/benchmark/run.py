#!/usr/bin/python3
"""Times kpc beside its peers, as whole processes, and prints Markdown tables.

Needs Debian's time, glpk-utils, coinor-cbc and python3-pulp, and for the solving
suites highs and scip on the PATH. docs/performance.md has the method and the figures.
"""
import argparse
import os
import pathlib
import sys
import tempfile

sys.dont_write_bytecode = True


def path(text):
    return pathlib.Path(text).resolve()


def main():
    import compiling
    import lowering
    import presolving
    import solving

    suites = {
        "compile": compiling.against_peers,
        "floor": compiling.floor,
        "language": lowering.against_mathprog,
        "sparse": lowering.growth,
        "scale": compiling.scale,
        "start": compiling.start,
        "read": compiling.reading,
        "presolve": presolving.cost,
    } | solving.SUITES
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "suites",
        nargs="*",
        help=f"of {', '.join(suites)}; solve is all that begin so; default: all",
    )
    parser.add_argument(
        "--runs", type=int, default=5, help="runs of each quick command"
    )
    parser.add_argument("--seeds", type=int, default=3, help="instances of each class")
    parser.add_argument(
        "--instances",
        type=path,
        help="a folder with the public benchmark files, for presolve and most of solve",
    )
    parser.add_argument(
        "--results",
        type=path,
        help="a file that keeps each run of the solving suites, so that they can resume",
    )
    parser.add_argument(
        "--baseline",
        type=path,
        help="another build's launcher, for floor, start and solve-settled",
    )
    options = parser.parse_args()
    names = []
    for name in options.suites or suites:
        if name != "solve" and name not in suites:
            parser.error(f"there is no suite {name}")
        names += solving.SUITES if name == "solve" else [name]
    for name in names:
        with tempfile.TemporaryDirectory(prefix="kpc-benchmark-") as folder:
            os.chdir(folder)
            print(f"\n## {name}\n", flush=True)
            suites[name](options)


if __name__ == "__main__":
    main()
