#!/usr/bin/python3
"""The `scip` command, which the real SCIP library exports as one function."""
import ctypes
import pathlib
import sys

libraries = pathlib.Path(__file__).resolve().parent / "solver-libraries"
scip = ctypes.CDLL(str(next(libraries.glob("libscip.so.*"))))
words = [word.encode() for word in sys.argv]
okay = scip.SCIPrunShell(len(words), (ctypes.c_char_p * len(words))(*words), None)
sys.exit(0 if okay == 1 else 1)
