#!/usr/bin/python3
"""Times kpc beside its peers, as whole processes, and prints Markdown tables.

Needs Debian's time, glpk-utils, coinor-cbc and python3-pulp. docs/performance.md
has the method and the figures.
"""
import argparse
import os
import pathlib
import sys
import tempfile

sys.dont_write_bytecode = True


def main():
    import compiling
    import presolving

    suites = {
        "compile": compiling.against_peers,
        "scale": compiling.scale,
        "start": compiling.start,
        "read": compiling.reading,
        "mckp": presolving.mckp,
        "gubmkp": presolving.gubmkp,
        "kp": presolving.plain,
        "cost": presolving.cost,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "suites", nargs="*", help=f"of {', '.join(suites)}; default: all"
    )
    parser.add_argument(
        "--runs", type=int, default=5, help="runs of each quick command"
    )
    parser.add_argument("--seeds", type=int, default=3, help="instances of each class")
    parser.add_argument("--cap", type=int, default=100, help="seconds for a solve")
    parser.add_argument(
        "--instances",
        type=lambda text: pathlib.Path(text).resolve(),
        help="a folder of the public benchmark files, for the suites kp and cost",
    )
    options = parser.parse_args()
    for name in set(options.suites) - set(suites):
        parser.error(f"there is no suite {name}")
    for name in options.suites or suites:
        with tempfile.TemporaryDirectory(prefix="kpc-benchmark-") as folder:
            os.chdir(folder)
            print(f"\n## {name}\n", flush=True)
            suites[name](options)


if __name__ == "__main__":
    main()
