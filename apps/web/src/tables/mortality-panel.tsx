import type { Text, Warning } from "@cadangan/core";
import { readTable } from "@cadangan/files";
import { rateKinds, selectLayouts } from "@cadangan/files/values";
import { builtInTables } from "@cadangan/mortality";
import { lifeTableReport } from "@cadangan/report";
import { lifeTableColumns, singleColumn, type MortalityInput, type Numeric, type Scenario } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { DraftContext } from "../form/draft";
import { NumberField, Select } from "../form/fields";
import { useStyle } from "../language";
import { attempt } from "../outcome";
import { Blocks, Warnings } from "../parts/document-view";
import { Downloads } from "../parts/downloads";
import { Problem } from "../parts/problem";
import { Switch } from "../parts/switch";
import { useStored } from "../stored";
import { FitPanel } from "./fit-panel";
import { SourcePicker } from "./source-picker";
import { useSource } from "./use-source";

export function MortalityPanel({ scenario, onUse }: { scenario: Scenario; onUse(scenario: Scenario): void }): VNode {
  const { say, language } = useStyle();
  const [id, setId] = useStored("table", "tmi-2019-male");
  const [tab, setTab] = useStored<"rates" | "fit">("table-tab", "rates");
  const [draft, setDraft] = useStored<{ interest?: Numeric } | undefined>("commutation", {});
  const state = useSource();
  const { source } = state;

  const reading = useMemo(
    () =>
      attempt((): { input: MortalityInput; summary?: Text; warnings: readonly Warning[] } => {
        if (!source) return { input: id, warnings: [] };
        const { table, summary, warnings } = readTable(source.file(), source.choice);
        return { input: { name: source.name, source: summary[language], ...table }, summary, warnings };
      }),
    [source, id, language],
  );
  const column = useMemo(
    () => reading.value && attempt(() => singleColumn(reading.value.input, source?.choice.issueAge)),
    [reading],
  );
  const listing = useMemo(
    () => column?.value && attempt(() => lifeTableReport(lifeTableColumns(column.value, draft?.interest))),
    [column, draft],
  );
  const document = useMemo(() => listing?.value?.document({ language }), [listing, language]);

  const offerUse = (mortality: MortalityInput): VNode => (
    <div class="row">
      {scenario.lives.map((life, k) => (
        <button
          type="button"
          class="primary"
          onClick={() => onUse({ ...scenario, lives: scenario.lives.with(k, { ...life, mortality }) })}
        >
          {scenario.lives.length > 1
            ? say(`Use for life ${k + 1}`, `Pakai untuk tertanggung ${k + 1}`)
            : say("Use in the policy", "Pakai pada polis")}
        </button>
      ))}
    </div>
  );
  const override = (option: string, label: string, values: readonly string[]): VNode => (
    <Select
      label={label}
      value={source?.choice[option] ?? ""}
      options={[["", say("As found", "Sesuai berkas")], ...values.map((value) => [value, value] as const)]}
      onChange={(value) => state.choose(option, value)}
    />
  );
  const input = reading.value?.input;
  return (
    <div class="columns">
      <div class="panel fields">
        <Select
          wide
          label={say("Built-in table", "Tabel bawaan")}
          value={source ? "" : id}
          options={[
            ...(source ? [["", "–"] as const] : []),
            ...Object.keys(builtInTables).map((name) => [name, name] as const),
          ]}
          onChange={(next) => (setId(next), state.clear())}
        />
        <SourcePicker
          state={state}
          dropLabel={say(
            "Drop in a table, or choose one: Excel, ods, CSV, text or XTbML",
            "Letakkan atau pilih berkas tabel: Excel, ods, CSV, teks, atau XTbML",
          )}
          pasteLabel={say("Or paste cells from Excel", "Atau tempel sel dari Excel")}
        />
        {source && override("kind", say("The column holds", "Isi kolom"), rateKinds)}
        {typeof input === "object" &&
          "select" in input &&
          override("selectBy", say("The rows are", "Barisnya adalah"), selectLayouts)}
      </div>
      <section class="panel results" aria-label={say("The table", "Tabel")}>
        <h2>{source?.name ?? id}</h2>
        <Problem error={reading.error} onChoose={state.choose} />
        {reading.value?.summary && (
          <p role="status">
            {say("Read", "Dibaca")}: {reading.value.summary[language]}.
          </p>
        )}
        <Warnings
          warnings={[
            ...(reading.value?.warnings ?? []).map(({ text }) => text[language]),
            ...(document?.warnings ?? []),
          ]}
        />
        {input && column?.error && offerUse(input)}
        <Problem error={column?.error} onChoose={state.choose} />
        {column?.value && (
          <Switch
            value={tab}
            onChange={setTab}
            options={[
              ["rates", say("Life table", "Tabel mortalitas")],
              ["fit", say("Fit a law", "Cocokkan hukum")],
            ]}
          />
        )}
        {column?.value && tab === "fit" && <FitPanel table={column.value} offerUse={offerUse} />}
        {input && listing && tab === "rates" && (
          <>
            <DraftContext.Provider value={{ data: draft, error: listing.error, onChange: setDraft }}>
              <div class="fields thirds">
                <NumberField
                  path={["interest"]}
                  label={say("Commutation columns at", "Kolom komutasi pada bunga")}
                  kind="rate"
                />
              </div>
            </DraftContext.Provider>
            {listing.error?.field !== "interest" && <Problem error={listing.error} />}
            <div class="toolbar">
              {offerUse(input)}
              {listing.value && (
                <Downloads
                  name="table"
                  offers={[
                    ["xlsx", "Excel", () => listing.value],
                    ["csv", "CSV", () => listing.value],
                  ]}
                />
              )}
            </div>
            {document && <Blocks blocks={source ? document.blocks.slice(1) : document.blocks} />}
          </>
        )}
      </section>
    </div>
  );
}
