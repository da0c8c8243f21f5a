import { readRateHistory } from "@cadangan/files";
import { calibrate, calibrationModels, interestModels, type Calibration } from "@cadangan/interest";
import { calibrationReport } from "@cadangan/report";
import type { Scenario } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { DraftContext } from "../form/draft";
import { ChoiceField, TextField } from "../form/fields";
import { useStyle } from "../language";
import { attempt } from "../outcome";
import { Blocks, Warnings } from "../parts/document-view";
import { Problem } from "../parts/problem";
import { useStored } from "../stored";
import { SourcePicker } from "./source-picker";
import { useSource } from "./use-source";

export function InterestPanel({ scenario, onUse }: { scenario: Scenario; onUse(scenario: Scenario): void }): VNode {
  const { say, language } = useStyle();
  const [draft, setDraft] = useStored<
    { model?: Calibration["model"]; from?: string; to?: string; unit?: "percent" | "fraction" } | undefined
  >("calibration", {});
  const state = useSource();
  const { source } = state;
  const outcome = useMemo(
    () =>
      source &&
      attempt(() => {
        const history = readRateHistory(source.file(), { ...source.choice, ...draft });
        const calibration = calibrate(history.rates, draft?.model ?? calibrationModels[0]);
        return {
          calibration,
          summary: history.summary,
          document: calibrationReport(calibration, history).document({ language }),
        };
      }),
    [source, draft, language],
  );
  const { value, error } = outcome ?? {};
  return (
    <div class="columns">
      <div class="panel fields">
        <SourcePicker
          state={state}
          dropLabel={say(
            "Drop in a history of rates, or choose one: Excel, ods, CSV or text",
            "Letakkan atau pilih riwayat suku bunga: Excel, ods, CSV, atau teks",
          )}
          pasteLabel={say("Or paste dates and rates", "Atau tempel tanggal dan suku bunga")}
        />
        <DraftContext.Provider value={{ data: draft, error, onChange: setDraft }}>
          <ChoiceField
            path={["model"]}
            label={say("Rate model", "Model bunga")}
            options={calibrationModels.map((name) => [
              name,
              interestModels.find((model) => model.name === name)!.title[language],
            ])}
          />
          <ChoiceField
            path={["unit"]}
            label={say("Rates are in", "Satuan")}
            options={[
              ["", say("As found", "Sesuai berkas")],
              ["percent", say("Percent", "Persen")],
              ["fraction", say("Fractions", "Pecahan")],
            ]}
          />
          <TextField path={["from"]} label={say("From", "Dari")} placeholder="2006-01" />
          <TextField path={["to"]} label={say("To", "Sampai")} placeholder="2015-12" />
        </DraftContext.Provider>
      </div>
      <section class="panel results" aria-label={say("The rate model", "Model bunga")}>
        <h2>{value?.document.title ?? say("Calibrate a rate model", "Kalibrasi model bunga")}</h2>
        {!source && (
          <p>
            {say(
              "Give a column of dates and a column of interest rates. The spacing is taken from the dates.",
              "Berikan satu kolom tanggal dan satu kolom suku bunga. Jarak waktunya diambil dari tanggal.",
            )}
          </p>
        )}
        {error?.field !== "from" && error?.field !== "to" && <Problem error={error} onChoose={state.choose} />}
        {value && (
          <>
            <p role="status">
              {say("Read", "Dibaca")}: {value.summary[language]}.
            </p>
            <Warnings warnings={value.document.warnings} />
            <button
              type="button"
              class="primary"
              onClick={() =>
                onUse({ ...scenario, interest: { model: value.calibration.model, ...value.calibration.parameters } })
              }
            >
              {say("Use in the policy", "Pakai pada polis")}
            </button>
            <Blocks blocks={value.document.blocks} />
          </>
        )}
      </section>
    </div>
  );
}
