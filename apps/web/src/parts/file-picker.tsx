import type { VNode } from "preact";
import { useState } from "preact/hooks";

interface Props {
  readonly label: string;
  /** A large target that also takes dropped files, in place of a button. */
  readonly zone?: boolean;
  readonly multiple?: boolean;
  onFiles(files: File[]): void;
}

export function FilePicker({ label, zone, multiple, onFiles }: Props): VNode {
  const [over, setOver] = useState(false);
  const take = (files: FileList | null | undefined): void => void (files?.length && onFiles([...files]));
  return (
    <label
      class={zone ? `drop${over ? " over" : ""}` : "button"}
      onDragOver={(event) => (event.preventDefault(), setOver(true))}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => (event.preventDefault(), setOver(false), take(event.dataTransfer?.files))}
    >
      {label}
      <input
        type="file"
        class="unseen"
        multiple={multiple}
        onChange={({ currentTarget }) => (take(currentTarget.files), (currentTarget.value = ""))}
      />
    </label>
  );
}
