// A benchmark plate by d3-geo, which has no labels. usage: node with_d3.mjs W|O|H LAND.geojson OUTPUT.svg
import fs from "node:fs";
import * as d3 from "d3-geo";
import {geoMollweide, geoRobinson} from "d3-geo-projection";

const [, , plate, land, output] = process.argv;
const globe = {type: "Sphere"}, step = plate === "O" ? 10 : 15;
const projection = plate === "W" ? geoRobinson() : plate === "O" ? d3.geoOrthographic().rotate([60, 35]) : geoMollweide().rotate([-150, 0]);
const toPath = d3.geoPath(projection.fitExtent([[57, 57], [1066, 737]], globe));

// The Shapefile's rings already wind clockwise, as d3 needs, but for a few slivers.
const polygons = [];
for (const {geometry} of JSON.parse(fs.readFileSync(land, "utf8")).features)
  for (const rings of geometry?.type === "Polygon" ? [geometry.coordinates] : geometry?.coordinates ?? []) {
    if (d3.geoArea({type: "Polygon", coordinates: rings}) > 2 * Math.PI) rings.forEach(ring => ring.reverse());
    polygons.push(rings);
  }
const circles = [];
for (let node = 0; plate === "W" && node < 60; node++)
  circles.push(d3.geoCircle().radius(4.5).center([30 * (node % 12) - 180, 30 * Math.floor(node / 12) - 60])());

const layers = [
  ["wheat", {type: "MultiPolygon", coordinates: polygons}],
  ["#c426", {type: "GeometryCollection", geometries: circles}],
  ["none", d3.geoGraticule().step([step, step])()],
  ["none", globe],
].map(([fill, shape]) => `<path fill="${fill}" d="${toPath(shape) ?? ""}"/>`);
fs.writeFileSync(output, `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1123 794" stroke="gray" stroke-width="0.4">${layers.join("")}</svg>`);
