import type { TopoDS_Shape } from "replicad-opencascadejs";
import { oc } from "../instance.ts";
import { own } from "../scope.ts";

/** All the shapes of a STEP file, in millimetres. */
export function readStep(text: string): TopoDS_Shape {
  const path = "/read.step";
  const reader = own(new oc.STEPControl_Reader());
  oc.FS.writeFile(path, text);
  const status = reader.ReadFile(path);
  oc.FS.unlink(path);
  if (status !== "IFSelect_RetDone" || !reader.TransferRoots(own(new oc.Message_ProgressRange())))
    throw new Error("no shape could be read from its STEP file");
  return own(reader.OneShape());
}
