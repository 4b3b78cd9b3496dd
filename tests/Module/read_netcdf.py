"""Prints a NetCDF file as JSON, as xarray reads it: the independent reader for the export tests."""
import json
import sys

import xarray


def describe(variable):
    values = variable.values.ravel()
    if values.dtype.kind == "M":
        # As text with a prefix, so that PowerShell leaves it alone.
        values = ["@" + str(value) for value in values.astype("datetime64[ms]")]
    else:
        values = [None if value != value else value for value in values.tolist()]
    return {"dims": variable.dims, "attrs": variable.attrs, "values": values}


with xarray.open_dataset(sys.argv[1]) as data:
    variables = {name: describe(variable) for name, variable in data.variables.items()}
    print(json.dumps({"attrs": data.attrs, "coords": sorted(data.coords), "vars": variables}))
