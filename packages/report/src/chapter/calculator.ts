import { Money } from "@cadangan/core";

const FUNCTIONS: Readonly<Record<string, (...values: Money[]) => Money>> = {
  "\\exp": (value) => value.exp(),
  "\\ln": (value) => value.ln(),
  "\\sqrt": (value) => value.sqrt(),
  "\\min": (...values) => Money.min(...values),
  "\\max": (...values) => Money.max(...values),
};

/** Works out a step's numbers as a reader would. Each figure stands in braces. NaN for what a calculator cannot do, such as an integral. */
export function calculate(tex: string): Money {
  const tokens = tex.replace(/\\left|\\right|\\;/g, "").match(/\\[a-z]+|\\,|[\d.]+|\S/g) ?? [];
  let at = 0;
  const take = (...wanted: string[]): string | undefined => (wanted.includes(tokens[at]!) ? tokens[at++] : undefined);
  const group = (): Money[] => {
    const values = [(at++, sum())];
    while (take(";")) values.push(sum());
    return take(")", "}") ? values : [new Money(NaN)];
  };
  const atom = (): Money => {
    if (tokens[at] === "(" || tokens[at] === "{") return group()[0]!;
    const token = tokens[at++] ?? "";
    if (token === "\\frac") return atom().div(atom());
    if (Object.hasOwn(FUNCTIONS, token)) return FUNCTIONS[token]!(...group());
    return new Money(/^\d/.test(token) ? token : token === "e" ? Math.E : token === "\\pi" ? Math.PI : NaN);
  };
  const power = (): Money => {
    if (take("-")) return power().neg();
    const base = atom();
    return take("^") ? base.pow(atom()) : base;
  };
  const product = (): Money => {
    let value = power();
    for (let sign; (sign = take("\\times", "\\,", "/"));)
      value = sign === "/" ? value.div(power()) : value.times(power());
    return value;
  };
  const sum = (): Money => {
    let value = product();
    for (let sign; (sign = take("+", "-"));) value = sign === "+" ? value.plus(product()) : value.minus(product());
    return value;
  };
  const value = sum();
  return at === tokens.length ? value : new Money(NaN);
}
