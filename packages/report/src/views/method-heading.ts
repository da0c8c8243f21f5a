import type { LabelledSchedule } from "@cadangan/scenario";
import type { Style } from "../style";

/** What follows a method's label when the figures are those of another, such as " (fpt used)". */
export const fallBackNote = (applied: string, { say }: Style): string =>
  say(` (${applied} used)`, ` (dipakai ${applied})`);

/** A method's heading for people. It names any fall-back, so that the figures are never taken for the method's own. */
export function methodHeading({ label, schedule: { appliedMethod, method } }: LabelledSchedule, style: Style): string {
  return appliedMethod === method.name ? label : label + fallBackNote(appliedMethod, style);
}
