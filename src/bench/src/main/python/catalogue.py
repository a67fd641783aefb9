"""Writes the tables of multicut.files.crs from the installed PROJ, into the folder that is given.

PROJ's ways to WGS 84 are chains of several methods. Each is fitted by one Helmert transformation and
one offset, and the worst fit is printed.
"""

import ctypes
import ctypes.util
import functools
import os
import re
import sqlite3
import sys
import tempfile
from collections.abc import Iterator
from typing import Any

import numpy as np
from osgeo import gdal, osr

Box = tuple[float, ...]
PARTIAL_INTERSECTION = DISCARD_IF_GRID_IS_MISSING = FORWARD = 1
WKT_2 = 2
WGS_84 = (6378137.0, 6356752.314245)
SECOND = np.pi / 648000
GOOD_FIT_METRES = 0.05
# PROJ does not shift it as it shifts its datum.
LEFT_OUT = {"ESRI:102066"}
OF_THE_DATUM = r" \+(ellps|datum|towgs84|pm|a|b|rf|f|R|no_defs|type|vunits|vto_meter|geoid\w*|wktext|nadgrids)\b\S*"

proj = ctypes.CDLL(ctypes.util.find_library("proj"))
shifts: dict[str, int] = {}
worst_fit = 0.0


def call(name: str, result: Any, *arguments: Any) -> Any:
    function = getattr(proj, "proj_" + name)
    function.restype = result
    value = function(*(ctypes.c_double(a) if isinstance(a, float) else a for a in arguments))
    return ctypes.c_void_p(value) if result is ctypes.c_void_p else value


def make(name: str, *arguments: Any) -> ctypes.c_void_p:
    return call(name, ctypes.c_void_p, None, *arguments)


@functools.cache
def created(code: str) -> ctypes.c_void_p:
    return make("create", code.encode())


@functools.cache
def system_of(code: str) -> osr.SpatialReference:
    """As it is listed, even if it is deprecated."""
    system = osr.SpatialReference()
    system.ImportFromWkt(call("as_wkt", ctypes.c_char_p, None, created(code), WKT_2, None).decode())
    return system


def successor(code: str) -> str:
    """GDAL takes a deprecated code for the one that has replaced it."""
    system = osr.SpatialReference()
    system.SetFromUserInput(code)
    return f"{system.GetAuthorityName(None)}:{system.GetAuthorityCode(None)}"


def area_of(thing: ctypes.c_void_p) -> Box:
    sides = [ctypes.c_double(side) for side in (-180, -90, 180, 90)]
    call("get_area_of_use", ctypes.c_int, None, thing, *map(ctypes.byref, sides), None)
    return tuple(side.value for side in sides)


def meridian_of(base: str) -> float:
    meridian, angle, unit = make("get_prime_meridian", created(base)), ctypes.c_double(), ctypes.c_double()
    call("prime_meridian_get_parameters", ctypes.c_int, None, meridian, ctypes.byref(angle), ctypes.byref(unit), None)
    return angle.value * unit.value


def geocentric(lon: np.ndarray, lat: np.ndarray, a: float, b: float) -> np.ndarray:
    radius = a * a / np.hypot(a * np.cos(lat), b * np.sin(lat))
    ring = radius * np.cos(lat)
    return np.array([ring * np.cos(lon), ring * np.sin(lon), radius * (b / a) ** 2 * np.sin(lat)])


