"""Starts each side of a comparison in a process of its own."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).parent
MUDLARK = os.environ["MUDLARK"]

# The options that bear on speed are those of the product's start script.
JAVA = [
    os.environ["JAVA"],
    "--add-modules=jdk.incubator.vector",
    "-XX:-UseCountedLoopSafepoints",
    f"--class-path={os.environ['BENCHMARK_CLASSPATH']}",
]


class Process(NamedTuple):
    seconds: float
    cpu_seconds: float
    resident_megabytes: float
    output: str


def process(*words, **environment):
    """Runs a command to its end. GNU time finds its largest process; a direct child would inherit this one's peak."""
    command = ["/usr/bin/time", "--format=\n%U %S %M", *map(str, words)]
    start = time.perf_counter()
    done = subprocess.run(command, capture_output=True, text=True, env={**os.environ, **environment})
    seconds = time.perf_counter() - start
    if done.returncode:
        sys.exit(f"This failed: {' '.join(command[2:])}\n{done.stdout}{done.stderr}")
    user, system, kilobytes = map(float, done.stderr.split()[-3:])
    return Process(seconds, user + system, kilobytes / 1024, done.stdout)


def peer_process(name, *arguments, threads=1):
    """A peer that has a process for each core is fastest with one BLAS thread in each."""
    return process(sys.executable, HERE / "peers" / f"{name}.py", *arguments, OPENBLAS_NUM_THREADS=str(threads))


def peer(name, *arguments, threads=1):
    """The seconds of each of a peer's runs."""
    return [float(line) for line in peer_process(name, *arguments, threads=threads).output.split()]


def java(name, *arguments):
    """The seconds of each of Mudlark's runs."""
    return [float(line) for line in process(*JAVA, f"org.mudlark.benchmarks.{name}", *arguments).output.split()]


def jmh(name, folder, runs, *options):
    """The operations per second in each of JMH's iterations."""
    results = folder / "jmh.json"
    timing = "-f", 1, "-wi", 3, "-w", "1s", "-i", runs, "-r", "1s", "-foe", "true"
    process(*JAVA, "org.openjdk.jmh.Main", name, *timing, *options, "-rf", "json", "-rff", results)
    return json.loads(results.read_text())[0]["primaryMetric"]["rawData"][0]
