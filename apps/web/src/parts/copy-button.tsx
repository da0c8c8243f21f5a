import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useStyle } from "../language";

/** The copy event works on plain http too, where the clipboard API is missing. */
function copy(contents: Readonly<Record<string, string>>): boolean {
  const fill = (event: ClipboardEvent): void => {
    for (const [type, text] of Object.entries(contents)) event.clipboardData?.setData(type, text);
    event.preventDefault();
  };
  document.addEventListener("copy", fill);
  const done = document.execCommand("copy");
  document.removeEventListener("copy", fill);
  return done;
}

export function CopyButton({
  label,
  quiet,
  contents,
}: {
  label: string;
  quiet?: boolean;
  contents(): Readonly<Record<string, string>>;
}): VNode {
  const { say } = useStyle();
  const [copied, setCopied] = useState<boolean>();
  const onClick = (): void => {
    setCopied(copy(contents()));
    setTimeout(() => setCopied(undefined), 2000);
  };
  return (
    <button type="button" class={quiet ? "quiet" : ""} aria-live="polite" onClick={onClick}>
      {copied === undefined
        ? label
        : copied
          ? say("Copied", "Tersalin")
          : say("The browser would not copy", "Peramban menolak menyalin")}
    </button>
  );
}
