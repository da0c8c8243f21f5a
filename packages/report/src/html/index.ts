export { mathStyles, stepMathMl, symbolMathMl } from "../formats/html/markup";
