// What was released keeps working. These fixtures are never regenerated: to pass, mend the code.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkBasis, checkScenario, readYaml } from "@cadangan/scenario";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { commands } from "../apps/cli/src/commands";
import { surfaceOf } from "./surface.js";
import { cli, folderWithPackages, root } from "./tools";

const FROZEN = {
  "format-1": "6ba8a7e6844b2a94",
  "released/0.0.0": "8dba9df8ecb78d61",
  "released/1.0.0": "e11503bc3733c878",
};

/** Settings that have since gained a choice. A program can still make one, which is all that it does with them. */
const WIDENED = ["FitOptions"];

const filesIn = (folder) => readdirSync(join(root, "fixtures", folder)).sort();
const read = (folder, name) => readFileSync(join(root, "fixtures", folder, name), "utf8");

it.each(Object.entries(FROZEN))("fixtures/%s is as it was released", (folder, sum) => {
  const hash = createHash("sha256");
  for (const name of filesIn(folder)) hash.update(name + read(folder, name));
  expect(hash.digest("hex").slice(0, 16)).toBe(sum);
});

/** A program that compiles only if each export of today can stand where the released one stood. */
function usingEveryExport(report, entry) {
  const [types, values] = [new Map(), new Set()];
  let code = /```ts\n([^]*)```/
    .exec(report)[1]
    .replace(/^import .* from '(?!@cadangan)(.*)';$/gm, (line, name) =>
      name === "decimal.js" ? 'import type { Money as Decimal } from "@cadangan/core";' : line,
    );
  for (const [line, local, name] of code.matchAll(/^export \{ (\w+) as (\w+) \}$/gm)) {
    types.set(local, name);
    code = code.replace(line, "").replace(new RegExp(`^(interface|type) ${local}\\b`, "m"), "export $&");
  }
  const checks = [];
  code = code
    .replaceAll("Decimal.Constructor", 'typeof import("@cadangan/core").Money')
    .replace(/^export (interface|type) (\w+)(<[^>]*>)?/gm, (_, kind, name, generic = "") => {
      types.set(name, types.get(name) ?? name);
      const of = generic && "<string>";
      checks.push(
        `(made: Was${name}${of}): ${name}${of} => made`,
        `(key: keyof Was${name}${of}): keyof ${name}${of} => key`,
      );
      if (kind === "interface" && !WIDENED.includes(name))
        checks.push(`(given: ${name}${of}): Was${name}${of} => given`);
      return `${kind} Was${name}${generic}`;
    })
    .replace(
      /^export (function|const|class) (\w+)/gm,
      (_, kind, name) => (values.add(name), `declare ${kind} was${name}`),
    )
    .replace(/^(function|const|class) /gm, "declare $&");
  const imported = [
    ...values,
    ...[...types].filter(([local]) => !values.has(local)).map(([local, name]) => `type ${name} as ${local}`),
  ];
  const uses = [...checks, ...[...values].map((name) => `(): typeof was${name} => ${name}`)];
  return `import { ${imported.join(", ")} } from "${entry}";\n${code}\n${uses.map((use, k) => `export const use${k} = ${use};`).join("\n")}`;
}

describe.each(["released/0.0.0", "released/1.0.0"])("%s", (release) => {
  const cwd = folderWithPackages();
  const named = (ending) => filesIn(release).filter((name) => name.endsWith(ending));

  it("has programs that still compile", () => {
    const programs = [
      ...named(".api.md").map((name) => [
        name,
        usingEveryExport(read(release, name), `@cadangan/${name.replace(".api.md", "").replace("-", "/")}`),
      ]),
      ...named(".program.txt").map((name) => [name, read(release, name)]),
    ].map(([name, code]) => (writeFileSync(join(cwd, `${name}.mts`), code), join(cwd, `${name}.mts`)));
    const program = ts.createProgram(programs, {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
      module: ts.ModuleKind.Node16,
      target: ts.ScriptTarget.ES2022,
    });
    const faults = ts
      .getPreEmitDiagnostics(program)
      .map(
        ({ file, messageText }) =>
          `${file?.fileName.replace(/.*\//, "")}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      );
    expect(faults).toEqual([]);
  });

  it.each(named(".program.txt"))("has %s, which prints what it did", (name) => {
    const input = read(release, name);
    const expected = [...input.matchAll(/^console\.log.*; \/\/ (.*)$/gm)].map((found) => `${found[1]}\n`).join("");
    expect(execFileSync(process.execPath, ["--input-type=module"], { cwd, input, encoding: "utf8" })).toBe(expected);
  });

  it("has lost no command or flag", () => {
    for (const part of read(release, "cli.txt")
      .trim()
      .split(/\n(?! )/)) {
      const [name, ...flags] = part.split(/\s+/);
      const now = commands.find((command) => command.name === name).flags.map(([flag]) => flag.split(" ")[0]);
      expect([...now, "--lang"]).toEqual(expect.arrayContaining(flags));
    }
  });

  it.each(Object.entries(JSON.parse(read(release, "json.json"))))(
    "keeps the exit code and fields of %s",
    (line, fields) => {
      const now = surfaceOf(cli, line);
      expect(fields.filter((field) => !now.includes(field))).toEqual([]);
    },
  );
});

it("opens the files of 1.0.0 whole", () => {
  for (const [name, check] of [
    ["scenario.yaml", checkScenario],
    ["basis.yaml", checkBasis],
  ]) {
    const data = readYaml(read("released/1.0.0", name));
    expect(check(data)).toEqual(data);
  }
});
