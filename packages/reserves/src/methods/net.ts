import {
  floorParameter,
  levelPremiums,
  type MethodDefinition,
  type MethodOptions,
  type ReserveMethod,
} from "../method";

/** The net level reserve: B(t) − P a(t, m). */
export function netLevel({ floor = false }: MethodOptions = {}): ReserveMethod {
  const { name, title } = netMethod;
  return { name, title, floor, premiums: (policy) => levelPremiums(name, policy.unitNetPremium) };
}

export const netMethod: MethodDefinition = {
  name: "net",
  title: { en: "Net level", id: "Premi Bersih" },
  parameters: floorParameter,
  create: netLevel,
};
