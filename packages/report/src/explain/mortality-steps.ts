import type { Life } from "@cadangan/contracts";
import { formulaInTex, type MortalityDescription } from "@cadangan/mortality";
import type { Block } from "../document";
import { subheading } from "../style";
import { mortalityWords } from "../views/assumptions";
import { operand, type Notation } from "./notation";
import { step } from "./step";

type Law = NonNullable<MortalityDescription["law"]>;

/** A law's force or survival function, and its tpx, in symbols and as one value. */
function lawSteps({ age, mortality }: Life, law: Law, notation: Notation): Block[] {
  const { style } = notation;
  const { say } = style;
  const { multiplier = 1, ageShift = 0 } = mortality.description;
  const number = (value: number): string => operand(style.digits(value, 15));
  const names = [...Object.keys(law.parameters), "t"];
  const written = (text: string, replace: Record<string, string> = {}): string =>
    formulaInTex(text, names, { replace, number });
  const values = (x: number): Record<string, string> =>
    Object.fromEntries(Object.entries({ t: 1, ...law.parameters, x }).map(([name, value]) => [name, number(value)]));
  const shifted = ageShift === 0 ? "x" : `x + ${number(ageShift)}`;
  const scaled = multiplier === 1 ? "" : `${number(multiplier)} \\times `;
  const x = age + ageShift;
  const tpx = say(
    "The chance that a life aged x survives t years",
    "Peluang seseorang berusia x bertahan hidup t tahun",
  );
  const worked = (numbers: string): Block[] =>
    // A rule between whole ages, or the limiting age, takes the formula's place.
    (mortality.description.fractionalAges && !Number.isInteger(x)) || mortality.survival(age, 1) === 0
      ? []
      : [
          step(
            say(
              `For one year from age ${style.number(age).figure}`,
              `Untuk satu tahun sejak usia ${style.number(age).figure}`,
            ),
            `p_{${number(age)}}`,
            { numbers },
            operand(style.digits(mortality.survival(age, 1), 8)),
          ),
        ];

  if (law.formula?.of === "survival") {
    const { text } = law.formula;
    const ratio = (top: string, bottom: string): string =>
      multiplier === 1
        ? `\\frac{${top}}{${bottom}}`
        : `\\left(\\frac{${top}}{${bottom}}\\right)^{${number(multiplier)}}`;
    return [
      {
        kind: "step",
        label: say("The chance of reaching age x", "Peluang mencapai usia x"),
        name: "s(x)",
        formula: written(text),
      },
      {
        kind: "step",
        label: tpx,
        name: "{}_{t}p_{x}",
        formula: ratio(`s(${shifted} + t)`, `s(${shifted})`),
        numbers: ratio(written(text, { x: `${shifted} + t` }), written(text, { x: shifted })),
      },
      ...worked(ratio(written(text, values(x + 1)), written(text, values(x)))),
    ];
  }
  const isSum = /[-+]/.test(law.integratedForce?.replace(/\([^()]*\)/g, "") ?? "");
  const surviving = (hazard: string): string =>
    `\\exp\\left(-${scaled}${isSum && !hazard.startsWith("\\int") ? `\\left(${hazard}\\right)` : hazard}\\right)`;
  const integral = (from: string, to: string, of: string): string => `\\int_{${from}}^{${to}} ${of} \\, dy`;
  const force: Block = {
    kind: "step",
    label: say("The force of mortality at age x", "Laju kematian pada usia x"),
    name: "\\mu_{x}",
    formula: law.formula ? written(law.formula.text) : law.force,
  };
  if (!law.formula && !law.integratedForce) return [force];
  const inY = (replace: Record<string, string>): string =>
    `\\left(${written(law.formula!.text, { ...replace, x: "y" })}\\right)`;
  return [
    force,
    {
      kind: "step",
      label:
        tpx +
        (law.integratedForce
          ? ""
          : say(
              ", integrated by Gauss-Legendre quadrature",
              ", dengan integral yang dihitung secara kuadratur Gauss-Legendre",
            )),
      name: "{}_{t}p_{x}",
      formula: surviving(integral(shifted, `${shifted} + t`, "\\mu_{y}")),
      numbers: surviving(
        law.integratedForce
          ? written(law.integratedForce, { x: shifted })
          : integral(shifted, `${shifted} + t`, inY({})),
      ),
    },
    ...worked(
      surviving(
        law.integratedForce
          ? written(law.integratedForce, values(x))
          : integral(number(x), number(x + 1), inY(values(x))),
      ),
    ),
  ];
}

/** For each life that follows a law: where its chances come from. */
export function mortalitySteps(notation: Notation): Block[] {
  const lives = new Map(
    notation.policy.lives.lives.toReversed().map((life) => [mortalityWords(life.mortality, notation.style), life]),
  );
  return [...lives].reverse().flatMap(([name, life]) => {
    const { law } = life.mortality.description;
    return law ? [subheading(name), ...lawSteps(life, law, notation)] : [];
  });
}
