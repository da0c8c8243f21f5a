import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { linkSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rowsOf, streamSheets } from "@cadangan/files";
import { expect, it, vi } from "vitest";
import { cadangan } from "../../../test/cadangan";
import { cli, root, scratchFolder } from "../../../test/tools";

const cwd = scratchFolder();
const book = readFileSync(join(root, "examples/book.csv"), "utf8");
const rows = book.slice(book.indexOf("\n") + 1);
const write = (name, text) => writeFileSync(join(cwd, name), text);
const read = (name) => readFileSync(join(cwd, name), "utf8");
const args = (input, out, ...more) => [
  "portfolio",
  input,
  "--basis",
  join(root, "examples/basis.yaml"),
  "--date",
  "2026-12-31",
  "--out",
  out,
  ...more,
];
const drafts = (name) => readdirSync(cwd).filter((file) => file.startsWith(`.${name}`));

it("exits with 3 after a bad row, and gives an auditor the run", () => {
  const text = `${book}X,unit link,male,30,2020-01-01,5,5,1,100,,,\n`;
  write("bad.csv", text);
  const { status, stdout, stderr } = cadangan(args("bad.csv", "out.csv", "--format", "json"), { cwd });
  expect(status).toBe(3);
  expect(JSON.parse(stdout)).toMatchObject({
    policies: 21,
    valued: 20,
    rejected: 1,
    date: "2026-12-31",
    basis: { interest: "5%" },
    version: JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version,
    input: { sha256: createHash("sha256").update(text).digest("hex") },
  });
  expect(stderr).toContain('rejected line 22: product: "unit link"');
  expect(read("out.rejects.csv")).toMatch(/^line,reason,policy_id.*\n22,/);

  write("good.csv", book);
  expect(cadangan(args("good.csv", "out.csv"), { cwd }).status).toBe(0);
  expect(read("out.rejects.csv").trimEnd().split("\n")).toHaveLength(1);
});

it("refuses an output that is an input under any name", () => {
  write("in.csv", book);
  linkSync(join(cwd, "in.csv"), join(cwd, "alias.csv"));
  for (const rest of [
    ["./in.csv"],
    ["alias.csv"],
    ["o.csv", "--rejects", "in.csv"],
    ["o.csv", "--rejects", "./o.csv"],
  ]) {
    expect(cadangan(args("in.csv", ...rest), { cwd }).stderr).toContain("would destroy it");
  }
  expect(read("in.csv")).toBe(book);
});

it("writes ids as text in a workbook", async () => {
  write("ids.csv", book.replace("P00000000", "007").replace("P00000001", "=1+1"));
  cadangan(args("ids.csv", "ids.xlsx"), { cwd });
  const [sheet] = await streamSheets([readFileSync(join(cwd, "ids.xlsx"))]);
  const [, first, second] = [...sheet.batches()].flat().map(({ cells }) => cells);
  expect([first[0], first[2], second[0]]).toEqual(["007", 93876399.91, "=1+1"]);
});

it.each(["SIGKILL", "SIGTERM"])("leaves an earlier file untouched after %s midway", async (signal) => {
  const out = `${signal}.csv`;
  write(out, "earlier");
  const child = spawn(process.execPath, [cli, ...args("-", out)], { cwd });
  child.stdin.on("error", () => undefined);
  // More than a block, on a pipe that stays open: the run has written rows and cannot finish.
  child.stdin.write(book + rows.repeat(60_000));
  await vi.waitFor(() => expect(statSync(join(cwd, drafts(out)[0])).size).toBeGreaterThan(1e5), { timeout: 50_000 });
  child.kill(signal);
  await once(child, "exit");
  expect(read(out)).toBe("earlier");
  // On Windows every kill is final.
  if (signal === "SIGTERM" && process.platform !== "win32") expect(drafts(out)).toEqual([]);
});

