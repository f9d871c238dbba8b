"""A benchmark plate by Cartopy. usage: with_cartopy.py W|O|H LAND.geojson OUTPUT"""
import json
import sys
from pathlib import Path

from cartopy import crs
from matplotlib.figure import Figure
from shapely.geometry import shape


def main(plate: str, land: str, output: str) -> None:
    projection = crs.Robinson() if plate == "W" else crs.Orthographic(-60, -35) if plate == "O" else crs.Mollweide(150)
    step = 10 if plate == "O" else 15
    page = Figure(figsize=(11.69, 8.27))
    axes = page.add_axes((0.05, 0.07, 0.9, 0.86), projection=projection)
    axes.set_global()
    shapes = [shape(feature["geometry"]) for feature in json.loads(Path(land).read_bytes())["features"] if feature["geometry"]]
    axes.add_geometries(shapes, crs.PlateCarree(), facecolor="wheat", edgecolor="gray", linewidth=0.3)
    axes.gridlines(xlocs=range(-180, 181, step), ylocs=range(-90, 91, step), draw_labels=plate == "W", linewidth=0.3)
    if plate == "W":
        axes.tissot(500, range(-180, 180, 30), range(-60, 61, 30), alpha=0.4)
    page.savefig(output, dpi=300)


if __name__ == "__main__":
    main(*sys.argv[1:])
