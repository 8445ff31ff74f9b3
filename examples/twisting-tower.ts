// A tower that swells and turns as it rises: one plan, placed at every level, gives its floors and its columns.
//
//   stele run examples/twisting-tower.ts -p twist=120 -o tower.step -o tower.stl
import {
  area,
  curve,
  cylinder,
  deg,
  division,
  extrude,
  fillet,
  frameAt,
  move,
  rectangle,
  report,
  rotate,
  type Shape,
  scale,
  slider,
  surface,
  sweep,
  tag,
} from "stele-cad";

const storeys = slider("storeys", 30, { min: 8, max: 60, step: 1 });
const twist = deg(slider("twist", 90, { min: 0, max: 180 }));
const [width, storeyHeight, slab] = [30, 3.6, 0.4];
const height = storeys * storeyHeight;

const plan = fillet(rectangle([-width / 2, -width / 2], width, width), 7);

/** Carries a shape from the ground to a share of the way up. */
function raise(shape: Shape, t: number): Shape {
  const girth = 1 + 0.5 * t - 0.85 * t * t;
  return move(rotate(scale(shape, girth), t * twist), [0, 0, t * height]);
}

const plates = division(0, 1, storeys).map((t) => surface(raise(plan, t)));
const floors = plates.map((plate) => extrude(plate, -slab));

// A column keeps to one place round the plan. Those of one side serve for all four.
const post = surface(rectangle([-0.3, -0.3], 0.6, 0.6));
const track = (place: number) => curve((t) => frameAt(raise(plan, t), place).origin);
const side = division(0, 1 / 4, 4, false).map((place) => sweep(track(place), post));
const columns = division(0, deg(360), 4, false).map((angle) => rotate(side, angle));

report("floor area", area(plates.slice(0, -1)));

export default [
  tag(floors, { layer: "floors", color: "gainsboro" }),
  tag(columns, { layer: "columns", color: "steelblue" }),
  tag(cylinder(5, height + storeyHeight), { layer: "core", color: "gray" }),
];
