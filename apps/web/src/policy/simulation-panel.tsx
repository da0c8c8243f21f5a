import type { SimulationOptions } from "@cadangan/reserves";
import type { Scenario } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { DraftContext } from "../form/draft";
import { NumberField } from "../form/fields";
import { useAnswer } from "../jobs/use-answer";
import { useStyle } from "../language";
import { Blocks } from "../parts/document-view";
import { Answered } from "../parts/status";
import { useStored } from "../stored";

/** It runs by itself under stochastic interest, and otherwise when it is unfolded. */
export function SimulationPanel({ scenario, stochastic }: { scenario: Scenario; stochastic: boolean }): VNode {
  const { say } = useStyle();
  const [options, setOptions] = useStored<SimulationOptions>("simulation", { paths: 20_000, lives: 1, seed: 1 });
  const [toggled, setToggled] = useState<boolean>();
  const open = toggled ?? stochastic;
  const asked = useAnswer<"simulation">(open ? { name: "simulation", scenario, options } : undefined);
  const { error, value } = asked;
  const blocks = useMemo(() => value?.document.blocks.slice(1), [value]);
  return (
    <details class="simulation" open={open}>
      <summary onClick={(event) => (event.preventDefault(), setToggled(!open))}>
        {say("Simulation of the loss", "Simulasi kerugian")}
      </summary>
      <DraftContext.Provider value={{ data: options, error, onChange: setOptions }}>
        <div class="fields thirds">
          <NumberField path={["paths"]} label={say("Paths", "Lintasan")} kind="money" required />
          <NumberField path={["lives"]} label={say("Policies", "Banyak polis")} kind="money" required />
          <NumberField path={["seed"]} label={say("Seed", "Seed")} required />
        </div>
      </DraftContext.Provider>
      <Answered asked={asked} shownAtField={(error?.field ?? "") in options}>
        {blocks && <Blocks blocks={blocks} />}
      </Answered>
    </details>
  );
}
