import { toJSONSchema } from "zod/mini";
import { basisSchema, scenarioSchema } from "./schema";

/** The JSON Schema of a scenario or basis file, for editors. */
export function jsonSchema(file: "scenario" | "basis"): object {
  const schema = toJSONSchema(file === "scenario" ? scenarioSchema : basisSchema, { target: "draft-7" });
  return { title: `Cadangan ${file}`, ...schema };
}
