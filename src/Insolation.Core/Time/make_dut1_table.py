"""Writes Dut1.bin, which ObservedDut1.cs reads, from the IERS files in the package astropy-iers-data.

    python make_dut1_table.py      (the package is on conda-forge and PyPI)

The values are EOP 20 C04's, and after its end the observed ones of Bulletin A. Predictions are left out.
The file has one byte for each UTC midnight from 1962-01-01 on: the change of UT1 - UTC since the last, in 0.1 ms.
The byte -128 stands for the start or a step of UTC, and the value itself follows it as a little-endian 16-bit number.
"""
import datetime
import pathlib
import struct

import astropy_iers_data as iers

FIRST_DAY = 37665
UNITS_PER_SECOND = 10_000
STEP = -128

seconds = {}
with open(iers.IERS_A_FILE) as finals:
    seconds.update((int(float(line[7:15])), float(line[58:68])) for line in finals if line[57:58] == "I")
with open(iers.IERS_B_FILE) as c04:
    seconds.update((int(float(cells[4])), float(cells[7])) for cells in (line.split() for line in c04 if not line.startswith("#")))

table = bytearray()
before = None
for day in range(FIRST_DAY, max(seconds) + 1):
    units = round(seconds[day] * UNITS_PER_SECOND)
    is_step = before is None or abs(units - before) > 127
    table += struct.pack("<bh", STEP, units) if is_step else struct.pack("<b", units - before)
    before = units

pathlib.Path(__file__).with_name("Dut1.bin").write_bytes(table)
last = datetime.date(1858, 11, 17) + datetime.timedelta(max(seconds))
print(f"{len(table)} bytes, to {last}, from astropy-iers-data {iers.__version__}")
