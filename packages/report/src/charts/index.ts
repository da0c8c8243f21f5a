export { drawChart } from "./draw";
