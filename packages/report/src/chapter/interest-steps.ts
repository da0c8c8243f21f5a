import type { Block } from "../document/index";
import { paragraph } from "../document/style";
import { pathTable } from "../views/reserve-tables";
import type { Valuation } from "@cadangan/scenario";
import type { Notation } from "./notation";
import { step } from "./step";

/** A model's parameters and a time, each as a symbol or as a figure. */
type Given = Readonly<Record<"r0" | "speed" | "mean" | "sigma" | "t", string>>;

const SYMBOLS: Given = { r0: "r_{0}", speed: "\\kappa", mean: "\\theta", sigma: "\\sigma", t: "t" };

const times = (...parts: string[]): string => parts.join(" \\times ");

/** ∫r is normal, so v(t) = exp(−its mean + half its variance). */
function vasicek({ r0, speed, mean, sigma, t }: Given, J: string): string {
  const variance = `\\frac{${sigma}^{2}}{2 \\times ${speed}^{2}} \\times \\left(${t} - ${J} - \\frac{${speed} \\times ${J}^{2}}{2}\\right)`;
  return `\\exp\\left(-${times(mean, t)} - \\left(${r0} - ${mean}\\right) \\times ${J}\\right) \\times \\exp\\left(${variance}\\right)`;
}

function cir({ r0, speed, mean, sigma, t }: Given, h: string, J: string): string {
  const level = `\\frac{2 \\times ${h} \\times e^{(${speed} + ${h}) \\times ${t} / 2}}{${J}}`;
  const slope = `\\frac{2 \\times ${r0} \\times \\left(e^{${times(h, t)}} - 1\\right)}{${J}}`;
  return `\\left(${level}\\right)^{2 \\times ${times(speed, mean)} / ${sigma}^{2}} \\times \\exp\\left(-${slope}\\right)`;
}

function meanRevertingSteps(notation: Notation): Block[] {
  const { say } = notation.style;
  const { interest } = notation.policy;
  const { model, parameters } = interest.description;
  const { r0, speed, mean, sigma } = parameters as Record<keyof Given, number>;
  const [figure, isCir] = [(value: number): string => notation.exact(value), model === "cir"];
  const figures: Given = { r0: figure(r0), speed: figure(speed), mean: figure(mean), sigma: figure(sigma), t: "1" };
  const motion = step(
    say(
      "The motion of the short rate r. It starts at r₀ and returns at speed κ to the mean θ; σ is its volatility, and W is a Brownian motion.",
      "Gerak suku bunga sesaat r. Suku bunga bermula dari r₀ dan kembali dengan laju κ ke rata-rata θ; σ adalah volatilitasnya, dan W gerak Brown.",
    ),
    "dr",
    { formula: `\\kappa \\, (\\theta - r) \\, dt + \\sigma \\, ${isCir ? "\\sqrt{r} \\, " : ""}dW` },
  );
  if (interest.description.path !== undefined) return [motion];
  const expected = "\\mathrm{E}\\left[\\exp\\left(-\\int_{0}^{t} r(s) \\, ds\\right)\\right]";
  const factor = say("The expected discount factor", "Faktor diskon harapan");
  const [first, v1] = [
    say("Its value for one year", "Nilainya untuk satu tahun"),
    notation.factor(interest.discount(1)),
  ];
  if (speed === 0 || (isCir && sigma === 0))
    return [
      motion,
      step(
        factor +
          say(". It is the limit of the model's bond price.", ". Nilainya adalah limit harga obligasi model ini."),
        "v(t)",
        { formula: expected },
      ),
    ];
  const helper = (name: string): string => say(`The helper ${name}`, `Besaran bantu ${name}`);
  if (!isCir) {
    const J = ({ speed: kappa, t }: Given): string => `\\frac{1 - e^{-${times(kappa, t)}}}{${kappa}}`;
    const J1 = notation.factor(-Math.expm1(-speed) / speed);
    const why = say(
      ". The integral of r is normal, so its mean and variance give the expectation.",
      ". Integral r berdistribusi normal, sehingga nilai harapan ini diperoleh dari rata-rata dan variansinya.",
    );
    return [
      motion,
      step(helper("J"), "J(t)", { formula: J(SYMBOLS) }),
      step(first, "J(1)", { numbers: J(figures) }, J1),
      step(factor + why, "v(t)", { formula: expected, numbers: vasicek(SYMBOLS, "J(t)") }),
      step(first, "v(1)", { numbers: vasicek(figures, J1) }, v1),
    ];
  }
  const gamma = Math.sqrt(speed ** 2 + 2 * sigma ** 2);
  const root = (given: Given): string => `\\sqrt{${given.speed}^{2} + 2 \\times ${given.sigma}^{2}}`;
  const J = ({ speed: kappa, t }: Given, h: string): string =>
    `2 \\times ${h} + (${kappa} + ${h}) \\times \\left(e^{${times(h, t)}} - 1\\right)`;
  const [h, J1] = [gamma, 2 * gamma + (speed + gamma) * Math.expm1(gamma)].map((value) => notation.factor(value)) as [
    string,
    string,
  ];
  const why = say(
    ". The expectation solves the model's Riccati equations.",
    ". Nilai harapan ini adalah penyelesaian persamaan Riccati model tersebut.",
  );
  return [
    motion,
    step(helper("h"), "h", { formula: root(SYMBOLS), numbers: root(figures) }, h),
    step(helper("J"), "J(t)", { formula: J(SYMBOLS, "h") }),
    step(first, "J(1)", { numbers: J(figures, h) }, J1),
    step(factor + why, "v(t)", { formula: expected, numbers: cir(SYMBOLS, "h", "J(t)") }),
    step(first, "v(1)", { numbers: cir(figures, h, J1) }, v1),
  ];
}

