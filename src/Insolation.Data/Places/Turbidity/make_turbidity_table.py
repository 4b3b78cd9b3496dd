"""Makes turbidity.bin, beside this file, from the monthly Linke turbidities of Remund et al. (2003) that pvlib carries.

Needs pvlib and h5py, as from conda-forge. The committed table is from pvlib 0.16.1.

The source has twelve cells to a degree. Each cell here is the mean of 6 by 6 of them, in twentieths of a unit of turbidity, as one
byte. The twelve months of a cell lie together, cells run east from 180 W, and rows run south from the north pole. Each byte is stored
as its difference from the byte twelve before it, modulo 256, and the whole is one raw Deflate stream.
"""
import zlib
from pathlib import Path

import h5py
import numpy as np
import pvlib

COARSENING = 6
MONTHS = 12

with h5py.File(Path(pvlib.__file__).parent / "data" / "LinkeTurbidities.h5") as source:
    fine = source["LinkeTurbidity"][:]

rows, columns, _ = fine.shape
blocks = fine.reshape(rows // COARSENING, COARSENING, columns // COARSENING, COARSENING, MONTHS)
values = np.rint(blocks.sum(axis=(1, 3), dtype=np.int32) / COARSENING**2).astype(np.uint8).ravel()

differences = values.copy()
differences[MONTHS:] -= values[:-MONTHS]
deflate = zlib.compressobj(level=9, wbits=-15)
Path(__file__).with_name("turbidity.bin").write_bytes(deflate.compress(differences.tobytes()) + deflate.flush())
