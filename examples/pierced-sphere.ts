// A hollow sphere, pierced by cones that fan out from its centre like the seeds of a sunflower.
//
//   stele run examples/pierced-sphere.ts -p holes=90 -o sphere.stl -o sphere.svg
import { cone, slider, sphere, spherical, subtract, tag, units } from "stele-cad";

units("mm");
const radius = 50;
const wall = slider("wall", 4, { min: 1, max: 12 });
const holes = slider("holes", 55, { min: 12, max: 144, step: 1 });

// Equal steps down the axis cut a sphere into bands of equal area, and the golden angle keeps neighbours apart.
const goldenAngle = Math.PI * (3 - Math.sqrt(5));
const reach = 1.1 * radius;
const seeds = Array.from({ length: holes }, (_, i) =>
  spherical(reach, i * goldenAngle, Math.acos(1 - (2 * i + 1) / holes)),
);

// More holes make smaller ones, so that they never run into each other.
const mouth = (1.35 * reach) / Math.sqrt(holes);
const cones = seeds.map((seed) => cone(seed, mouth, [0, 0, 0]));

const shell = subtract(sphere(radius), sphere(radius - wall));

export default tag(subtract(shell, cones), { name: "pierced sphere", color: "sienna" });
