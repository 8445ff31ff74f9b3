import { divide, double, multiply } from "../numbers/arithmetic.ts";
import { float } from "../numbers/tower.ts";
import { angleOf, cosine, exactAt, logarithm, sine } from "../numbers/trigonometry.ts";
import { primitives } from "../runtime/primitives.ts";

const arctangent = exactAt(0, 0, Math.atan);

export const TRIGONOMETRY = primitives({
  "sin angle": sine,
  "cos angle": cosine,
  "tan angle": exactAt(0, 0, Math.tan),
  "asin number": exactAt(0, 0, Math.asin),
  "acos number": exactAt(1, 0, Math.acos),
  "atan y [x]": (y, x) => (x === undefined ? arctangent(y) : angleOf(y, x)),
  "sinh number": exactAt(0, 0, Math.sinh),
  "cosh number": (n) => float(Math.cosh(double(n))),
  "tanh number": exactAt(0, 0, Math.tanh),
  "exp number": exactAt(0, 1, Math.exp),
  "log number [base]": (n, base) => (base === undefined ? logarithm(n) : divide(logarithm(n), logarithm(base))),
  "degrees->radians degrees": (degrees) => multiply(degrees, Math.PI / 180),
  "radians->degrees radians": (radians) => multiply(radians, 180 / Math.PI),
});
