"""Starts each side of a comparison in a process of its own."""

import json
import os
import subprocess
import sys
import tempfile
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
    """Runs a command to its end. The memory is that of its largest process."""
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        child = subprocess.Popen(map(str, words), stdout=output, stderr=errors, env={**os.environ, **environment})
        _, child.returncode, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        output.seek(0)
        errors.seek(0)
        if child.returncode:
            sys.exit(f"This failed: {' '.join(map(str, words))}\n{output.read()}{errors.read()}")
        return Process(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, output.read())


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
