import { contractTypes } from "@cadangan/contracts";
import { reserveLabels } from "@cadangan/projection";
import type { BasisModels, ProductModels } from "@cadangan/scenario";

/** A product that a row can name. `assumptions` is the same for products that can share their yearly factors. */
export interface Product extends ProductModels {
  readonly assumptions: number;
  readonly dependence: BasisModels["dependence"];
}

/** Our five product words, in the order of `contractTypes`, and then the basis's own codes. */
export function productsOf(basis: BasisModels): Product[] {
  const methods = basis.methods.map(({ method }) => method);
  const plain = contractTypes.map((type) => ({ ...basis, code: type, type, methods }));
  return [...plain, ...(basis.products ?? [])].map((product, k) => {
    const own = (["mortality", "interest", "benefitTiming", "expenses"] as const).some(
      (key) => product[key] !== basis[key],
    );
    return { ...product, dependence: basis.dependence, assumptions: own ? k : 0 };
  });
}

/** The headings of the output's columns of reserves. */
export const outputLabels = ({ methods, experience }: BasisModels): string[] => [
  ...methods.map(({ label }) => label),
  ...(experience ? reserveLabels(experience) : []),
];
