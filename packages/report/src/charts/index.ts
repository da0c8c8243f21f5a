export { drawChart } from "./draw";
export { toSvg } from "./svg";
export { toPng } from "./png-browser";
