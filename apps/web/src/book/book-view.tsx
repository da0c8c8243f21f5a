import type { Refusal } from "@cadangan/core";
import { terms, type Table } from "@cadangan/report";
import { basisModels, checkBasis, formatVersion, writeYaml, type Basis } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import sample from "../../../../examples/book.csv?raw";
import { download, openYaml } from "../files";
import { DraftContext } from "../form/draft";
import { ChoiceField, Folded, Labelled, NumberField, optionsOf } from "../form/fields";
import { MortalityFields } from "../form/mortality-fields";
import { ExpensesSection, InterestSection, MethodsSection } from "../form/shared-sections";
import { useJob, type Jobs } from "../jobs";
import { useStyle } from "../language";
import { attempt, refusalOf } from "../outcome";
import { Blocks, Warnings } from "../parts/document-view";
import { FilePicker } from "../parts/file-picker";
import { Problem } from "../parts/problem";
import { useStored } from "../stored";

const USUAL_BASIS: Basis = {
  mortality: { male: "tmi-2019-male", female: "tmi-2019-female" },
  interest: 0.05,
  methods: ["net", "illinois"],
};

function BasisForm(): VNode {
  const { say, language } = useStyle();
  return (
    <>
      <fieldset class="fields">
        <legend>{say("Mortality", "Mortalitas")}</legend>
        {(["male", "female"] as const).map((sex) => (
          <div class="fields item" key={sex}>
            <MortalityFields
              path={["mortality", sex]}
              label={sex === "male" ? say("Men", "Pria") : say("Women", "Wanita")}
            />
          </div>
        ))}
      </fieldset>
      <InterestSection />
      <MethodsSection />
      <ExpensesSection />
      <Folded summary={say("Timing, ages and rounding", "Waktu bayar, usia, dan pembulatan")}>
        <ChoiceField
          wide
          path={["benefitTiming"]}
          label={say("Claims are paid", "Santunan dibayar")}
          options={optionsOf(terms.benefitTiming, language)}
        />
        <ChoiceField
          path={["ageRule"]}
          label={say("Age from a birth date", "Usia dari tanggal lahir")}
          options={optionsOf(terms.ageRule, language)}
        />
        <NumberField path={["decimals"]} label={say("Decimals", "Desimal")} placeholder="2" />
      </Folded>
    </>
  );
}

function BookResults({ summary, reserves, rejects, rejected, firstRejects }: Jobs["book"]["result"]): VNode {
  const { say, number, language } = useStyle();
  const { title, blocks, warnings } = summary[language];
  const reasons: Table = {
    kind: "table",
    headings: [say("Line", "Baris"), say("Reason", "Alasan")],
    rows: firstRejects.map(({ line, reason }) => [number(line), reason[language]]),
  };
  const heading =
    rejected > firstRejects.length
      ? say("The first rejected rows", "Baris pertama yang ditolak")
      : say("Rejected rows", "Baris yang ditolak");
  return (
    <>
      <h2>{title}</h2>
      <div class="row">
        <button type="button" class="primary" onClick={() => download("reserves.csv", reserves)}>
          {say("Download the reserves", "Unduh cadangan")}
        </button>
        <button type="button" onClick={() => download("reserves.rejects.csv", rejects)}>
          {say("Download the rejected rows", "Unduh baris yang ditolak")}
        </button>
      </div>
      <Warnings warnings={warnings} />
      <Blocks blocks={rejected > 0 ? blocks.toSpliced(2, 0, { kind: "subheading", text: heading }, reasons) : blocks} />
    </>
  );
}

