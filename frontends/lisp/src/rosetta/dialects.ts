// The words that only one of Rosetta's backends has. They come with its module, as their names are common ones.
import { bodyForm } from "../expand/control.ts";
import { intrinsic } from "../expand/ir.ts";
import { forms } from "../expand/scope.ts";
import { call } from "../runtime/calls.ts";
import { Fault } from "../runtime/faults.ts";
import { keywordPrimitives, type Library, primitives } from "../runtime/primitives.ts";
import { symbol } from "../runtime/values.ts";

/** Opens, feeds or closes a link to another program or a window. Stele has neither, and the model is the same. */
const linkCommands = (names: string): Library => primitives({ [`${names} argument ...`]: () => undefined });

/** They are refused only when called, so a script runs if it leaves out the part that uses them. */
const LIBRARY_PARTS = keywordPrimitives({
  "stairs|object|library-part argument ... #:...": () => {
    throw new Fault("places a part from ArchiCAD's own library, whose geometry only ArchiCAD has", {
      hint: "Build it from slab, beam or extrusion, or leave out the call.",
    });
  },
});

const refuseAnalysis = intrinsic("with-robot-analysis", () => {
  throw new Fault("needs Robot, as Stele does no structural analysis", {
    hint: "Run the expression that makes the truss by itself, which draws it.",
  });
});

const ROBOT: Library = [
  ...["STEEL", "CONCRETE", "ALUMINIUM", "TIMBER", "OTHER"].map(
    (name) => [`I_MT_${name}`, symbol(`I_MT_${name}`)] as const,
  ),
  // Its parts are not expanded, as they read Robot's results with words that Stele lacks.
  ...forms({ "(with-robot-analysis (results) truss load body)": (form) => refuseAnalysis(form.at) }),
];

export const DIALECTS: Readonly<Record<string, Library>> = {
  archicad: [
    ...LIBRARY_PARTS,
    ...linkCommands("connect|view-2d|view-3d|visual-feedback-on|visual-feedback-off"),
    ...forms({ "(send body ...)": bodyForm("send", 0, (body) => call(body)) }),
  ],
  revit: linkCommands("connect|start-backend|disconnect-from-revit"),
  robot: ROBOT,
  glfast: linkCommands("init|start|send_data|cycle|pool|end_cycle"),
};

/** Other modules for the same programs. */
export const MODULE_ALIASES: ReadonlyMap<string, string> = new Map([
  ["rhinoceros", "rhino"],
  ["autocad-native", "autocad"],
  ["autocad-server", "autocad"],
  ["revit-server", "revit"],
]);
