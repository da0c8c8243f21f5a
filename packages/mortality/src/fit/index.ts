export { estimators, fitLaw, fittedLaws, type Fit, type FitOptions } from "./fit-law";
