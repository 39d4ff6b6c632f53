"""Times the launcher beside a Python process that saves one matplotlib line as SVG. src/bench/run calls it."""

import os
import statistics
import subprocess
import sys
import time
from pathlib import Path

import matplotlib

LINE = """
import sys
import matplotlib
matplotlib.use("svg")
import matplotlib.pyplot as plt
plt.plot([0, 1], [0, 1])
plt.savefig(sys.argv[1])
"""


def run(*command):
    """Seconds on the clock, seconds of CPU, and the peak of resident memory in MB."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, used = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"failed: {command}")
    unit = 1 if sys.platform == "darwin" else 1024
    return time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss * unit / 1e6


def main(launcher, problem, work):
    many = work / "many"
    many.mkdir()
    for i in range(1000, 2000):
        (many / f"{i}.yaml").write_text(problem.read_text().replace("at: 4.5", f"at: {i % 5 + 1}.{i}"))
    line = (sys.executable, "-c", LINE, work / "line.svg")
    sheet = (launcher, "draw", problem, "-o", work / "one")

    # Both fill their caches first. Then they take turns, so that a busy spell slows both.
    run(*line)
    first = run(*sheet)
    lines, sheets, batches = [], [], []
    for batch in range(3):
        for _ in range(5):
            lines.append(run(*line))
            sheets.append(run(*sheet))
        batches.append(run(launcher, "draw", many, "-o", work / f"out{batch}"))

    base = statistics.median(one[0] for one in lines)
    print(f"Python {sys.version.split()[0]}, matplotlib {matplotlib.__version__}, {os.cpu_count()} cores; medians")
    print(f"{'':16}{'clock':>8}{'CPU':>9}{'memory':>9}{'ratio':>7}  aim")
    for name, runs, aim in (
        ("matplotlib", lines, ""),
        ("one sheet", sheets, "0.45"),
        ("1,000 sheets", batches, "6, within 256 MB"),
        ("the first run", [first], ""),
    ):
        clock, cpu, memory = zip(*runs)
        clock, cpu = statistics.median(clock), statistics.median(cpu)
        print(f"{name:16}{clock:6.2f} s{cpu:7.2f} s{max(memory):6.0f} MB{clock / base:7.2f}  {aim}")


main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
