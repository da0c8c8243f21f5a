import { expect, it } from "vitest";
import { bytes, workbook } from "../../../../test/tools";
import { readRateHistory } from "../index";

const rates = [0.0575, 0.06, 0.0625].map((rate, k) => ({ date: `2020-0${k + 1}-01`, rate }));
const read = (file, choice) => readRateHistory(typeof file === "string" ? bytes(file) : file, choice);

it.each([
  ["percent", "date,rate\n2020-01-01,5.75\n2020-02-01,6\n2020-03-01,6.25"],
  ["fractions, with no heading", "2020-01,0.0575\n2020-02,0.06\n2020-03,0.0625"],
  [
    "Indonesian",
    "Suku bunga\nNo;Tanggal;BI Rate\n1;1 Januari 2020;5,75 %\n2;1 Februari 2020;6,00 %\n3;1 Maret 2020;6,25 %\nSumber: rekaan",
  ],
  ["year and month columns", "tahun,bulan,bunga\n2020,1,5.75\n2020,2,6\n2020,3,6.25"],
  [
    "formatted cells",
    workbook({
      a: [
        ["date", "rate"],
        ...[43831, 43862, 43891].map((serial, k) => [
          { xml: ` s="1"><v>${serial}</v>` },
          { xml: ` s="2"><v>${rates[k].rate}</v>` },
        ]),
      ],
    }),
  ],
])("reads %s", (_, file) => expect(read(file).rates).toEqual(rates));

it("keeps both ends of a range, and names a date with no rate", () => {
  const { rates: kept, warnings } = read(
    "date,rate\n2019-12-31,5\n2020-01-01,5.75\n2020-02-01,.\n2020-03-31,6\n2020-04-01,7",
    { from: "2020-01", to: "2020-03" },
  );
  expect(kept.map(({ date }) => date)).toEqual(["2020-01-01", "2020-03-31"]);
  expect(warnings[0].message).toContain("2020-02-01");
});

it("settles the date order by even spacing only when one order has it", () => {
  const monthly = (count) =>
    `date,rate\n${Array.from({ length: count }, (_, k) => `01/${(k % 12) + 1}/${2020 + Math.floor(k / 12)},5.5`).join("\n")}`;
  expect(read(monthly(24)).rates[1].date).toBe("2020-02-01");
  expect(() => read(monthly(6))).toThrow(/--date-order/);
});

it.each([
  ["date,rate\n2020-01-01,0.05\n2020-02-01,0.11\n2020-03-01,0.08", /--unit \(percent, fraction\)/],
  ["date,a,b\n2020-01-01,5,6\n2020-02-01,5,6\n2020-03-01,5,6", /--column/],
  ["date,rate\n2020-01-01,5\n2020-02-01,5\n2020-02-31,6", /Row 4: "2020-02-31" is not a date/],
  ["date,rate\n2020-01-01,high\n2020-02-01,5\n2020-03-01,6", /Row 2: "high" is not a number/],
  ["date,rate\n2020-01-01,5,75\n2020-02-01,6,00\n2020-03-01,6,25", /more cells than the heading/],
])("refuses with the cause (%#)", (text, message) => expect(() => read(text)).toThrow(message));

it("offers series that are stacked by a label or a number, and reads the one chosen", () => {
  for (const [short, long] of [
    ["5y", "10y"],
    [5, 10],
  ]) {
    const rows = rates.flatMap(({ date, rate }) => [`${date},${short},4.25`, `${date},${long},${100 * rate}`]);
    const text = `date,tenor,yield\n${rows.join("\n")}`;
    expect(() => read(text)).toThrow(`--part (${short}, ${long})`);
    expect(read(text, { part: long }).rates).toEqual(rates);
  }
});

it("takes percent from a heading only when it is the unit and the rates agree", () => {
  const under = (heading) => `date,${heading}\n${rates.map(({ date, rate }) => `${date},${rate}`).join("\n")}`;
  expect(read(under("rate (cap 8%)")).rates).toEqual(rates);
  expect(() => read(under("rate (%)"))).toThrow(/says percent.*--unit/);
});
