import type { Check } from "@cadangan/scenario";
import type { Style } from "../../document/style";

type Findings = NonNullable<Check["findings"]>;

export function brokenLawWords({ law, t }: Findings["brokenLaws"][number], { say }: Style): string {
  const words: Record<typeof law, string> = {
    "above-net": say(
      `At t = ${t} the figure is above the net reserve, which a modified reserve never is.`,
      `Pada t = ${t} angkanya melebihi cadangan premi bersih, padahal cadangan modifikasi tidak pernah demikian.`,
    ),
    "not-net-when-repaid": say(
      `At t = ${t} the allowance has been repaid, so the reserve should equal the net one, but the figure is below it.`,
      `Pada t = ${t} biaya awal sudah lunas, sehingga cadangan seharusnya sama dengan cadangan premi bersih, tetapi angkanya lebih rendah.`,
    ),
    "above-benefits": say(
      `At t = ${t} the figure is above the present value of all the remaining benefits.`,
      `Pada t = ${t} angkanya melebihi nilai sekarang aktuaria seluruh manfaat yang tersisa.`,
    ),
    "not-zero-at-issue": say("The reserve at issue should be 0.", "Cadangan saat polis terbit seharusnya 0."),
    "wrong-at-maturity": say(
      `At t = ${t} the policy ends, so the reserve should be just what is then paid.`,
      `Pada t = ${t} polis berakhir, sehingga cadangan seharusnya sama dengan yang dibayarkan saat itu.`,
    ),
    "past-the-end": say(
      `There is a figure at t = ${t}, after the policy has ended.`,
      `Ada angka pada t = ${t}, setelah polis berakhir.`,
    ),
  };
  return words[law];
}
