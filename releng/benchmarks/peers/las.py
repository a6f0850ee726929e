"""Reads the data section of a LAS file, told where it starts and looking for no nulls: las.py FOLDER RUNS"""

import sys
from pathlib import Path

import pandas
from timing import repeat, write

folder, runs = sys.argv[1:]
file = Path(folder, "well.las")
with open(file) as lines:
    header = next(number for number, line in enumerate(lines, 1) if line.startswith("~A"))

table = repeat(
    runs,
    lambda: pandas.read_csv(file, skiprows=header, header=None, delim_whitespace=True, dtype="f8", na_filter=False),
)
write(folder, "peer", table.to_numpy().T)
