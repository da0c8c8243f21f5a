// An ESLint rule. The usual plugins pass over imports of types, which tie two files together for a reader just as much.
import { existsSync, readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import ts from "typescript";

const fileOf = (from, specifier) =>
  specifier.startsWith(".")
    ? [".ts", ".tsx", "/index.ts"].map((ending) => resolve(dirname(from), specifier + ending)).find(existsSync)
    : undefined;

const known = new Map();
function importsOf(file) {
  const text = readFileSync(file, "utf8");
  if (known.get(file)?.text !== text) {
    const files = ts.preProcessFile(text).importedFiles.flatMap(({ fileName }) => fileOf(file, fileName) ?? []);
    known.set(file, { text, files });
  }
  return known.get(file).files;
}

function pathBack(from, home, seen = new Set()) {
  if (from === home) return [home];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = pathBack(next, home, seen);
    if (rest) return [from, ...rest];
  }
}

export default {
  meta: { type: "problem", schema: [] },
  create(context) {
    const check = ({ source }) => {
      const target = typeof source?.value === "string" && fileOf(context.filename, source.value);
      const path = target && pathBack(target, context.filename);
      if (path)
        context.report({
          node: source,
          message: `Import cycle: ${path.map((file) => relative(dirname(context.filename), file)).join(" → ")}.`,
        });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
