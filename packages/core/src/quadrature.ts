const POINTS = 8;
const TOLERANCE = 2e-15;
const DEEPEST = 44;

/** Gauss-Legendre nodes and weights on [0, 1], by Newton's method on the Legendre polynomial. */
function gaussLegendre(count: number): { node: number; weight: number }[] {
  return Array.from({ length: count }, (_, k) => {
    let x = Math.cos((Math.PI * (k + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let pass = 0; pass < 8; pass++) {
      let [value, previous] = [1, 0];
      for (let n = 1; n <= count; n++) [value, previous] = [((2 * n - 1) * x * value - (n - 1) * previous) / n, value];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return { node: (1 - x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}

const RULE = /* @__PURE__ */ gaussLegendre(POINTS);

function panel(f: (x: number) => number, from: number, to: number): number {
  let sum = 0;
  for (const { node, weight } of RULE) sum += weight * f(from + (to - from) * node);
  return sum * (to - from);
}

/**
 * The integral of `f`, to about 1e-14 for a function of size 1. Halving copes with a kink or a steep end,
 * but splitting at known kinks first is quicker.
 */
export function integrate(f: (x: number) => number, from: number, to: number): number {
  // A noisy integrand never settles, so the number of halvings is bounded too.
  let budget = 2000;
  const refine = (a: number, b: number, whole: number, depth: number): number => {
    const middle = (a + b) / 2;
    const left = panel(f, a, middle);
    const right = panel(f, middle, b);
    const unsettled = Math.abs(left + right - whole) > TOLERANCE * Math.max(1, Math.abs(whole));
    if (!unsettled || depth === DEEPEST || budget-- <= 0) return left + right;
    return refine(a, middle, left, depth + 1) + refine(middle, b, right, depth + 1);
  };
  return refine(from, to, panel(f, from, to), 0);
}
