import { expected } from "./faults.ts";
import { Parameter } from "./parameters.ts";
import { change, trail } from "./trail.ts";
import { Opaque, type Value } from "./values.ts";

export class Port extends Opaque {
  constructor(readonly write: (text: string) => void) {
    super();
  }

  describe(): string {
    return "#<output-port>";
  }
}

/** A port that keeps what is written to it. */
export class StringPort extends Port {
  text = "";

  constructor() {
    super((text) => change(this as StringPort, "text", this.text + text));
  }
}

export function port(value: Value): Port {
  return value instanceof Port ? value : expected("an output port", value);
}

const DISCARD = new Port(() => {});

export const outputPort = new Parameter("current-output-port", DISCARD, port);
export const errorPort = new Parameter("current-error-port", DISCARD, port);

export function emit(text: string, to: Value = outputPort.value): void {
  if (!trail.isReplaying || to instanceof StringPort) port(to).write(text);
}
