export { mathStyles, stepMathMl } from "./markup";
