import type { Value } from "./values.ts";

export class StructType {
  /** The names of all fields, the parent's first. */
  readonly fields: readonly string[];

  constructor(
    readonly name: string,
    ownFields: readonly string[],
    readonly transparent: boolean,
    readonly parent?: StructType,
  ) {
    this.fields = [...(parent?.fields ?? []), ...ownFields];
  }

  includes(value: Value): value is Struct {
    if (!(value instanceof Struct)) return false;
    let type: StructType | undefined = value.type;
    while (type && type !== this) type = type.parent;
    return type === this;
  }
}

export class Struct {
  constructor(
    readonly type: StructType,
    readonly fields: Value[],
  ) {}
}