def fitted(base: str, way: ctypes.c_void_p, box: Box) -> str | None:
    """The seven numbers of +towgs84, if any, and two offsets in seconds. None if the way needs a file."""
    global worst_fit
    if not call("coordoperation_is_instantiable", ctypes.c_int, None, way):
        return None
    system = system_of(base)
    west, south, east, north = box
    grid = np.meshgrid(
        np.linspace(west - 3, west + ((east - west) % 360 or 354) + 3, 6),
        np.linspace(max(south - 3, -88), min(north + 3, 88), 6),
    )
    lon, lat = (np.radians(axis.ravel()) for axis in grid)
    x = ((lon - meridian_of(base) + np.pi) % (2 * np.pi) - np.pi) / system.GetAngularUnits()
    y = lat / system.GetAngularUnits()
    columns = [(ctypes.c_void_p(axis.ctypes.data), ctypes.c_size_t(8), ctypes.c_size_t(len(axis))) for axis in (x, y)]
    absent = (None, ctypes.c_size_t(0), ctypes.c_size_t(0))
    call("trans_generic", ctypes.c_size_t, make("normalize_for_visualization", way), FORWARD, *columns[0], *columns[1], *absent, *absent)
    if not np.isfinite(x).all():
        return None
    x, y = np.radians(x), np.radians(y)
    offsets = np.array([(x - lon + np.pi) % (2 * np.pi) - np.pi, y - lat])
    if np.ptp(offsets, axis=1).max() * WGS_84[0] < GOOD_FIT_METRES:
        return "\t" + text(offsets.mean(axis=1) / SECOND, 3)
    start = geocentric(lon, lat, system.GetSemiMajor(), system.GetSemiMinor())
    level = np.array([[-np.sin(x), np.cos(x), 0 * x], [-np.sin(y) * np.cos(x), -np.sin(y) * np.sin(x), np.cos(y)]])
    moves = [np.outer(axis, np.ones_like(x)) for axis in np.eye(3)]
    moves += [np.cross(axis, start.T).T * SECOND for axis in np.eye(3)]
    moves += [level[1] * WGS_84[0] * SECOND]
    effects = np.array([(level * move).sum(axis=1).ravel() for move in moves]).T
    wanted = (level * (geocentric(x, y, *WGS_84) - start)).sum(axis=1).ravel()
    for count in (3, 6, 7):  # A scale moves a point up, and hardly sideways.
        numbers = np.linalg.lstsq(effects[:, :count], wanted, rcond=None)[0]
        error = np.abs(effects[:, :count] @ numbers - wanted).max()
        if error < GOOD_FIT_METRES:
            break
    worst_fit = max(worst_fit, error)
    numbers = np.pad(numbers, (0, 7 - count))
    return f"{text(numbers[:6], 3)} 0\t0 {text(numbers[6:], 3)}"


def text(numbers: Any, digits: int) -> str:
    return " ".join(f"{round(number, digits) + 0:.12g}" for number in numbers)


@functools.cache
def ways(base: str, area: Box) -> str:
    """The numbers of the shifts that PROJ considers in this area, in its order."""
    search = make("create_operation_factory_context", None)
    call("operation_factory_context_set_area_of_interest", None, None, search, *area)
    call("operation_factory_context_set_spatial_criterion", None, None, search, PARTIAL_INTERSECTION)
    call("operation_factory_context_set_grid_availability_use", None, None, search, DISCARD_IF_GRID_IS_MISSING)
    found = make("create_operations", created(base), created("EPSG:4326"), search)
    numbers = []
    for at in range(call("list_get_count", ctypes.c_int, found)):
        way = make("list_get", found, at)
        box = area_of(way)
        if (parameters := fitted(base, way, box)) is not None:
            accuracy = call("coordoperation_get_accuracy", ctypes.c_double, None, way)
            name = ctypes.c_char_p()
            call("get_area_of_use", ctypes.c_int, None, way, None, None, None, None, ctypes.byref(name))
            offshore = "offshore" if b"- offshore" in (name.value or b"") else ""
            row = f"{text(box, 3)}\t{accuracy:g}\t{parameters}\t{offshore}"
            numbers.append(shifts.setdefault(row, len(shifts)))
    return " ".join(map(str, numbers))


def systems(database: sqlite3.Connection) -> Iterator[tuple[str, str]]:
    """Each system with its geographic base. Those in use come first."""
    yield from database.execute(
        """WITH flat AS (
          SELECT auth_name, code, deprecated, auth_name || ':' || code AS base FROM geodetic_crs WHERE type LIKE 'geographic%'
          UNION ALL SELECT auth_name, code, deprecated, geodetic_crs_auth_name || ':' || geodetic_crs_code FROM projected_crs)
        SELECT auth_name || ':' || code, base FROM (
          SELECT *, 0 AS compound FROM flat
          UNION ALL SELECT c.auth_name, c.code, c.deprecated, base, 1 FROM compound_crs c
            JOIN flat ON flat.auth_name = horiz_crs_auth_name AND flat.code = horiz_crs_code)
        WHERE auth_name IN ('EPSG', 'ESRI') AND base NOT NULL
        ORDER BY deprecated, compound, auth_name, CAST(code AS INTEGER)"""
    )


