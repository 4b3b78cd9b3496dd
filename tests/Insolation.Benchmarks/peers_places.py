"""The Sun at the wall clocks of the sites that Cases/Places.ps1 writes, each in its own zone."""
import os
from datetime import datetime
from zoneinfo import ZoneInfo

import numpy
import pandas
from pvlib import spa
from timezonefinder import TimezoneFinder


def local_times():
    """pvlib's inner function takes a site for each instant, so that all rows go in one call."""
    sites = pandas.read_csv(os.environ["INSOLATION_BENCHMARK_TRACK"])
    finder = TimezoneFinder(in_memory=True)

    def instant(latitude, longitude, clock):
        zone = ZoneInfo(finder.timezone_at(lat=latitude, lng=longitude))
        return datetime.fromisoformat(clock).replace(tzinfo=zone).timestamp()

    def run():
        seconds = numpy.array([instant(*site) for site in sites.itertuples(index=False)])
        return spa.solar_position(seconds, sites["Latitude"].to_numpy(), sites["Longitude"].to_numpy(), 0, 1013.25, 10, 69, 0.5667)

    return run
