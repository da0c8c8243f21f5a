import type { Refusal } from "@cadangan/core";
import { readPastedColumn } from "@cadangan/files/values";
import { capitalised } from "@cadangan/report";
import type { Numeric } from "@cadangan/scenario";
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useStyle } from "../language";
import { Problem } from "../parts/problem";
import { useAnySet, useValue, type Path } from "./draft";
import { adviceFor, fromTyped, markOf, toTyped, understood, type NumberKind } from "./typed";

interface FieldProps {
  readonly path: Path;
  readonly label: string;
  readonly wide?: boolean;
}

interface Control {
  readonly id: string;
  readonly "aria-invalid": boolean;
  readonly "aria-describedby": string | undefined;
}

/** A label, its control, and what is wrong with it. A folded section opens to show the trouble. */
export function Labelled({
  label,
  wide,
  error,
  note,
  children,
}: {
  label: string;
  wide?: boolean;
  note?: string | false;
  error?: Refusal;
  children(control: Control): VNode;
}): VNode {
  const id = useId();
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void (error && holder.current?.closest("details")?.setAttribute("open", "")), [error]);
  return (
    <div class={wide ? "field wide" : "field"} ref={holder}>
      <label for={id}>{label}</label>
      {children({
        id,
        "aria-invalid": error !== undefined,
        "aria-describedby": error || note ? `${id}-problem` : undefined,
      })}
      <div id={`${id}-problem`}>{error ? <Problem error={error} /> : note && <p class="note">{note}</p>}</div>
    </div>
  );
}

/** While a control has the focus it shows exactly what was typed; afterwards, the value as it was understood. */
export function useTyping(
  shown: string,
  onText: (text: string) => void,
): { value: string; onInput(event: { currentTarget: { value: string } }): void; onBlur(): void } {
  const [typed, setTyped] = useState<string>();
  return {
    value: typed ?? shown,
    onInput: ({ currentTarget: { value } }) => (setTyped(value), onText(value)),
    onBlur: () => setTyped(undefined),
  };
}

export function NumberField({
  path,
  label,
  wide,
  kind = "number",
  required,
  placeholder,
}: FieldProps & { kind?: NumberKind; required?: boolean; placeholder?: string }): VNode {
  const { language, say, percent } = useStyle();
  const [value, set, error] = useValue<Numeric | undefined>(path);
  // Someone who types a fraction into a percent field gets a hundredth of their rate.
  const isTiny =
    kind === "rate" &&
    path.includes("interest") &&
    !path.includes("shocks") &&
    typeof value === "number" &&
    value > 0 &&
    value < 0.002;
  const hundredfold = Number((100 * Number(value)).toPrecision(12));
  const note = isTiny
    ? say(
        `This is ${percent(value).figure}. For ${percent(hundredfold).figure}, type ${toTyped(hundredfold, kind, language)}.`,
        `Ini berarti ${percent(value).figure}. Untuk ${percent(hundredfold).figure}, ketik ${toTyped(hundredfold, kind, language)}.`,
      )
    : kind === "money" && understood(value, language);
  const typing = useTyping(toTyped(value, kind, language), (text) =>
    set(text.trim() === "" ? (required ? "" : undefined) : fromTyped(text, kind, language)),
  );
  return (
    <Labelled label={kind === "rate" ? `${label} (%)` : label} wide={wide} error={adviceFor(error, kind)} note={note}>
      {(control) => <input {...control} {...typing} type="text" autocomplete="off" placeholder={placeholder} />}
    </Labelled>
  );
}

export function TextField({
  path,
  label,
  wide,
  required,
  placeholder,
}: FieldProps & { required?: boolean; placeholder?: string }): VNode {
  const [value, set, error] = useValue<Numeric | undefined>(path);
  return (
    <Labelled label={label} wide={wide} error={error}>
      {(control) => (
        <input
          {...control}
          type="text"
          value={value ?? ""}
          placeholder={placeholder}
          onInput={({ currentTarget }) => set(currentTarget.value || (required ? "" : undefined))}
        />
      )}
    </Labelled>
  );
}

export type Options = readonly (readonly [value: string, label: string])[];

