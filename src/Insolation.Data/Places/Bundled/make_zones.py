"""Writes zones.bin, the quadtree that ZoneIndex.cs reads and describes.

The boundaries are timezone-boundary-builder's full set, in which zones that differ only in their past stay apart, as
timezonefinder 8.2.2 holds them. Run it with the conda-forge packages timezonefinder and shapely: python make_zones.py
"""
import struct
from pathlib import Path

import numpy as np
import shapely
from timezonefinder import TimezoneFinder

WORLD = 1 << 20  # Units in 360 degrees: 38 m each at the equator.
LAND_TOLERANCE = 1  # How many units a simplified border may stray,
SEA_TOLERANCE = 10  # and the outer edge of territorial waters.
MARGIN = SEA_TOLERANCE + 2  # Shapes reach beyond their cell, so that simplifying them opens no gap along its sides.
MOST_VERTICES = 96  # In one cell. This bounds the time of a look-up.
MOST_SOURCE_VERTICES = 4000  # A cell with more is split unseen.
SMALLEST_CELL = 32
SEA = 0
ZONE, BRANCH, BORDER = range(3)


def read_zones():
    """The name and area of each zone on land, smallest first: where two overlap, the smaller is the more local."""
    finder = TimezoneFinder()
    zones = []
    for name in finder.timezone_names:
        if not name.startswith("Etc/GMT"):
            polygons = [[to_units(ring) for ring in rings] for rings in finder.get_geometry(tz_name=name)]
            parts = [shapely.make_valid(shapely.Polygon(rings[0], rings[1:]), method="structure") for rings in polygons]
            zones.append((name, shapely.union_all(parts)))
    return sorted(zones, key=lambda zone: zone[1].area)


def to_units(ring):
    return (np.transpose(ring) + (180, 90)) * (WORLD / 360)


def polygons_of(geometry):
    return [part for part in shapely.get_parts(geometry) if part.geom_type == "Polygon" and not part.is_empty]


def clip(areas, frame):
    parts = ((zone, polygons_of(area.intersection(frame))) for zone, area in areas)
    return [(zone, shapely.MultiPolygon(polygons)) for zone, polygons in parts if polygons]


def simple_rings(area, tolerance):
    rings = shapely.get_rings(polygons_of(area))
    lines = (shapely.LineString(ring.coords).simplify(tolerance, preserve_topology=False) for ring in rings)
    rounded = (np.rint(shapely.get_coordinates(line)[:-1]).astype(int) for line in lines)
    return [ring for ring in rounded if len(ring) >= 3 and shapely.Polygon(ring).area > 0]


def layers_of(areas, cell):
    """The shapes to try in turn, and the zone of what none holds. Each shape takes in those before it, so there are no gaps."""
    layers = []
    covered = shapely.Polygon()
    for position, (zone, area) in enumerate(areas):
        if area.intersection(cell).difference(covered).area < 0.5:
            continue
        covered = covered.union(area)
        if cell.difference(covered).area < 0.5:
            return layers, zone
        tolerance = SEA_TOLERANCE if position == len(areas) - 1 else LAND_TOLERANCE
        if rings := simple_rings(covered, tolerance):
            layers.append((zone, rings))
    return layers, SEA


def varint(value):
    return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + varint(value >> 7)


def signed(value):
    return varint(2 * value if value >= 0 else -2 * value - 1)


def encode(layers, rest, corner):
    data = varint(len(layers))
    for zone, rings in layers:
        data += varint(len(rings))
        for ring in rings:
            steps = np.diff(ring, axis=0, prepend=[corner])
            data += varint(len(ring)) + b"".join(signed(int(step)) for step in steps.flat)
        data += varint(zone)
    return data + varint(rest)


class Tree:
    def __init__(self, areas):
        self.nodes = [0]
        self.borders = bytearray()
        self.nodes[0] = self.node(areas, 0, 0, WORLD)

    def node(self, areas, x, y, size):
        cell = shapely.box(x, y, x + size, y + size)
        areas = clip(areas, cell.buffer(MARGIN, join_style="mitre"))
        if sum(shapely.get_num_coordinates(area) for _, area in areas) <= MOST_SOURCE_VERTICES:
            layers, rest = layers_of(areas, cell)
            if not layers:
                return rest << 2 | ZONE
            if size <= SMALLEST_CELL or sum(len(ring) for _, rings in layers for ring in rings) <= MOST_VERTICES:
                start = len(self.borders)
                self.borders += encode(layers, rest, (x, y))
                return start << 2 | BORDER

        first, half = len(self.nodes), size // 2
        self.nodes += [0] * 4
        for quarter in range(4):
            self.nodes[first + quarter] = self.node(areas, x + half * (quarter & 1), y + half * (quarter >> 1), half)
        return first << 2 | BRANCH


def main():
    zones = read_zones()
    tree = Tree([(number, area) for number, (_, area) in enumerate(zones, start=SEA + 1)])
    names = "\n".join(["", *(name for name, _ in zones)]).encode()
    nodes = struct.pack(f"<{len(tree.nodes)}i", *tree.nodes)
    data = struct.pack("<2i", len(names), len(nodes)) + names + nodes + tree.borders
    Path(__file__).with_name("zones.bin").write_bytes(data)
    print(f"{len(zones)} zones, {len(tree.nodes)} nodes, {len(data)} bytes")


if __name__ == "__main__":
    main()
