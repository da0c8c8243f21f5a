import type { Language } from "@cadangan/core";
import { describeTest, type Working } from "@cadangan/reserves";
import type { Valuation } from "@cadangan/scenario";
import { columnName, methodName } from "../document/names";
import { sentence, styleFor, type Style } from "../document/style";

export function testOutcome({ tests, forced, own, applied }: Working, { say, language }: Style): string {
  const [wanted, used] = [own, applied].map(({ method }) => methodName(method, language));
  if (tests.every(({ passed }) => passed)) return say("The method applies.", "Metode ini berlaku.");
  if (forced)
    return say(
      "The policy fails the test, but the formula is applied by force.",
      "Polis tidak memenuhi syarat, tetapi rumusnya diterapkan secara paksa.",
    );
  return say(
    `So the ${wanted} method does not apply, and the ${used} formula is used.`,
    `Jadi polis tidak memenuhi syarat metode ${wanted}, dan yang dipakai adalah rumus ${used}.`,
  );
}

/** For each method that has an eligibility test: both sides of it and the outcome, in plain words. */
export function methodTests({ policy, methods }: Valuation, language: Language): string[] {
  return methods.flatMap(
    ({
      label,
      schedule: {
        method,
        premiums: { working },
      },
    }) => {
      if (!working?.tests.length) return [];
      const findings = working.tests.map((test) => sentence(describeTest(policy, test)[language]));
      return `${columnName(label, method.name, language)}: ${findings.join(" ")} ${testOutcome(working, styleFor({ language }))}`;
    },
  );
}
