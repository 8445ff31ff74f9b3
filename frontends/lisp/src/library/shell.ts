import { Fault } from "../runtime/faults.ts";
import { type Library, primitives } from "../runtime/primitives.ts";

/** These fail when they are called, not before: a program may keep a call to TeX in a function that it never uses. */
export const SHELL: Library = primitives({
  "system|system*|system/exit-code|system*/exit-code|shell-execute argument ...": () => {
    throw new Fault("a script has no shell", {
      hint: "Do that step outside Stele, and pass its result in as a parameter.",
    });
  },
});