it.skipIf(process.platform === "win32")("leaves an earlier file untouched when the output does not fit", () => {
  write("large.csv", book + rows.repeat(500));
  write("full.csv", "earlier");
  const { status, stdout } = spawnSync(
    "sh",
    ["-c", 'trap "" XFSZ; ulimit -f 64; exec "$@"', "sh", process.execPath, cli, ...args("large.csv", "full.csv")],
    { cwd, encoding: "utf8" },
  );
  expect([status, stdout, read("full.csv"), drafts("full")]).toEqual([2, "", "earlier", []]);
});

it("keeps every kind of id in a workbook", async () => {
  const file = join(root, "fixtures/faults/ids.csv");
  cadangan(args(file, "odd.xlsx"), { cwd });
  const idsIn = async (path) => {
    const ids = [];
    for await (const batch of (await streamSheets([readFileSync(path)]))[0].batches())
      ids.push(...rowsOf(batch).map(({ cells }) => cells[0]));
    return ids.filter(Boolean);
  };
  expect(await idsIn(join(cwd, "odd.xlsx"))).toEqual((await idsIn(file)).slice(0, -2));
  // The last two rows have no product.
  expect(read("odd.rejects.csv")).toMatch(/,B1,"x;'=1\+1;",.*\n.*,B2,'=2\+2,/);
});

it("prints the reserves for --out -, and nothing there when it refuses", () => {
  write("in.csv", book);
  cadangan(args("in.csv", "file.csv"), { cwd });
  const { stdout, stderr } = cadangan(args("in.csv", "-"), { cwd });
  expect([stdout, stderr]).toEqual([read("file.csv"), expect.stringContaining("Rows read")]);
  write("late.csv", `${book}${"x".repeat(1.1e6)}\n`);
  expect(cadangan(args("late.csv", "-"), { cwd })).toMatchObject({ status: 2, stdout: "" });
  expect(readdirSync(cwd).filter((name) => name.startsWith("-"))).toEqual([]);
});

it("writes CSV for either kind of Excel, in which no id starts a formula", () => {
  write("semi.csv", book.replace("P00000000", '"x;=1+1;"').replace("P00000001", '"y,=1+1"'));
  const lines = (...more) => cadangan(args("semi.csv", "-", ...more), { cwd }).stdout.split("\n");
  const [comma, semicolon] = [lines(), lines("--csv-style", "semicolon")];
  expect([comma[1], comma[2]]).toEqual([expect.stringMatching(/^"x;'=1\+1;",/), expect.stringMatching(/^"y,=1\+1",/)]);
  expect([semicolon[0], semicolon[2]]).toEqual([
    `\ufeff${comma[0].replaceAll(",", ";")}`,
    expect.stringMatching(/^"y,'=1\+1";/),
  ]);
  expect(semicolon[3]).toBe(comma[3].replaceAll(",", ";").replaceAll(".", ","));
});

it("puts the earlier rejects back when the output cannot be replaced, and says why", () => {
  // As Windows does when Excel has the file open.
  write(
    "locked.cjs",
    `const fs = require("node:fs"), { renameSync } = fs;
     fs.renameSync = (from, to) => {
       if (to.endsWith("open.csv")) throw Object.assign(new Error(), { code: "EPERM", syscall: "rename" });
       renameSync(from, to);
     };
     require("node:module").syncBuiltinESMExports();`,
  );
  write("in.csv", `${book}X,unit link,male,30,2020-01-01,5,5,1,100,,,\n`);
  for (const name of ["open.csv", "open.rejects.csv"]) write(name, "earlier");
  const { status, stderr } = cadangan(args("in.csv", "open.csv"), {
    cwd,
    env: { NODE_OPTIONS: "--require ./locked.cjs" },
  });
  expect([status, read("open.csv"), read("open.rejects.csv"), drafts("open")]).toEqual([2, "earlier", "earlier", []]);
  expect(stderr).toContain("Excel");
});
