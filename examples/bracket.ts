// A shelf bracket: an L with a gusset and screw holes.
import { box, coneFrustum, cylinder, extrude, polygon, slider, subtract, surface, tag, union, units } from "stele-cad";

units("mm");
const reach = slider("reach", 80, { min: 50, max: 200 });
const screw = slider("screw", 5, { min: 3, max: 6 });
const width = 40;
const wall = 4;

const [tipX, tipY] = [reach - width / 2, width / 2];
const foot = union(box(tipX, width, wall), cylinder([tipX, tipY], width / 2, wall));
const back = box(wall, width, 60);

const side = (width - wall) / 2;
const triangle = polygon([
  [wall, side, wall],
  [tipX - 15, side, wall],
  [wall, side, 40],
]);
const gusset = extrude(surface(triangle), [0, wall, 0]);

const r = screw / 2;
const countersunk = [cylinder([tipX, tipY], r, wall), coneFrustum([tipX, tipY, wall - r], r, r, screw)];
const wallHoles = [9, width - 9].map((y) => cylinder([0, y, 48], r, [wall, y, 48]));

const bracket = subtract(union(foot, back, gusset), countersunk, wallHoles);

export default tag(bracket, { name: "bracket", material: "aluminium", color: "slategray" });
