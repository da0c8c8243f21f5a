import type { VNode } from "preact";

interface Props<T> {
  readonly value: T;
  readonly options: readonly (readonly [T, string])[];
  onChange(value: T): void;
}

/** A row of tabs. */
export function Switch<T extends string>({ value, options, onChange }: Props<T>): VNode {
  return (
    <div class="switch">
      {options.map(([option, label]) => (
        <button type="button" key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
          {label}
        </button>
      ))}
    </div>
  );
}
