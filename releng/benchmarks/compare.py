"""Runs Mudlark and its peers on the same inputs and cores, checks that they agree, and prints medians and ratios."""

import argparse
import os
import re
import subprocess
import tempfile
from pathlib import Path

import numpy
import pandas
import scipy
import sklearn
import threadpoolctl
from comparisons import COMPARISONS
from peers.timing import CORES
from sides import HERE, JAVA

WITHOUT_PEERS = "painting", "large-volume"


def describe_machine():
    processor = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    print(f"{processor[1] if processor else os.uname().machine}, {CORES} cores, {memory:.0f} GB; load {os.getloadavg()[0]:.1f}")
    print(subprocess.check_output([JAVA[0], "--version"], text=True).splitlines()[0])
    print(", ".join(f"{module.__name__} {module.__version__}" for module in (numpy, scipy, pandas, sklearn)))
    for library in threadpoolctl.threadpool_info():
        if library["user_api"] == "blas":
            print(f"{library['internal_api']} {library['version']}, with its {library.get('architecture')} kernels")


def print_table(rows):
    print("\n| Work | Mudlark | Peer | Ratio |\n|---|---|---|---|")
    for row in rows:
        peer = f"{row.peer:.3g} s | {row.peer / row.mudlark:.1f}" if row.peer else "|"
        print(f"| {row.work} | {row.mudlark:.3g} s | {peer} |")


parser = argparse.ArgumentParser("releng/benchmarks/run", description=__doc__)
parser.add_argument("--quick", action="store_true", help="small sizes and few runs: a check, not a measurement")
parser.add_argument(
    "names", nargs="*", metavar="NAME", help=f"{', '.join(COMPARISONS)}; and only if named, {', '.join(WITHOUT_PEERS)}"
)
options = parser.parse_args()
for unknown in set(options.names) - {*COMPARISONS, *WITHOUT_PEERS}:
    parser.error(f"there is no benchmark called {unknown}")

describe_machine()
table = []
for name in options.names or COMPARISONS:
    print(f"\n{name}", flush=True)
    if name in WITHOUT_PEERS:
        subprocess.run(HERE / name / "run", check=True)
    else:
        with tempfile.TemporaryDirectory() as folder:
            table += COMPARISONS[name](Path(folder), options.quick)
if table:
    print_table(table)