def bases(database: sqlite3.Connection) -> Iterator[tuple[str, str]]:
    """Each geographic system on the Earth, with the names of its datum."""
    yield from database.execute(
        """SELECT g.auth_name || ':' || g.code, d.name || coalesce((SELECT '|' || group_concat(alt_name, '|') FROM alias_name a
            WHERE table_name = 'geodetic_datum' AND a.auth_name = d.auth_name AND a.code = d.code), '')
        FROM geodetic_crs g JOIN geodetic_datum d ON d.auth_name = datum_auth_name AND d.code = datum_code
          JOIN ellipsoid e ON e.auth_name = ellipsoid_auth_name AND e.code = ellipsoid_code
        WHERE g.auth_name IN ('EPSG', 'ESRI') AND type LIKE 'geographic%' AND celestial_body_code = 'EARTH'
        ORDER BY g.deprecated, type, g.auth_name, CAST(g.code AS INTEGER)"""
    )


def projection(code: str, base: str) -> str:
    system = system_of(code)
    if system.IsGeographic():
        unit = np.degrees(system.GetAngularUnits())
        return "+proj=longlat" + ("" if abs(unit - 1) < 1e-9 else f" +to_degree={unit:.12g}")
    whole = system.ExportToProj4()
    sphere = re.search(r" \+R=\S+| \+a=(\S+) \+b=\1\b| \+f=0\b", whole)
    own = re.sub(OF_THE_DATUM + r"| \+units=m\b| \+(x_0|y_0|lat_0)=0(?!\S)", "", whole)
    axes = "".join(" nsew"[system.GetAxisOrientation("PROJCS", at)] for at in (0, 1))
    if axes not in ("en", "ne", "nn", "ss") and "+axis" not in own:
        own += f" +axis={axes}u"
    # Some projections take the ellipsoid for a sphere.
    if sphere and system_of(base).GetInvFlattening():
        own += f" +R={re.search(r' [+][Ra]=([^ ]+)', whole)[1] if sphere[0] != ' +f=0' else system.GetSemiMajor()}"
    return own


def write(name: str, heading: str, rows: list[str]) -> None:
    with open(os.path.join(sys.argv[1], name), "w", encoding="utf-8") as table:
        print(f"# {heading}. Written by catalogue.py from {source}.", *rows, sep="\n", file=table)


gdal.UseExceptions()
osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
path = next(p for folder in osr.GetPROJSearchPaths() if os.path.exists(p := os.path.join(folder, "proj.db")))
database = sqlite3.connect(f"file:{path}?immutable=1", uri=True)
source = "PROJ {PROJ_VERSION}, with EPSG {EPSG_VERSION} and {ESRI_VERSION}".format_map(
    {key.replace(".", "_"): value for key, value in database.execute("SELECT * FROM metadata")}
)
with tempfile.TemporaryDirectory() as without_grids:
    os.symlink(path, os.path.join(without_grids, "proj.db"))
    call("context_set_search_paths", None, None, 1, (ctypes.c_char_p * 1)(without_grids.encode()))
    call("log_level", ctypes.c_int, None, 0)
    call("context_set_enable_network", ctypes.c_int, None, 0)
    names = dict(bases(database))
    # ESRI calls a datum such as "MGI (Ferro)" by the name of "MGI", and states the meridian apart.
    by_name = {own.split("|")[0]: own for own in reversed(names.values())}
    for base, own in names.items():
        plain = by_name.get(re.sub(r" \(\w+\)$", "", own.split("|")[0]), own)
        if meridian_of(base) and plain != own:
            names[base] += "|" + plain
    rows = []
    base_of = dict(systems(database))
    for code in (code for code in base_of if code not in LEFT_OUT):
        try:
            current = successor(code)
            base = base_of.get(current, "")
            if base in names and (numbers := ways(base, area_of(created(current)))):
                rows.append(f"{code}\t{base}\t{numbers}\t{projection(current, base)}")
        except RuntimeError:
            pass  # PROJ has no string for this projection.
    write("systems.tsv", "Code, datum, shifts and projection", rows)
    write("shifts.tsv", "Box, accuracy, Helmert parameters, offsets and whether offshore; numbered from 0", list(shifts))
    write(
        "datums.tsv",
        "Code, semi-axes, prime meridian and names",
        [
            f"{base}\t{text((system_of(base).GetSemiMajor(), system_of(base).GetSemiMinor()), 4)}\t{text([np.degrees(meridian_of(base))], 9)}\t{own}"
            for base, own in names.items()
        ],
    )
print(f"{len(rows)} systems and {len(shifts)} shifts. The worst fit is {worst_fit:.2f} m off.")
