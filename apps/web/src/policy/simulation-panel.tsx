import type { SimulationOptions } from "@cadangan/reserves";
import type { Scenario } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { DraftContext } from "../form/draft";
import { NumberField } from "../form/fields";
import { useJob } from "../jobs";
import { useStyle } from "../language";
import { Blocks } from "../parts/document-view";
import { Problem } from "../parts/problem";
import { useStored } from "../stored";

/** It runs by itself under stochastic interest, and otherwise when it is unfolded. */
export function SimulationPanel({ scenario, stochastic }: { scenario: Scenario; stochastic: boolean }): VNode {
  const { say, language } = useStyle();
  const [options, setOptions] = useStored<SimulationOptions>("simulation", { paths: 20_000, lives: 1, seed: 1 });
  const [toggled, setToggled] = useState<boolean>();
  const open = toggled ?? stochastic;
  const job = useMemo(() => (open ? { scenario, options, language } : undefined), [open, scenario, options, language]);
  const { share, outcome } = useJob("simulation", job, 300);
  const error = outcome?.error;
  return (
    <details class="simulation" open={open}>
      <summary onClick={(event) => (event.preventDefault(), setToggled(!open))}>
        {say("Simulation of the loss", "Simulasi kerugian")}
      </summary>
      <DraftContext.Provider value={{ data: options, error, onChange: setOptions }}>
        <div class="fields thirds">
          <NumberField path={["paths"]} label={say("Paths", "Lintasan")} kind="money" required />
          <NumberField path={["lives"]} label={say("Policies", "Banyak polis")} kind="money" required />
          <NumberField path={["seed"]} label={say("Seed", "Benih")} required />
        </div>
      </DraftContext.Provider>
      {!outcome && <progress value={share} aria-label={say("Simulating", "Menyimulasikan")} />}
      {!((error?.field ?? "") in options) && <Problem error={error} />}
      {outcome?.value && <Blocks blocks={outcome.value.blocks.slice(1)} />}
    </details>
  );
}
