"""Runs whole processes in the working folder, for their time and peak memory."""
import dataclasses
import os
import pathlib
import signal
import statistics
import subprocess
import sys
import time

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parent.parent
KPC = os.environ.get("KPC", ROOT / "tools" / "kpc")


@dataclasses.dataclass
class Run:
    seconds: float
    megabytes: float = 0
    capped: bool = False
    out: str = ""
    err: str = ""


def once(*command, cap=None, codes=(0, 4)):
    """Runs a command, which must end with one of some codes unless it is killed at the cap."""
    for old in pathlib.Path().glob("out.*"):
        old.unlink()
    words = ["/usr/bin/time", "-f", "%M", "-o", "peak", *map(str, command)]
    pipe = subprocess.PIPE
    started = time.perf_counter()
    with subprocess.Popen(
        words,
        stdin=subprocess.DEVNULL,
        stdout=pipe,
        stderr=pipe,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            out, err = process.communicate(timeout=cap)
        except subprocess.TimeoutExpired:
            return Run(cap, capped=True)
        finally:
            seconds = time.perf_counter() - started
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
    if process.returncode not in codes:
        sys.exit(f"{command} failed:\n{out}{err}")
    kilobytes = int(pathlib.Path("peak").read_text().split()[-1])
    return Run(seconds, kilobytes * 1024 / 1e6, process.returncode == 4, out, err)


def in_turns(commands, runs):
    """Returns each command's median time and peak memory. Turns spread drift evenly."""
    taken = {name: [] for name in commands}
    for _ in range(runs):
        for name, command in commands.items():
            taken[name].append(once(*command))
    return {
        name: Run(
            statistics.median(run.seconds for run in its),
            max(run.megabytes for run in its),
            err=its[0].err,
        )
        for name, its in taken.items()
    }


def generate(file, kind, **options):
    flags = [
        f"--{name.strip('_').replace('_', '-')}={value}"
        for name, value in options.items()
    ]
    once(KPC, "generate", kind, *flags, "-o", file)


def header(*cells):
    row(*cells)
    row(*["---"] * len(cells))


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
