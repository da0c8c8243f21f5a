import type { Refusal } from "@cadangan/core";
import { basisModels, checkBasis, type Basis } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import sample from "../../../../examples/book.csv?raw";
import { download } from "../download";
import { DraftContext } from "../form/draft";
import { Labelled } from "../form/fields";
import type { Subject } from "../jobs/subjects";
import { useAnswer } from "../jobs/use-answer";
import { useStyle } from "../language";
import { attempt, refusalOf } from "../outcome";
import { FilePicker } from "../parts/file-picker";
import { Problem } from "../parts/problem";
import { Answered } from "../parts/status";
import { useStored } from "../stored";
import { openYaml, saveYaml } from "../yaml-files";
import { BasisForm } from "./basis-form";
import { BookResults } from "./book-results";
import { Mapping } from "./mapping";

const USUAL_BASIS: Basis = {
  mortality: { male: "tmi-2019-male", female: "tmi-2019-female" },
  interest: 0.05,
  methods: ["net", "illinois"],
};

function Introduction({ onFile }: { onFile(file: File): void }): VNode {
  const { say } = useStyle();
  return (
    <>
      <p>
        {say(
          "Give one policy a row, as your policy system writes it: its product, sex, age or birth date, issue date, term and sum insured. You then say what any unknown heading or code means. A row that cannot be valued is set aside with its reason.",
          "Berikan satu polis tiap baris, apa adanya dari sistem Anda: produk, jenis kelamin, usia atau tanggal lahir, tanggal terbit, jangka waktu, dan uang pertanggungan. Setelah itu tentukan arti judul atau kode yang belum dikenal. Baris yang tidak dapat dihitung dipisahkan beserta alasannya.",
        )}
      </p>
      <div class="row">
        <button type="button" onClick={() => onFile(new File([sample], "book.csv"))}>
          {say("Use a made-up book", "Pakai contoh rekaan")}
        </button>
        <button type="button" onClick={() => download("book.csv", sample)}>
          {say("Download it as a template", "Unduh sebagai templat")}
        </button>
      </div>
    </>
  );
}

export function BookView(): VNode {
  const { say, language } = useStyle();
  const [basis, setBasis] = useStored("basis", USUAL_BASIS);
  const [date, setDate] = useState(`${new Date().getFullYear()}-12-31`);
  const [{ file, choice }, setBook] = useState<{ file?: File; choice: Record<string, string> }>({ choice: {} });
  const [job, setJob] = useState<Subject<"book">>();
  const [{ trouble, earlier }, setOpened] = useState<{ trouble?: Refusal; earlier?: Basis }>({});
  const { error } = useMemo(() => attempt(() => basisModels(basis)), [basis]);
  const results = useRef<HTMLDivElement>(null);
  const survey = useAnswer<"survey">(file && { name: "survey", file, sheet: choice.sheet });
  const valued = useAnswer<"book">(job);
  const stale = job && (job.options.basis !== basis || job.options.date !== date);

  const onFile = (chosen: File): void => (setBook({ file: chosen, choice: {} }), setJob(undefined));
  const value = (answers = choice): void => {
    setBook({ file, choice: answers });
    setJob({
      name: "book",
      file: file!,
      options: { ...answers, basis, date, language, csvStyle: language === "id" ? "semicolon" : "comma" },
    });
    results.current!.focus({ preventScroll: true });
    results.current!.scrollIntoView({ block: "start" });
  };
  const openBasis = async (files: File[]): Promise<void> => {
    const opened = await openYaml(files, checkBasis, language);
    basisModels(opened);
    setOpened({ earlier: basis });
    setBasis(opened);
  };
  return (
    <DraftContext.Provider value={{ data: basis, error, onChange: setBasis }}>
      <div class="columns book">
        <section class="panel results" aria-label={say("The book's reserves", "Cadangan portofolio")}>
          <h2>{say("Value a book of policies", "Cadangan seluruh portofolio")}</h2>
          <div class="fields data">
            <FilePicker
              zone
              label={
                file?.name ??
                say(
                  "Drop in an extract, or choose one: CSV, Excel or ods",
                  "Letakkan atau pilih data polis: CSV, Excel, atau ods",
                )
              }
              onFiles={([chosen]) => onFile(chosen!)}
            />
          </div>
          {!file && <Introduction onFile={onFile} />}
          <div class="data">
            <Answered
              asked={{ ...survey, value: survey.state === "done" && !survey.error ? survey.value : undefined }}
              onChoose={(option, answer) => setBook({ file, choice: { ...choice, [option]: answer } })}
            >
              {survey.value && <Mapping survey={survey.value} />}
            </Answered>
          </div>
          <div ref={results} tabIndex={-1} class="run" hidden={!file}>
            <form class="fields thirds" onSubmit={(event) => (event.preventDefault(), value())}>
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
              <button type="submit" class="primary add" disabled={error !== undefined}>
                {say("Value the book", "Hitung cadangan")}
              </button>
            </form>
            {error && (
              <p class="notice">
                {say("The basis needs mending first:", "Basisnya perlu diperbaiki dahulu:")} <code>{error.field}</code>
              </p>
            )}
            {stale && valued.value && (
              <p class="notice" role="status">
                {say(
                  "Out of date: value the book again to use your changes.",
                  "Belum diperbarui: hitung ulang untuk memakai perubahan Anda.",
                )}
              </p>
            )}
            <div class={stale ? "stale" : ""}>
              <Answered asked={valued} onChoose={(option, answer) => value({ ...choice, [option]: answer })}>
                {valued.value && <BookResults {...valued.value} />}
              </Answered>
            </div>
          </div>
        </section>
        <form class="panel" aria-label={say("The basis", "Basis")} onSubmit={(event) => event.preventDefault()}>
          <fieldset>
            <legend>{say("The basis", "Basis perhitungan")}</legend>
            <p class="note">
              {say(
                "It holds these assumptions and your mapping. Save it for next month.",
                "Basis memuat asumsi ini dan pemetaan Anda. Simpanlah untuk bulan depan.",
              )}
            </p>
            <div class="row">
              <FilePicker
                multiple
                label={say("Open a basis", "Buka basis")}
                onFiles={(files) =>
                  openBasis(files).catch((failure: unknown) => setOpened({ trouble: refusalOf(failure) }))
                }
              />
              <button type="button" disabled={error !== undefined} onClick={() => saveYaml("basis.yaml", basis)}>
                {say("Save the basis", "Simpan basis")}
              </button>
              {earlier && (
                <button type="button" onClick={() => (setBasis(earlier), setOpened({}))}>
                  {say("Undo opening", "Urungkan")}
                </button>
              )}
            </div>
            <Problem error={trouble} />
          </fieldset>
          <BasisForm />
        </form>
      </div>
    </DraftContext.Provider>
  );
}
