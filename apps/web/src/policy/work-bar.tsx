import { checkScenario } from "@cadangan/scenario";
import type { VNode } from "preact";
import { useStyle } from "../language";
import { refusalOf } from "../outcome";
import { CopyButton } from "../parts/copy-button";
import { FilePicker } from "../parts/file-picker";
import { Problem } from "../parts/problem";
import { linkTo, type Work } from "../work";
import { examples } from "./examples";

/** Examples, opening, saving and sharing. */
export function WorkBar({ work, isValid }: { work: Work; isValid: boolean }): VNode {
  const { say, language } = useStyle();
  const open = async (files: File[]): Promise<void> => {
    const opened = await (await import("../yaml-files")).openYaml(files, checkScenario, language);
    work.replace(opened, say(`Opened ${files[0]!.name}.`, `${files[0]!.name} dibuka.`));
  };
  return (
    <div class="work-bar">
      <div class="row examples" role="group" aria-label={say("Examples", "Contoh")}>
        <span class="hint">{say("Examples", "Contoh")}</span>
        {examples.map(({ name, scenario }) => (
          <button
            type="button"
            class="chip"
            onClick={() => work.replace(scenario, say(`Opened the example ${name.en}.`, `Contoh ${name.id} dibuka.`))}
          >
            {name[language]}
          </button>
        ))}
      </div>
      <div class="row">
        <FilePicker
          multiple
          label={say("Open", "Buka")}
          onFiles={(files) => open(files).catch((failure: unknown) => work.setTrouble(refusalOf(failure)))}
        />
        <button
          type="button"
          disabled={!isValid}
          onClick={async () => (await import("../yaml-files")).saveYaml("scenario.yaml", work.scenario)}
        >
          {say("Save", "Simpan")}
        </button>
        <CopyButton label={say("Copy link", "Salin tautan")} contents={() => ({ "text/plain": linkTo(work) })} />
      </div>
    </div>
  );
}

/** What has just replaced the work, or failed to. */
export function WorkNotice({ work: { trouble, replacedBy } }: { work: Work }): VNode | null {
  const { say } = useStyle();
  if (trouble)
    return (
      <div class="notice">
        <strong>
          {say(
            "That could not be opened, so your work is unchanged.",
            "Tidak dapat dibuka, jadi pekerjaan Anda tidak berubah.",
          )}
        </strong>{" "}
        {trouble.field && <code>{trouble.field}</code>}
        <Problem error={trouble} />
      </div>
    );
  return replacedBy ? (
    <div class="question row" role="status">
      <span>{replacedBy}</span>
      <button type="button" onClick={() => history.back()}>
        {say("Undo", "Urungkan")}
      </button>
    </div>
  ) : null;
}
