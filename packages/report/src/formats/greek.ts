const NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega";

/** The small Greek letters by their names in TeX. */
export const GREEK: Readonly<Record<string, string>> = Object.setPrototypeOf(
  Object.fromEntries(NAMES.split(" ").map((name, k) => [name, String.fromCharCode(0x3b1 + k)])),
  null,
);
