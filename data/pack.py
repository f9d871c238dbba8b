#!/usr/bin/env python3
"""Packs Natural Earth data into the files that are compiled into Canevas.

usage: pack.py land SOURCE.geojson[.xz] OUTPUT.bin
       pack.py borders COUNTRIES.topojson OUTPUT.bin

A packed file is a series of parts. Each is its kind (0 shell, 1 hole, 2 line), its number of
points, and then for each point the steps in longitude and latitude from the one before, in units
of 0.0001 degree. Numbers are unsigned LEB128; steps are zigzag-coded first. Rings are left open.
"""
import json
import lzma
import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby
from pathlib import Path
from typing import Any

SHELL, HOLE, LINE = range(3)
UNITS_PER_DEGREE = 10_000

Points = Sequence[Sequence[float]]
Part = tuple[int, Points]


def leb128(value: int) -> bytes:
    low, rest = value & 0x7F, value >> 7
    return bytes([low | 0x80]) + leb128(rest) if rest else bytes([low])


def zigzag(value: int) -> int:
    return 2 * value if value >= 0 else -2 * value - 1


def quantise(lon: float, lat: float) -> tuple[int, int]:
    """The source stops up to 120 m short of its own cuts, which would leave slits there."""
    if abs(lon) > 179.999:
        lon = 180 if lon > 0 else -180
    if abs(lat) > 89.998:
        lat = 90 if lat > 0 else -90
    return round(lon * UNITS_PER_DEGREE), round(lat * UNITS_PER_DEGREE)


def pack(kind: int, points: Points) -> bytes:
    whole = [point for point, _ in groupby(quantise(p[0], p[1]) for p in points)]
    if kind != LINE and whole[0] == whole[-1]:
        whole.pop()
    steps = (b - a for before, point in zip([(0, 0), *whole], whole) for a, b in zip(before, point))
    return leb128(kind) + leb128(len(whole)) + b"".join(leb128(zigzag(step)) for step in steps)


def polygons_of(geometry: dict[str, Any], member: str) -> list[Any]:
    return [geometry[member]] if geometry["type"] == "Polygon" else list(geometry[member])


def land(document: dict[str, Any]) -> Iterator[Part]:
    for feature in document["features"]:
        for polygon in polygons_of(feature["geometry"], "coordinates"):
            for index, ring in enumerate(polygon):
                yield (HOLE if index else SHELL), ring


def arc_points(topology: dict[str, Any], index: int) -> Points:
    scale, shift = topology["transform"]["scale"], topology["transform"]["translate"]
    columns = (accumulate(column) for column in zip(*topology["arcs"][index]))
    return [(x * scale[0] + shift[0], y * scale[1] + shift[1]) for x, y in zip(*columns)]


def borders(topology: dict[str, Any]) -> Iterator[Part]:
    """A border is an arc that two countries share."""
    users: dict[int, set[int]] = defaultdict(set)
    for country, geometry in enumerate(topology["objects"]["countries"]["geometries"]):
        for polygon in polygons_of(geometry, "arcs"):
            for arc in (arc for ring in polygon for arc in ring):
                users[arc if arc >= 0 else ~arc].add(country)
    for index in sorted(users):
        if len(users[index]) > 1:
            yield LINE, arc_points(topology, index)


def main(arguments: list[str]) -> None:
    readers = {"land": land, "borders": borders}
    if len(arguments) != 3 or arguments[0] not in readers:
        sys.exit(__doc__)
    kind, source, output = arguments
    raw = Path(source).read_bytes()
    document = json.loads(lzma.decompress(raw) if source.endswith(".xz") else raw)
    Path(output).write_bytes(b"".join(pack(*part) for part in readers[kind](document)))


if __name__ == "__main__":
    main(sys.argv[1:])
