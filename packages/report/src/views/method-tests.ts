import type { Language } from "@cadangan/core";
import { describeTest, type Working } from "@cadangan/reserves";
import type { Valuation } from "@cadangan/scenario";
import { sentence, styleFor, type Style } from "../style";

export function testOutcome({ tests, forced, own, applied }: Working, { say }: Style): string {
  if (tests.every(({ passed }) => passed)) return say("The method applies.", "Metode ini berlaku.");
  if (forced)
    return say(
      "The policy fails the test, but the formula is applied by force.",
      "Polis tidak memenuhi syarat, tetapi rumusnya diterapkan secara paksa.",
    );
  return say(
    `So ${own.method} does not apply, and the formula of ${applied.method} is used.`,
    `Jadi ${own.method} tidak berlaku, dan rumus ${applied.method} yang dipakai.`,
  );
}

/** For each method that has an eligibility test: both sides of it and the outcome, in plain words. */
export function methodTests({ policy, methods }: Valuation, language: Language): string[] {
  return methods.flatMap(
    ({
      label,
      schedule: {
        premiums: { working },
      },
    }) => {
      if (!working?.tests.length) return [];
      const findings = working.tests.map((test) => sentence(describeTest(policy, test)[language]));
      return `${label}: ${findings.join(" ")} ${testOutcome(working, styleFor({ language }))}`;
    },
  );
}
