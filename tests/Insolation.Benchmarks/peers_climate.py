"""The peers of the climate cases."""


def monthly_anomalies():
    """Daily values for 1,000 orbits at once, averaged by month. The elements are made up, as the work does not depend on them."""
    import numpy
    import xarray
    from climlab.solar.insolation import daily_insolation

    kyear = numpy.arange(-999.0, 1)
    elements = {"ecc": 0.028 + 0.02 * numpy.sin(kyear / 16), "obliquity": 23.3 + numpy.sin(kyear / 6.5), "long_peri": kyear * 17 % 360}
    orbits = {name: xarray.DataArray(values, dims="kyear") for name, values in elements.items()}
    lat = xarray.DataArray(numpy.arange(-90.0, 91), dims="lat")
    day = xarray.DataArray(numpy.arange(1.5, 366), dims="day")
    lengths = numpy.array([31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31])

    def work():
        daily = daily_insolation(lat, day, orbits).transpose("kyear", "lat", "day").values
        monthly = numpy.add.reduceat(daily, lengths.cumsum() - lengths, axis=2) / lengths
        return monthly - monthly[-1]

    return work
