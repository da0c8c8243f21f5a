export { drawChart } from "./draw";
export { toSvg } from "./svg";
export { toPng } from "../docx/png-browser";
