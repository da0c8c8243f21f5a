import { calibrationModels, interestModels, type Calibration } from "@cadangan/interest";
import type { Scenario } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import sample from "../../../../examples/rates.csv?raw";
import { DraftContext } from "../form/draft";
import { ChoiceField, TextField } from "../form/fields";
import type { Source } from "../jobs/subjects";
import { useAnswer } from "../jobs/use-answer";
import { useStyle } from "../language";
import { Blocks, Warnings } from "../parts/document-view";
import { Downloads } from "../parts/downloads";
import { choosing, SourcePicker } from "../parts/source-picker";
import { Answered } from "../parts/status";
import { useStored } from "../stored";

export function InterestPanel({ scenario, onUse }: { scenario: Scenario; onUse(scenario: Scenario): void }): VNode {
  const { say, language } = useStyle();
  const [draft, setDraft] = useStored<
    { model?: Calibration["model"]; from?: string; to?: string; unit?: "percent" | "fraction" } | undefined
  >("calibration", {});
  const [source, setSource] = useState<Source>();
  const subject = useMemo(() => {
    const { model = calibrationModels[0], ...choice } = draft ?? {};
    return (
      source &&
      ({ name: "calibration", source: { ...source, choice: { ...source.choice, ...choice } }, model } as const)
    );
  }, [source, draft]);
  const asked = useAnswer<"calibration">(subject);
  const { value, error } = asked;
  const blocks = useMemo(
    () => value?.document.blocks.filter(({ kind }, k, all) => kind !== "code" && all[k + 1]?.kind !== "code"),
    [value],
  );
  return (
    <div class="columns">
      <div class="panel fields">
        <SourcePicker
          source={source}
          onChange={setSource}
          dropLabel={say(
            "Or drop in a history of rates: Excel, ods, CSV or text",
            "Atau pilih berkas riwayat suku bunga: Excel, ods, CSV, atau teks",
          )}
          pasteLabel={say("Paste dates and rates", "Tempel tanggal dan suku bunga")}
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
        {!source && (
          <button type="button" onClick={() => setSource({ name: "rates.csv", contents: sample, choice: {} })}>
            {say("Use made-up rates", "Pakai contoh rekaan")}
          </button>
        )}
        <Answered
          asked={asked}
          shownAtField={error?.field === "from" || error?.field === "to"}
          onChoose={(option, choice) => setSource(choosing(source!, option, choice))}
        >
          {value && subject && (
            <>
              <p role="status">
                {say("Read", "Dibaca")}: {value.read[language]}.
              </p>
              <Warnings warnings={value.document.warnings} />
              <div class="toolbar">
                <button
                  type="button"
                  class="primary"
                  disabled={asked.state !== "done" || !!error}
                  onClick={() => onUse({ ...scenario, interest: value.interest })}
                >
                  {say("Use in the policy", "Pakai pada polis")}
                </button>
                <Downloads
                  name="rates"
                  offers={[
                    ["docx", subject],
                    ["xlsx", subject],
                  ]}
                />
              </div>
              <Blocks blocks={blocks!} />
            </>
          )}
        </Answered>
      </section>
    </div>
  );
}
