import { channelsOf, hexColor } from "@stele/core";
import { bodyForm } from "../expand/control.ts";
import { forms } from "../expand/scope.ts";
import { double } from "../numbers/arithmetic.ts";
import { call } from "../runtime/calls.ts";
import { expected } from "../runtime/faults.ts";
import { constants, type Library, primitives } from "../runtime/primitives.ts";
import { Opaque, Sym, type Value } from "../runtime/values.ts";
import { corePrimitives } from "./core-calls.ts";
import { currentLayer, DEFAULT_LAYER, type Handle, handle, handles, layerColors, layerName } from "./model.ts";

export class Color extends Opaque {
  /** `hex` is `#rrggbb`. */
  constructor(readonly hex: string) {
    super();
  }

  describe(): string {
    return `#<rgb ${channelsOf(this.hex).join(" ")}>`;
  }

  override equals(other: Value): boolean {
    return other instanceof Color && other.hex === this.hex;
  }
}

function channel(value: Value): string {
  const level = Math.round(double(value));
  return level >= 0 && level <= 255 ? level.toString(16).padStart(2, "0") : expected("a number from 0 to 255", value);
}

function hexOf(value: Value): string {
  if (value instanceof Color) return value.hex;
  const name = value instanceof Sym ? value.name : value;
  return (typeof name === "string" && hexColor(name)) || expected('a colour, such as (rgb 200 80 40) or "teal"', value);
}

function createLayer(name: Value, color: Value = false): string {
  if (color !== false) layerColors().set(layerName(name), hexOf(color));
  return layerName(name);
}

/** A shape takes its new layer's colour, unless it has one of its own. */
function moveToLayer(shape: Handle, layer: string): void {
  const { color, layer: before = DEFAULT_LAYER } = shape.tags;
  const hasOwnColor = color !== undefined && color !== layerColors().get(before);
  shape.retag({ layer, color: hasOwnColor ? color : layerColors().get(layer) });
}

/** A word that reads a property of a shape, or with a second argument writes it to each shape given. */
function property(read: (shape: Handle) => Value, write: (shape: Handle, value: Value) => void) {
  return (subject: Value, ...value: Value[]): Value => {
    if (value.length === 0) return read(handle(subject));
    for (const shape of handles([subject])) write(shape, value[0]);
    return undefined;
  };
}

/** The older editions' word: it selects a layer, or puts shapes on one. */
function layer(name: Value, ...shapes: Value[]): Value {
  if (shapes.length === 0) return currentLayer.procedure(name);
  for (const shape of handles(shapes)) moveToLayer(shape, layerName(name));
  return shapes[0];
}

export const LAYERS: Library = [
  ...constants({ "current-layer": currentLayer.procedure }),
  ...["red", "green", "blue"].flatMap((name, i) =>
    primitives({ [`rgb-${name} color`]: (color) => channelsOf(hexOf(color))[i] }),
  ),
  ...primitives({
    "rgb red green blue": (...levels) => new Color(`#${levels.map(channel).join("")}`),
    "rgb? value": (value) => value instanceof Color,
    "create-layer name [color]": createLayer,
  }),
  ...corePrimitives({
    "layer name shape ...": layer,
    "shape-layer shape [layer]": property(
      ({ tags }) => tags.layer ?? DEFAULT_LAYER,
      (shape, name) => moveToLayer(shape, layerName(name)),
    ),
    "shape-color shape [color]": property(
      ({ tags }) => tags.color !== undefined && new Color(tags.color),
      (shape, color) => shape.retag({ color: hexOf(color) }),
    ),
    "shape-material shape [material]": property(
      ({ tags }) => tags.material ?? false,
      (shape, material) => shape.retag({ material: layerName(material) }),
    ),
  }),
  ...forms({
    "(with-current-layer layer body ...)": bodyForm("with-current-layer", 1, (body, name) =>
      currentLayer.during(layerName(name), () => call(body)),
    ),
  }),
];
