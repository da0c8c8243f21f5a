import type { Scenario } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useStyle } from "../language";
import { Switch } from "../parts/switch";
import { edited } from "../policy/examples";
import type { Work } from "../work";
import { InterestPanel } from "./interest-panel";
import { MortalityPanel } from "./mortality-panel";

export type TablesPart = "mortality" | "interest";

export function TablesView({
  work,
  part,
  setPart,
}: {
  work: Work;
  part: TablesPart;
  setPart(part: TablesPart): void;
}): VNode {
  const { say } = useStyle();
  const { scenario } = work;
  const onUse = (next: Scenario): void =>
    work.replace(edited(scenario, next), say("It is now used in the policy.", "Sudah dipakai pada polis."), "reserve");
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
        <MortalityPanel scenario={scenario} onUse={onUse} />
      </div>
      <div hidden={part !== "interest"}>
        <InterestPanel scenario={scenario} onUse={onUse} />
      </div>
    </>
  );
}
