#!/usr/bin/python3
"""The part of the `highs` command line that kpc uses, on the real HiGHS library."""
import argparse
import ctypes
import pathlib
import signal
import sys

parser = argparse.ArgumentParser()
parser.add_argument("model", nargs="?")
parser.add_argument("--options_file")
parser.add_argument("--solution_file")
parser.add_argument("--time_limit")
parser.add_argument("--version", action="store_true")
arguments = parser.parse_args()

signal.signal(signal.SIGINT, signal.SIG_DFL)
libraries = pathlib.Path(__file__).resolve().parent / "solver-libraries"
highs = ctypes.CDLL(str(libraries / "libhighs.so.1"))
highs.Highs_create.restype = ctypes.c_void_p
highs.Highs_version.restype = ctypes.c_char_p

if arguments.version:
    print("HiGHS version", highs.Highs_version().decode())
    sys.exit()

options = {}
if arguments.options_file:
    lines = pathlib.Path(arguments.options_file).read_text().split()
    options.update(line.split("=") for line in lines)
if arguments.time_limit:
    options["time_limit"] = arguments.time_limit

solver = ctypes.c_void_p(highs.Highs_create())
for name, value in options.items():
    if highs.Highs_setStringOptionValue(solver, name.encode(), value.encode()) < 0:
        sys.exit(f"bad option {name}")
if highs.Highs_readModel(solver, arguments.model.encode()) < 0:
    sys.exit("cannot read the model")
highs.Highs_run(solver)
if arguments.solution_file:
    highs.Highs_writeSolution(solver, arguments.solution_file.encode())
