import type { Refusal } from "@cadangan/core";
import { fromLinkFragment, toLinkFragment, type Scenario } from "@cadangan/scenario";
import { useEffect, useRef, useState } from "preact/hooks";
import { attempt } from "./outcome";
import { recall, remember } from "./stored";

export interface ScenarioState {
  readonly scenario: Scenario;
  setScenario(scenario: Scenario): void;
  /** Why the last link or file could not be opened. */
  readonly trouble: Refusal | undefined;
  setTrouble(trouble: Refusal | undefined): void;
}

/** The scenario being worked on. The address always holds it, so a reload or a copied link loses nothing. */
export function useScenario(first: () => Scenario, onOpened: () => void): ScenarioState {
  const [start] = useState(() =>
    location.hash.length > 1 ? attempt(() => fromLinkFragment(location.hash)) : undefined,
  );
  const [scenario, setState] = useState(
    () => start?.value ?? attempt(() => fromLinkFragment(recall("sessionStorage", "work") ?? "")).value ?? first(),
  );
  const [trouble, setTrouble] = useState(start?.error);
  const current = useRef(scenario);

  const keep = (next: Scenario): void => {
    const fragment = toLinkFragment((current.current = next));
    remember("sessionStorage", "work", fragment);
    try {
      history.replaceState(null, "", `#${fragment}`);
    } catch {
      // Safari limits how often the address may change, so try again shortly.
      setTimeout(() => keep(current.current), 2000);
    }
  };
  const setScenario = (next: Scenario): void => {
    keep(next);
    setState(next);
    setTrouble(undefined);
  };

  useEffect(() => {
    keep(current.current);
    const follow = (): void => {
      const { value, error } = attempt(() => fromLinkFragment(location.hash));
      setScenario(value ?? current.current);
      setTrouble(error);
      onOpened();
    };
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  return { scenario, setScenario, trouble, setTrouble };
}
