import type { Scenario } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useStyle } from "../language";
import { Switch } from "../parts/switch";
import { useStored } from "../stored";
import { InterestPanel } from "./interest-panel";
import { MortalityPanel } from "./mortality-panel";

export function TablesView(props: { scenario: Scenario; onUse(scenario: Scenario): void }): VNode {
  const { say } = useStyle();
  const [part, setPart] = useStored<"mortality" | "interest">("tables-part", "mortality");
  return (
    <>
      <div class="toolbar top">
        <Switch
          value={part}
          onChange={setPart}
          options={[
            ["mortality", say("Mortality", "Mortalitas")],
            ["interest", say("Interest rates", "Suku bunga")],
          ]}
        />
      </div>
      <div hidden={part !== "mortality"}>
        <MortalityPanel {...props} />
      </div>
      <div hidden={part !== "interest"}>
        <InterestPanel {...props} />
      </div>
    </>
  );
}
