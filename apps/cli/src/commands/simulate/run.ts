import { simulationReport } from "@cadangan/report";
import { simulate } from "@cadangan/reserves";
import { methodCalled } from "@cadangan/scenario";
import { numberFlag, type Invocation } from "../../command";
import { idleOutlook, loadValuation } from "../../load-scenario";
import { present } from "../../present";
import { tell, withProgress } from "../../terminal";

export async function run(invocation: Invocation): Promise<void> {
  const { flags, language } = invocation;
  const valuation = await loadValuation(invocation);
  const method = methodCalled(valuation.methods, flags.premiums);
  const paths = numberFlag(flags.paths) ?? 100_000;
  const seed = numberFlag(flags.seed) ?? Math.floor(Math.random() * 1e6);
  const simulation = await withProgress({ en: "paths", id: "lintasan" }, language, (update) =>
    simulate(method.schedule, {
      paths,
      seed,
      lives: numberFlag(flags.lives),
      onProgress: (done) => update(done, done / paths),
    }),
  );
  await present(
    simulationReport(valuation, method, simulation),
    invocation,
    idleOutlook(valuation, ["experience", "surrender"]),
  );
  if (flags.seed === undefined)
    tell(
      { en: `To repeat this run, add --seed ${seed}`, id: `Untuk mengulang simulasi ini, tambahkan --seed ${seed}` }[
        language
      ],
    );
}
