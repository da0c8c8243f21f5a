import type { LabelledSchedule } from "@cadangan/scenario";
import { columnName, methodName } from "../document/names";
import type { Style } from "../document/style";

/** A user's own label, or the method's name for people, numbered if it repeats. */
export const methodLabel = ({ label, schedule }: LabelledSchedule, { language }: Style): string =>
  columnName(label, schedule.method.name, language);

/** What follows a method's heading when the figures are those of the method with this name. */
export const fallBackNote = (name: string, { say }: Style): string => say(` (${name} used)`, ` (dipakai ${name})`);

/** A method's heading for people. It names any fall-back, so that the figures are never taken for the method's own. */
export function methodHeading(column: LabelledSchedule, style: Style): string {
  const { appliedMethod, method } = column.schedule;
  return (
    methodLabel(column, style) +
    (appliedMethod === method.name ? "" : fallBackNote(methodName(appliedMethod, style.language), style))
  );
}
