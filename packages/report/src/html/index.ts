export { mathStyles, stepMathMl, symbolMathMl } from "./markup";
