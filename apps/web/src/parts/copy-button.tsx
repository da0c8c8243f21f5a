import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useStyle } from "../language";

type Contents = Readonly<Record<string, string>>;

/** Safari allows this only within the press itself, so nothing is awaited first. A page on plain http has no clipboard. */
async function copy(contents: Contents): Promise<void> {
  if (!contents["text/html"] || typeof ClipboardItem === "undefined")
    return navigator.clipboard.writeText(contents["text/plain"]!);
  const blobs = Object.entries(contents).map(([type, text]) => [type, new Blob([text], { type })]);
  return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}

export function CopyButton({
  label,
  quiet,
  contents,
}: {
  label: string;
  quiet?: boolean;
  contents(): Contents;
}): VNode {
  const { say } = useStyle();
  const [{ copied, byHand }, setState] = useState<{ copied?: boolean; byHand?: string }>({});
  const onClick = (): void => {
    const made = contents();
    copy(made).then(
      () => (setState({ copied: true }), setTimeout(() => setState({}), 2000)),
      () => setState({ byHand: made["text/plain"] }),
    );
  };
  return (
    <>
      <button type="button" class={quiet ? "quiet" : ""} aria-live="polite" onClick={onClick}>
        {copied ? say("Copied", "Tersalin") : label}
      </button>
      {byHand !== undefined && (
        <label class="notice by-hand">
          <span role="alert">
            {say(
              "The browser would not copy. Copy this by hand:",
              "Peramban menolak menyalin. Salin sendiri teks ini:",
            )}
          </span>
          <textarea readOnly rows={2} value={byHand} onFocus={({ currentTarget }) => currentTarget.select()} />
        </label>
      )}
    </>
  );
}
