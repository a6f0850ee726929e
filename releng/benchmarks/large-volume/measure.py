"""Runs a command and prints what it cost: measure.py COMMAND..."""

import resource
import subprocess
import sys
import time

start = time.monotonic()
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
usage = resource.getrusage(resource.RUSAGE_CHILDREN)
print(
    f"{time.monotonic() - start:.0f} s elapsed, {usage.ru_utime:.0f} s user, {usage.ru_stime:.0f} s system, "
    f"{usage.ru_maxrss / 1024:.0f} MB resident at most"
)
