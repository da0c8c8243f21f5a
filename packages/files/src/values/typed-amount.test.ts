import { expect, it } from "vitest";
import { readTypedAmount } from "./typed-amount";

it.each([
  ["100.000", 1e5, 1e5],
  ["100,000", 1e5, 1e5],
  ["Rp 1.130.000.000", 1.13e9, 1.13e9],
  ["1,234.50", 1234.5, 1234.5],
  ["12,5", 12.5, 12.5],
  ["100 juta", 1e8, 1e8],
  ["Rp1,5jt", 1.5e6, 1.5e6],
  ["250 ribu rupiah", 2.5e5, 2.5e5],
  ["1,125 Miliar", 1.125e12, 1.125e9],
  ["1e8", 1e8, 1e8],
  ["2 m", NaN, NaN],
  ["5%", NaN, NaN],
  ["juta", NaN, NaN],
])("reads %s", (text, withPoint, withComma) =>
  expect(["point", "comma"].map((mark) => Number(readTypedAmount(text, mark)))).toEqual([withPoint, withComma]),
);
