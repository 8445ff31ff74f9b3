import type { Style } from "./printer.ts";
import type { Value } from "./values.ts";

/** What a struct's options make of it. A type has its parent's writer and equality unless it gives its own. */
export interface StructTraits {
  readonly transparent?: boolean;
  readonly prefab?: boolean;
  readonly writer?: (instance: Struct, style: Style) => string;
  readonly equality?: (a: Struct, b: Struct) => boolean;
  /** Checks or changes the arguments of the constructor of `made`, which is this type or one derived from it. */
  readonly guard?: (fields: Value[], made: StructType) => readonly Value[];
}

export class StructType {
  /** The names of all fields, the parent's first. */
  readonly fields: readonly string[];
  /** It and all the types above it show their fields. */
  readonly transparent: boolean;
  /** The positions of the fields that printing shows, with undefined for each run of hidden ones. */
  readonly shown: readonly (number | undefined)[];
  /** It, or some type above it, shows its fields. */
  readonly isPrintable: boolean;
  readonly prefab: boolean;
  readonly writer: StructTraits["writer"];
  readonly equality: StructTraits["equality"];
  /** This type and those above it that have guards, in the order that they run. */
  private readonly guarded: readonly StructType[];

  constructor(
    readonly name: string,
    ownFields: readonly string[],
    readonly traits: StructTraits,
    readonly parent?: StructType,
  ) {
    this.fields = [...(parent?.fields ?? []), ...ownFields];
    this.prefab = traits.prefab ?? false;
    const isOpen = this.prefab || (traits.transparent ?? false);
    this.transparent = isOpen && (parent?.transparent ?? true);
    this.isPrintable = isOpen || (parent?.isPrintable ?? false);
    const inherited = parent?.shown ?? [];
    const hidden = inherited.length > 0 && inherited.at(-1) === undefined ? [] : [undefined];
    this.shown = [...inherited, ...(isOpen ? ownFields.map((_, i) => (parent?.fields.length ?? 0) + i) : hidden)];
    this.writer = traits.writer ?? parent?.writer;
    this.equality = traits.equality ?? parent?.equality;
    this.guarded = [...(traits.guard ? [this] : []), ...(parent?.guarded ?? [])];
  }

  make(fields: Value[]): Struct {
    for (const { traits, fields: names } of this.guarded) {
      fields.splice(0, names.length, ...(traits.guard?.(fields.slice(0, names.length), this) ?? []));
    }
    return new Struct(this, fields);
  }

  includes(value: Value): value is Struct {
    if (!(value instanceof Struct)) return false;
    let type: StructType | undefined = value.type;
    while (type && type !== this) type = type.parent;
    return type === this;
  }
}

export class Struct {
  declare readonly type: StructType;
  declare readonly fields: Value[];

  constructor(type: StructType, fields: Value[]) {
    this.type = type;
    this.fields = fields;
  }

  /** Its fields, with `gap` for each run of hidden ones. */
  shownFields(gap: Value): Value[] {
    return this.type.shown.map((i) => (i === undefined ? gap : this.fields[i]));
  }
}
