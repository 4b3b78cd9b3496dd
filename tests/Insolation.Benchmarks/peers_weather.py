"""pvlib's reader on the EPW file that Cases/Weather.ps1 writes."""
import os


def epw():
    from pvlib.iotools import read_epw

    path = os.environ["INSOLATION_EPW"]
    return lambda: read_epw(path)
