"""Prints what GDAL makes of every EPSG and ESRI system, for the benchmark "coordinates".

A row has the form in which the system is stated, its code, its text, and then x, y, longitude and
latitude for each point. The arguments are the forms, and default to all.
"""

import math
import os
import sqlite3
import sys
import tempfile
from collections.abc import Callable, Iterator

from osgeo import gdal, osr

FORMS: dict[str, Callable[[osr.SpatialReference], str]] = {
    "code": lambda system: f"{system.GetAuthorityName(None)}:{system.GetAuthorityCode(None)}",
    "esri": lambda system: system.ExportToWkt(["FORMAT=WKT1_ESRI"]),
    "proj": lambda system: system.ExportToProj4(),
    "wkt1": lambda system: system.ExportToWkt(["FORMAT=WKT1_GDAL"]),
    "wkt2": lambda system: system.ExportToWkt(["FORMAT=WKT2_2019"]),
}
SHARES = (0.1, 0.5, 0.9)


def named(text: str) -> osr.SpatialReference:
    system = osr.SpatialReference()
    system.SetFromUserInput(text)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def places(area: osr.AreaOfUse) -> Iterator[tuple[float, float]]:
    width = (area.east_lon_degree - area.west_lon_degree) % 360 or 360
    height = area.north_lat_degree - area.south_lat_degree
    for east in SHARES:
        for north in SHARES:
            longitude = (area.west_lon_degree + east * width + 180) % 360 - 180
            yield longitude, area.south_lat_degree + north * height


def points(text: str, area: osr.AreaOfUse) -> Iterator[float]:
    system = named(text)
    there = osr.CoordinateTransformation(DEGREES, system)
    back = osr.CoordinateTransformation(system, DEGREES)
    for place in places(area):
        try:
            x, y, _ = there.TransformPoint(*place)
            longitude, latitude, _ = back.TransformPoint(x, y)
        except RuntimeError:
            continue
        # Some projections fold over within their stated area.
        if math.dist(place, (longitude, latitude)) < 0.1:
            yield from (x, y, longitude, latitude)


gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
database = next(
    path
    for folder in osr.GetPROJSearchPaths()
    if os.path.exists(path := os.path.join(folder, "proj.db"))
)
codes = sqlite3.connect(f"file:{database}?immutable=1", uri=True).execute(
    """SELECT auth_name || ':' || code FROM crs_view
    WHERE auth_name IN ('EPSG', 'ESRI') AND type NOT IN ('vertical', 'geocentric')"""
).fetchall()
with tempfile.TemporaryDirectory() as without_grids:
    os.symlink(database, os.path.join(without_grids, "proj.db"))
    osr.SetPROJSearchPaths([without_grids])
    osr.SetPROJEnableNetwork(False)
    DEGREES = named("EPSG:4326")
    for form in sys.argv[1:] or FORMS:
        for (code,) in codes:
            try:
                system = named(code)
                text = FORMS[form](system)
                area = system.GetAreaOfUse()
                if text and area:
                    print(form, code, text, *points(text, area), sep="\t")
            except (RuntimeError, TypeError):
                pass  # GDAL cannot state or convert this system.
