import { useState } from "preact/hooks";

type Place = "localStorage" | "sessionStorage";

// A browser may refuse storage, as some do in private windows. The page then simply forgets.

export function recall<T>(place: Place, key: string): T | undefined {
  try {
    return JSON.parse(window[place].getItem(`cadangan.${key}`) ?? "");
  } catch {
    return undefined;
  }
}

export function remember(place: Place, key: string, value: unknown): void {
  try {
    window[place].setItem(`cadangan.${key}`, JSON.stringify(value));
  } catch {
    return;
  }
}

/** State that outlives a reload. */
export function useStored<T>(key: string, initial: T, place: Place = "sessionStorage"): [T, (value: T) => void] {
  const [value, setValue] = useState<T>(() => recall(place, key) ?? initial);
  return [value, (next) => (remember(place, key, next), setValue(next))];
}