function rendlemanBartterSteps({ style, policy }: Notation): Block[] {
  const { say } = style;
  const product = "\\prod_{k=1}^{t} \\frac{1}{1 + r_{k}}";
  const rate = step(
    say(
      "The effective rate r of year k. It starts at r₀, with drift μ and volatility σ; W is a Brownian motion.",
      "Suku bunga efektif r pada tahun ke-k. Suku bunga bermula dari r₀, dengan drift μ dan volatilitas σ; W adalah gerak Brown.",
    ),
    "r_{k}",
    { formula: "r_{0} \\, \\exp\\left(\\left(\\mu - \\frac{\\sigma^{2}}{2}\\right) k + \\sigma \\, W_{k}\\right)" },
  );
  if (policy.interest.description.path !== undefined) return [rate];
  const label = say(
    "The expected discount factor. It has no closed form, so it is found numerically: the discounted chances of W are carried forward year by year on an even grid, with no random draws.",
    "Faktor diskon harapan. Bentuk tertutupnya tidak ada, sehingga nilainya dihitung secara numerik: peluang W yang telah didiskon diteruskan tahun demi tahun pada kisi berjarak sama, tanpa bilangan acak.",
  );
  return [rate, step(label, "v(t)", { formula: `\\mathrm{E}\\left[${product}\\right]` })];
}

/** Where the discount factors come from, and a table of them unless the rate is constant. */
export function interestSteps(valuation: Valuation, notation: Notation): Block[] {
  const { policy, style } = notation;
  const { say, number } = style;
  const { interest } = policy;
  const { model, path } = interest.description;
  const label = say("The discount factor", "Faktor diskon");
  if (interest.constantRate !== undefined) {
    const sides = { formula: "\\frac{1}{1 + i}", numbers: `\\frac{1}{1 + ${notation.exact(interest.constantRate)}}` };
    return [step(label, "v", sides, notation.factor(interest.discount(1)))];
  }
  const steps: Readonly<Record<string, () => Block[]>> = {
    vasicek: () => meanRevertingSteps(notation),
    cir: () => meanRevertingSteps(notation),
    "rendleman-bartter": () => rendlemanBartterSteps(notation),
    yearly: () => [
      step(
        label +
          say(
            ". Here r is the rate of year k; the last one repeats.",
            ". Di sini r adalah suku bunga tahun ke-k; nilai terakhirnya berulang.",
          ),
        "v(t)",
        { formula: "\\prod_{k=1}^{t} \\frac{1}{1 + r_{k}}" },
      ),
    ],
    spot: () => [
      step(
        label +
          say(
            ". Here r is the spot rate for t years; the last forward rate repeats.",
            ". Di sini r adalah suku bunga spot bertenor t tahun; suku bunga forward terakhir berulang.",
          ),
        "v(t)",
        { formula: "\\left(1 + r_{t}\\right)^{-t}" },
      ),
    ],
  };
  const own = steps[model]?.() ?? [];
  if (path !== undefined) {
    const drawn = say(
      "One path is drawn at random, and v(t) follows its rates.",
      "Satu lintasan dibangkitkan secara acak, dan v(t) mengikuti suku bunganya.",
    );
    return [...own, paragraph(drawn), ...pathTable(valuation, style)];
  }
  return [
    ...own,
    {
      kind: "table",
      caption: say("The discount factors", "Faktor diskon"),
      headings: ["t", "v(t)", say("Forward rate of the year", "Suku bunga forward tahun itu")],
      rows: Array.from({ length: Math.max(1, policy.lastYear) }, (_, t) => [
        number(t + 1),
        number(interest.discount(t + 1), 8),
        style.percent(1 / interest.yearFactor(t) - 1, 4),
      ]),
    },
  ];
}
