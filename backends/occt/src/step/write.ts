import type { Assembly } from "@stele/core";
import type { TopoDS_Shape } from "replicad-opencascadejs";
import { oc } from "../instance.ts";
import { own } from "../scope.ts";
import type { ShapeStore } from "../store.ts";
import { copyOf } from "../topology.ts";
import { Entities, quoted } from "./entities.ts";
import { rewriteSplineWalls } from "./spline-walls.ts";
import { addAssembly, addColor, addLayer, lengthUnit, MILLIMETRE, type Product, productText } from "./structure.ts";

type Part = Assembly["parts"][number];

const CELL_NAMES = ["point", "curve", "surface", "solid"];

const titleOf = ({ geometry, tags }: Part): string => tags.name ?? tags.kind ?? CELL_NAMES[geometry.dimension];
const identityOf = (part: Part): string =>
  JSON.stringify([part.geometry.key, titleOf(part), part.tags.color, part.tags.layer]);

/** AP214 text: a product for each distinct shape, name, colour and layer, and an instance for each part. */
export function writeStep({ name, units, parts }: Assembly, store: ShapeStore): string {
  const distinct = [...new Map(parts.map((part) => [identityOf(part), part])).values()];
  // A lone part opens in other programs as a part, not as an assembly of one.
  const isLone = parts.length === 1;
  const file = transferred(distinct.map((part) => copyOf(isLone ? store.placed(part) : store.shape(part.geometry))));
  const lengths = file.startingWith(MILLIMETRE);
  const unit = lengthUnit(file, units);
  for (const id of lengths) file.set(id, unit);
  const products = describeProducts(file, distinct, (part) => (isLone ? (part.tags.name ?? name) : titleOf(part)));
  if (!isLone) {
    const instances = parts.map((part) => ({
      ...part,
      name: titleOf(part),
      product: products.get(identityOf(part)) as Product,
    }));
    addAssembly(file, name, unit, instances);
  }
  return `${header(name)}DATA;\n${file}ENDSEC;\nEND-ISO-10303-21;\n`;
}

/** Each shape as a product of its own, with its numbers as they are and labelled as millimetres. */
function transferred(shapes: readonly TopoDS_Shape[]): Entities {
  if (!shapes.length) return new Entities();
  const writer = own(new oc.STEPControl_Writer());
  // The first writer registers this setting, so it is changed only now, and then read by a new model.
  oc.Interface_Static.SetIVal("write.step.assembly", 0);
  own(writer.Model(true));
  const path = "/model.step";
  const results = shapes.map((shape) =>
    writer.Transfer(shape, "STEPControl_AsIs", true, own(new oc.Message_ProgressRange())),
  );
  if ([...results, writer.Write(path)].some((result) => result !== "IFSelect_RetDone"))
    throw new Error("a shape was refused");
  const text = new TextDecoder().decode(oc.FS.readFile(path));
  oc.FS.unlink(path);
  const file = new Entities(text);
  rewriteSplineWalls(file, shapes);
  return file;
}

/** Gives the products that the kernel wrote their names, colours and layers. */
function describeProducts(
  file: Entities,
  parts: readonly Part[],
  nameOf: (part: Part) => string,
): Map<string, Product> {
  const links = file.startingWith("SHAPE_DEFINITION_REPRESENTATION(");
  if (links.length !== parts.length) throw new Error(`${parts.length} shapes came out as ${links.length} products`);
  const products = new Map<string, Product>();
  const layers = new Map<string, string[]>();
  for (const [i, part] of parts.entries()) {
    const [shape, representation] = file.references(links[i]);
    const [definition] = file.references(shape);
    const [product] = file.references(file.references(definition)[0]);
    const [origin, ...items] = file.references(representation);
    const context = items.pop() as string;
    const { color, layer } = part.tags;
    file.set(product, productText(nameOf(part), file.references(product)[0]));
    if (color) addColor(file, items, context, color, part.geometry.dimension > 1);
    if (layer) layers.set(layer, [...(layers.get(layer) ?? []), ...items]);
    products.set(identityOf(part), { definition, representation, origin });
  }
  for (const [layer, items] of layers) addLayer(file, layer, items);
  return products;
}

/** The date is fixed, so that the same script gives the same bytes. */
function header(name: string): string {
  return `ISO-10303-21;
HEADER;
FILE_DESCRIPTION(('Stele model'),'2;1');
FILE_NAME(${quoted(name)},'2000-01-01T00:00:00',(''),(''),'Open CASCADE','Stele','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));
ENDSEC;
`;
}
