import type { Refusal } from "@cadangan/core";
import { readPastedColumn } from "@cadangan/files/values";
import type { Numeric } from "@cadangan/scenario";
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { capitalised, useStyle } from "../language";
import { Problem } from "../parts/problem";
import { useValue, type Path } from "./draft";
import { fromTyped, markOf, toTyped, type NumberKind } from "./typed";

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
  children,
}: {
  label: string;
  wide?: boolean;
  error?: Refusal;
  children(control: Control): VNode;
}): VNode {
  const id = useId();
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void (error && holder.current?.closest("details")?.setAttribute("open", "")), [error]);
  return (
    <div class={wide ? "field wide" : "field"} ref={holder}>
      <label for={id}>{label}</label>
      {children({ id, "aria-invalid": error !== undefined, "aria-describedby": error && `${id}-problem` })}
      <div id={`${id}-problem`}>
        <Problem error={error} />
      </div>
    </div>
  );
}

/** While a control has the focus it shows exactly what was typed; afterwards, the value as it was understood. */
function useTyping(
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
  const { language } = useStyle();
  const [value, set, error] = useValue<Numeric | undefined>(path);
  const typing = useTyping(toTyped(value, kind, language), (text) =>
    set(text.trim() === "" ? (required ? "" : undefined) : fromTyped(text, kind, language)),
  );
  return (
    <Labelled label={kind === "rate" ? `${label} (%)` : label} wide={wide} error={error}>
      {(control) => (
        <input
          {...control}
          {...typing}
          type="text"
          inputMode={kind === "money" ? "decimal" : undefined}
          autocomplete="off"
          placeholder={placeholder}
        />
      )}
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
  wide,
  error,
  value,
  options,
  onChange,
}: {
  label: string;
  wide?: boolean;
  error?: Refusal;
  value: string;
  options: Options;
  onChange(value: string): void;
}): VNode {
  return (
    <Labelled label={label} wide={wide} error={error}>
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
export function ChoiceField({ path, label, wide, options }: FieldProps & { options: Options }): VNode {
  const [value, set, error] = useValue<Numeric | undefined>(path);
  const usual = options[0]![0];
  return (
    <Select
      label={label}
      wide={wide}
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
      {(control) => <textarea {...control} {...typing} rows={4} spellcheck={false} placeholder={placeholder} />}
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
  const [values, set, error] = useValue<readonly Numeric[] | undefined>(path, true);
  const typing = useTyping((values ?? []).map((value) => toTyped(value, kind, language)).join("\n"), (text) => {
    const items = text.split(/[\n\t;]/).filter((item) => item.trim() !== "");
    set(items.length > 0 || required ? items.map((item) => fromTyped(item.trim(), kind, language)) : undefined);
  });
  return (
    <Lines
      label={kind === "rate" ? `${label} (%)` : label}
      error={error}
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

export function Folded({ summary, children }: { summary: string; children: ComponentChildren }): VNode {
  return (
    <details>
      <summary>{summary}</summary>
      <div class="fields">{children}</div>
    </details>
  );
}
