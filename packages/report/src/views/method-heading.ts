import type { LabelledSchedule } from "@cadangan/scenario";
import { methodName } from "../names";
import type { Style } from "../style";

/** A user's own label, or the method's name for people, numbered if it repeats. */
export function methodLabel({ label, schedule: { method } }: LabelledSchedule, { language }: Style): string {
  const [, name, count] = /^(.*?)(?:-(\d+))?$/.exec(label)!;
  return name === method.name ? methodName(name, language) + (count ? ` ${count}` : "") : label;
}

/** What follows a method's label when the figures are those of another, such as " (fpt used)". */
export const fallBackNote = (applied: string, { say }: Style): string =>
  say(` (${applied} used)`, ` (dipakai ${applied})`);

/** A method's heading for people. It names any fall-back, so that the figures are never taken for the method's own. */
export function methodHeading({ label, schedule: { appliedMethod, method } }: LabelledSchedule, style: Style): string {
  return appliedMethod === method.name ? label : label + fallBackNote(appliedMethod, style);
}