export function BookView(): VNode {
  const { say, language } = useStyle();
  const [basis, setBasis] = useStored("basis", USUAL_BASIS);
  const [date, setDate] = useStored("date", `${new Date().getFullYear()}-12-31`);
  const [file, setFile] = useState<File>();
  const [job, setJob] = useState<Jobs["book"]["job"]>();
  const [trouble, setTrouble] = useState<Refusal>();
  const { error } = useMemo(() => attempt(() => basisModels(basis)), [basis]);
  const results = useRef<HTMLElement>(null);
  const { share, outcome } = useJob("book", job);
  const stale = job !== undefined && (job.file !== file || job.options.basis !== basis || job.options.date !== date);

  const openBasis = async (files: File[]): Promise<void> => {
    const opened = await openYaml(files, checkBasis, language);
    basisModels(opened);
    setBasis(opened);
    setTrouble(undefined);
  };
  return (
    <div class="columns">
      <form
        class="panel"
        aria-label={say("The book and its basis", "Portofolio dan basisnya")}
        onSubmit={(event) => (
          event.preventDefault(),
          results.current?.focus(),
          setJob({ file: file!, options: { basis, date, language } })
        )}
      >
        <fieldset class="fields">
          <legend>{say("Policies", "Data polis")}</legend>
          <FilePicker
            zone
            label={
              file?.name ??
              say(
                "Drop in an extract, or choose one: CSV, Excel or ods",
                "Letakkan atau pilih data polis: CSV, Excel, atau ods",
              )
            }
            onFiles={([chosen]) => setFile(chosen)}
          />
          <Labelled label={say("Valuation date", "Tanggal valuasi")}>
            {(control) => (
              <input
                {...control}
                type="date"
                required
                value={date}
                onInput={({ currentTarget }) => setDate(currentTarget.value)}
              />
            )}
          </Labelled>
          <button type="submit" class="primary add" disabled={!file || error !== undefined}>
            {say("Value the book", "Hitung cadangan")}
          </button>
        </fieldset>
        <DraftContext.Provider value={{ data: basis, error, onChange: setBasis }}>
          <BasisForm />
        </DraftContext.Provider>
        <div class="row">
          <FilePicker
            multiple
            label={say("Open a basis", "Buka basis")}
            onFiles={(files) => openBasis(files).catch((failure: unknown) => setTrouble(refusalOf(failure)))}
          />
          <button
            type="button"
            disabled={error !== undefined}
            onClick={() => download("basis.yaml", writeYaml({ formatVersion, ...basis }))}
          >
            {say("Save the basis", "Simpan basis")}
          </button>
        </div>
        <Problem error={trouble} />
      </form>
      <section
        class={stale && outcome ? "panel results stale" : "panel results"}
        aria-label={say("The book's reserves", "Cadangan portofolio")}
        tabIndex={-1}
        ref={results}
      >
        {stale && outcome?.value && (
          <p class="notice" role="status">
            {say(
              "Out of date: value the book again to use your changes.",
              "Belum diperbarui: hitung ulang untuk memakai perubahan Anda.",
            )}
          </p>
        )}
        {outcome?.value ? (
          <BookResults {...outcome.value} />
        ) : (
          <h2>{say("Value a book of policies", "Cadangan seluruh portofolio")}</h2>
        )}
        <Problem
          error={outcome?.error}
          onChoose={(option, value) => setJob({ ...job!, options: { ...job!.options, [option]: value } })}
        />
        {job && !outcome && (
          <div class="row">
            <progress value={share} aria-label={say("Valuing", "Menghitung")} />
            <button type="button" onClick={() => setJob(undefined)}>
              {say("Cancel", "Batalkan")}
            </button>
          </div>
        )}
        {!job && (
          <>
            <p>
              {say(
                "Give one policy a row, under the headings policy_id, product, sex, issue_age or birth_date, issue_date, term, premium_years and sum_insured. Indonesian headings work too. A row that cannot be valued is set aside with its reason.",
                "Berikan satu polis tiap baris, dengan judul kolom nomor_polis, produk, jenis_kelamin, usia atau tanggal_lahir, tanggal_terbit, jangka_waktu, masa_premi, dan uang_pertanggungan. Baris yang tidak dapat dihitung dipisahkan beserta alasannya.",
              )}
            </p>
            <div class="row">
              <button type="button" onClick={() => setFile(new File([sample], "book.csv"))}>
                {say("Use a made-up book", "Pakai contoh rekaan")}
              </button>
              <button type="button" onClick={() => download("book.csv", sample)}>
                {say("Download it as a template", "Unduh sebagai templat")}
              </button>
            </div>
          </>
        )}
      </section>
    </div>
  );
}
