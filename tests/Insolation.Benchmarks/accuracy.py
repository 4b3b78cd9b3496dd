"""Prints CSV of the Sun's place at random instants and sites: from ERFA, and from pvlib's SPA where it can be imported.

Usage: accuracy.py FIRST_YEAR LAST_YEAR COUNT. Times are UT1. It exits with 3 when ERFA cannot be imported.
"""
import sys
import warnings

try:
    import erfa
    import numpy
except ImportError:
    sys.exit(3)

warnings.simplefilter("ignore")
UNIX_EPOCH = 2440587.5
DELTA_T = 69.0


def by_erfa(seconds, latitude, longitude):
    """Zenith and azimuth in degrees, through ERFA's chain for an observer on the ground, without refraction."""
    day, fraction = UNIX_EPOCH + seconds // 86400, seconds % 86400 / 86400
    terrestrial = fraction + DELTA_T / 86400
    from_sun, from_barycentre = erfa.epv00(day, terrestrial)
    pole = erfa.xys06a(day, terrestrial)
    site = (numpy.radians(longitude), numpy.radians(latitude), 0)
    observer = erfa.apco(day, terrestrial, from_barycentre, from_sun["p"], *pole, erfa.era00(day, fraction), *site, 0, 0, 0, 0, 0)

    # The Sun has moved round the barycentre since its light left.
    drift = (from_barycentre["v"] - from_sun["v"]) / erfa.DC
    seen = erfa.ab(erfa.pn(-observer["eh"] - drift)[1], observer["v"], observer["em"], observer["bm1"])
    azimuth, zenith = erfa.atioq(*erfa.c2s(erfa.rxp(observer["bpn"], seen)), observer)[:2]
    return numpy.degrees(zenith), numpy.degrees(azimuth)


def by_spa(seconds, latitude, longitude):
    try:
        from pvlib import spa
    except ImportError:
        return [[""] * len(seconds)] * 2
    result = spa.solar_position(seconds.astype(float), latitude, longitude, 0, 1013.25, 10, DELTA_T, 0.5667)
    return result[1], result[4]


def main(first_year, last_year, count):
    random = numpy.random.default_rng(1)
    start, end = (numpy.datetime64(year, "s").astype("int64") for year in (first_year, last_year))
    seconds = random.integers(start, end, int(count))
    latitude = numpy.degrees(numpy.arcsin(random.uniform(-1, 1, len(seconds))))
    longitude = random.uniform(-180, 180, len(seconds))
    print("Time,Latitude,Longitude,DeltaT,Zenith,Azimuth,SpaZenith,SpaAzimuth")
    places = (*by_erfa(seconds, latitude, longitude), *by_spa(seconds, latitude, longitude))
    for time, north, east, *angles in zip(seconds.astype("datetime64[s]"), latitude, longitude, *places):
        print(f"{time}Z", north, east, DELTA_T, *angles, sep=",")


main(*sys.argv[1:])
