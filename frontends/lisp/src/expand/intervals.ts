import { add, divide, double, less, multiply, sameNumber, subtract } from "../numbers/arithmetic.ts";
import { floor } from "../numbers/rounding.ts";
import { isExact } from "../numbers/tower.ts";
import { isNamed, type ListSyntax, type Syntax } from "../read/syntax.ts";
import { natural } from "../runtime/checks.ts";
import { expected, Fault } from "../runtime/faults.ts";
import { listOf, type Value } from "../runtime/values.ts";
import { expand } from "./expression.ts";
import { malformed, misfit, operands } from "./grammar.ts";
import { constant, type Expr, intrinsic } from "./ir.ts";
import { forms, type Scope } from "./scope.ts";

/** A float step that comes this close to the end, as a share of one step, has reached it. */
const NEARLY = 1e-9;
const MOST_STEPS = 10_000_000;

/** The values from the start on, and whether the last of them is the end itself. */
interface Walk {
  readonly stops: Value[];
  readonly reachesEnd: boolean;
}

function stopsAt(count: number, stop: (i: number) => Value): Value[] {
  if (count <= MOST_STEPS) return Array.from({ length: count }, (_, i) => stop(i));
  throw new Fault("has more than 10 million steps", { hint: "Take a larger step." });
}

/** Each value is counted from the start, so that rounding does not add up. */
function byStep(from: Value, step: Value, to: Value): Walk {
  if (sameNumber(step, 0)) expected("a step other than zero", step);
  const steps = divide(subtract(to, from), step);
  const slack = isExact(steps) ? 0 : NEARLY;
  const whole = double(floor(add(steps, slack)));
  if (whole < 0) return { stops: [], reachesEnd: false };
  const reachesEnd = !less(slack, subtract(steps, whole));
  const stop = (i: number) => (reachesEnd && slack > 0 && i === whole ? to : add(from, multiply(i, step)));
  return { stops: stopsAt(whole + 1, stop), reachesEnd };
}

function byCount(from: Value, count: Value, to: Value): Walk {
  const steps = natural(count) || expected("at least one step", count);
  const stop = (i: number) => (i === steps ? to : add(from, divide(multiply(i, subtract(to, from)), steps)));
  return { stops: stopsAt(steps + 1, stop), reachesEnd: true };
}

const interval = intrinsic("interval", (walk, hasStart, from, pace, to, hasEnd) => {
  const { stops, reachesEnd } = (walk as typeof byStep)(from, pace, to);
  return listOf(stops.slice(hasStart ? 0 : 1, reachesEnd && !hasEnd ? -1 : undefined));
});

/** Whether a bracket takes in the end that it stands at. */
function includes(bracket: Syntax, closed: string): Expr {
  if (!isNamed(bracket, "<") && !isNamed(bracket, ">")) misfit(bracket, "< or >");
  return constant(isNamed(bracket, closed));
}

function expandInterval(form: ListSyntax, scope: Scope): Expr {
  const [opening, from, ...middle] = operands(form, 5);
  const [to, closing] = middle.splice(-2);
  for (const dots of [middle[0], middle[middle.length - 1]]) if (!isNamed(dots, "..")) misfit(dots, "..");
  const pace = middle.slice(1, -1);
  const isCounted = pace.length === 3 && isNamed(pace[0], "<") && isNamed(pace[2], ">");
  if (pace.length > 1 && !isCounted) malformed(pace[1], "expects one step, or < count >, between the dots");
  const start = [includes(opening, "<"), expand(from, scope)];
  const step = pace.length === 0 ? constant(1) : expand(pace[isCounted ? 1 : 0], scope);
  return interval(
    form.at,
    constant(isCounted ? byCount : byStep),
    ...start,
    step,
    expand(to, scope),
    includes(closing, ">"),
  );
}

export const INTERVAL_FORMS = forms({ "(: < start .. step .. end >)": expandInterval });
