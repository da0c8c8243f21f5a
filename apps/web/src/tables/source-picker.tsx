import type { VNode } from "preact";
import { Labelled } from "../form/fields";
import { useStyle } from "../language";
import { FilePicker } from "../parts/file-picker";
import type { SourceState } from "./use-source";

export function SourcePicker({
  state,
  dropLabel,
  pasteLabel,
}: {
  state: SourceState;
  dropLabel: string;
  pasteLabel: string;
}): VNode {
  const { say } = useStyle();
  return (
    <>
      <FilePicker zone label={dropLabel} onFiles={state.openFile} />
      <Labelled wide label={pasteLabel}>
        {(control) => (
          <textarea
            {...control}
            rows={3}
            spellcheck={false}
            value={state.pasted}
            onInput={({ currentTarget }) => state.paste(currentTarget.value, say("Pasted cells", "Sel yang ditempel"))}
          />
        )}
      </Labelled>
      {Object.values(state.source?.choice ?? {}).some(Boolean) && (
        <button type="button" class="add" onClick={state.chooseAgain}>
          {say("Choose again", "Pilih ulang")}
        </button>
      )}
    </>
  );
}
