"""pvlib on the EPW file that Cases/Weather.ps1 writes."""
import os

import pandas
from pvlib import irradiance
from pvlib.iotools import read_epw
from pvlib.solarposition import spa_python


def epw():
    return lambda: read_epw(os.environ["INSOLATION_EPW"])


def roof():
    """The Sun is placed at the middle of each hour, which is less work than finding the sunlit part as the cmdlet does."""
    def run():
        weather, site = read_epw(os.environ["INSOLATION_EPW"])
        sun = spa_python(weather.index + pandas.Timedelta("30min"), site["latitude"], site["longitude"]).set_axis(weather.index)
        light = irradiance.get_total_irradiance(
            35, 225, sun["apparent_zenith"], sun["azimuth"], weather["dni"], weather["ghi"], weather["dhi"],
            irradiance.get_extra_radiation(weather.index), model="perez")
        return light.resample("MS").sum() / 1000

    return run
