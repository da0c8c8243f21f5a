import { builtInTables, laws } from "@cadangan/mortality";
import { terms } from "@cadangan/report";
import type { MortalityInput } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useStyle } from "../language";
import { useValue, type Path } from "./draft";
import { Expanded } from "./expanded";
import { ChoiceField, Folded, ListField, NumberField, optionsOf, Select, TextField, type Options } from "./fields";
import { SettingFields, startingSettings } from "./settings";

const OWN = "own rates";

export function MortalityFields({ path, label }: { path: Path; label: string }): VNode {
  const { say, language } = useStyle();
  const [value, set, error] = useValue<MortalityInput>(path);
  const {
    table,
    law: lawName,
    name,
  } = (typeof value === "string" ? { table: value } : value) as Record<string, string | undefined>;
  const chosen = table ?? lawName ?? OWN;
  const law = laws.find((one) => one.name === lawName);
  const options: Options = [
    ...Object.keys(builtInTables).map((id) => [id, id] as const),
    ...laws.map((one) => [one.name, one.title[language]] as const),
    [OWN, (chosen === OWN && name) || say("Your own rates", "Peluang sendiri")],
  ];
  const choose = (next: string): void => {
    const nextLaw = laws.find((one) => one.name === next);
    set(nextLaw ? { law: next, ...startingSettings(nextLaw) } : next === OWN ? { rates: [] } : next);
  };
  return (
    <Expanded path={path} nameKey="table">
      <Select label={label} error={error} value={chosen} options={options} onChange={choose} />
      {law && <SettingFields path={path} definition={law} />}
      <Folded
        summary={
          chosen === OWN ? say("Rates and adjustments", "Peluang dan penyesuaian") : say("Adjustments", "Penyesuaian")
        }
      >
        {chosen === OWN && (
          <>
            <TextField path={[...path, "name"]} label={say("Name", "Nama")} />
            <NumberField path={[...path, "firstAge"]} label={say("First age", "Usia pertama")} placeholder="0" />
            <ListField path={[...path, "rates"]} label={say("q at each age", "q tiap usia")} kind="number" required />
          </>
        )}
        {law && <SettingFields path={path} definition={law} rest />}
        <NumberField path={[...path, "multiplier"]} label={say("Multiplier", "Pengali")} placeholder="1" />
        <NumberField path={[...path, "ageShift"]} label={say("Age shift", "Pergeseran usia")} placeholder="0" />
        {!law && (
          <ChoiceField
            wide
            path={[...path, "fractionalAges"]}
            label={say("Between whole ages", "Di antara usia bulat")}
            options={optionsOf(terms.fractionalAges, language)}
          />
        )}
      </Folded>
    </Expanded>
  );
}