export function Select({
  label,
  error,
  value,
  options,
  onChange,
}: {
  label: string;
  error?: Refusal;
  value: string;
  options: Options;
  onChange(value: string): void;
}): VNode {
  return (
    <Labelled label={label} wide error={error}>
      {(control) => (
        <select {...control} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Labelled>
  );
}

/** The first option is the default, and is left out of the draft. */
export function ChoiceField({ path, label, options }: FieldProps & { options: Options }): VNode {
  const [value, set, error] = useValue<Numeric | undefined>(path);
  const usual = options[0]![0];
  return (
    <Select
      label={label}
      error={error}
      value={String(value ?? usual)}
      options={options}
      onChange={(next) => set(next === usual ? undefined : Number(next) || next)}
    />
  );
}

/** The options for a list of terms. */
export const optionsOf = (
  terms: Readonly<Record<string, Readonly<Record<string, string>>>>,
  language: string,
): Options => Object.entries(terms).map(([value, text]) => [value, capitalised(text[language]!)]);

export function FlagField({ path, label, usual = false }: FieldProps & { usual?: boolean }): VNode {
  const [value, set] = useValue<boolean | undefined>(path);
  return (
    <label class="flag">
      <input
        type="checkbox"
        checked={value ?? usual}
        onChange={({ currentTarget: { checked } }) => set(checked === usual ? undefined : checked)}
      />
      {label}
    </label>
  );
}

function Lines({
  label,
  error,
  typing,
  placeholder,
}: {
  label: string;
  error?: Refusal;
  typing: ReturnType<typeof useTyping>;
  placeholder?: string;
}): VNode {
  return (
    <Labelled label={label} wide error={error}>
      {(control) => (
        <textarea
          {...control}
          {...typing}
          rows={Math.max(2, Math.min(6, typing.value.split("\n").length))}
          spellcheck={false}
          placeholder={placeholder}
        />
      )}
    </Labelled>
  );
}

/** Numbers in order, one a line. */
export function ListField({
  path,
  label,
  kind,
  required,
}: FieldProps & { kind: NumberKind; required?: boolean }): VNode {
  const { say, language } = useStyle();
  const [values, set, error] = useValue<Numeric | readonly Numeric[] | undefined>(path, true);
  const typing = useTyping(
    [values ?? []]
      .flat()
      .map((value) => toTyped(value, kind, language))
      .join("\n"),
    (text) => {
      const items = text.split(/[\n\t;]/).filter((item) => item.trim() !== "");
      set(items.length > 0 || required ? items.map((item) => fromTyped(item.trim(), kind, language)) : undefined);
    },
  );
  return (
    <Lines
      label={kind === "rate" ? `${label} (%)` : label}
      error={adviceFor(error, kind)}
      typing={typing}
      placeholder={say("One on each line", "Satu tiap baris")}
    />
  );
}

/** Amounts by time, as pasted from a spreadsheet. */
export function ByTimeField({ path, label, required }: FieldProps & { required?: boolean }): VNode {
  const { say, language } = useStyle();
  const [amounts, set, error] = useValue<Readonly<Record<string, Numeric>> | undefined>(path, true);
  const shown = Object.entries(amounts ?? {}).map(([t, amount]) => `${t}: ${toTyped(amount, "money", language)}`);
  const typing = useTyping(shown.join("\n"), (text) =>
    set(text.trim() === "" && !required ? undefined : readPastedColumn(text, 1, markOf(language))),
  );
  return (
    <Lines
      label={label}
      error={error}
      typing={typing}
      placeholder={say(
        "One amount a line from t = 1, or t and the amount",
        "Satu jumlah tiap baris mulai t = 1, atau t dan jumlahnya",
      )}
    />
  );
}

/** A refusal that names a whole part of the draft. */
export function PartProblem({ path }: { path: Path }): VNode | null {
  return <Problem error={useValue(path)[2]} />;
}

/** Fields that are put away until wanted. While any of `holds` has a value it stays unfolded, so nothing that counts is out of sight. */
export function Folded({
  summary,
  holds = [],
  children,
}: {
  summary: string;
  holds?: readonly Path[];
  children: ComponentChildren;
}): VNode {
  const inUse = useAnySet(holds);
  const [open, setOpen] = useState(inUse);
  // Clearing the last value must not fold it under the user's hands.
  useLayoutEffect(() => void (inUse && setOpen(true)), [inUse]);
  return (
    <details
      open={open || inUse}
      class={inUse ? "in-use" : ""}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary onClick={(event) => inUse && event.preventDefault()}>{summary}</summary>
      <div class="fields">{children}</div>
    </details>
  );
}

export function RemoveButton({ what, onClick }: { what: string; onClick(): void }): VNode {
  const { say } = useStyle();
  return (
    <button type="button" class="quiet remove" aria-label={`${say("Remove", "Hapus")} ${what}`} onClick={onClick}>
      {say("Remove", "Hapus")}
    </button>
  );
}

/** A setting that came from a file and has no field of its own. It is shown as it is, and can be removed. */
export function FromFile({ path, label }: FieldProps): VNode | null {
  const [value, set, error] = useValue(path, true);
  if (value === undefined) return null;
  const text = JSON.stringify(value).replaceAll('"', "").replace(/[,:]/g, "$& ");
  return (
    <div class="item from-file">
      <span class="hint">{label}</span> <code>{text.length > 300 ? `${text.slice(0, 300)}…` : text}</code>
      <RemoveButton what={label} onClick={() => set(undefined)} />
      <Problem error={error} />
    </div>
  );
}
