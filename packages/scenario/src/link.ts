import { CadanganError, limits } from "@cadangan/core";
import { deflateSync, inflateSync } from "fflate";
import { checkScenario, checkVersion } from "./check";
import { formatVersion, type Scenario } from "./types";

/** FNV-1a. Deflate has no check of its own, and a link with one wrong letter could otherwise open with other numbers. */
const checksum = (text: string): string =>
  (
    [...text].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16_777_619), 2_166_136_261) >>> 0
  ).toString(36);

/** A whole scenario as a URL fragment, without the `#`: `v1.<deflated JSON in base64url>.<checksum>`. */
export function toLinkFragment(scenario: Scenario): string {
  const packed = deflateSync(new TextEncoder().encode(JSON.stringify(scenario)));
  const body = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  return `v${formatVersion}.${body}.${checksum(body)}`;
}

function unpack(body: string): unknown {
  try {
    const packed = Uint8Array.from(atob(body.replaceAll("-", "+").replaceAll("_", "/")), (letter) =>
      letter.charCodeAt(0),
    );
    return JSON.parse(new TextDecoder().decode(inflateSync(packed, { out: new Uint8Array(limits.scenarioBytes) })));
  } catch {
    return undefined;
  }
}

/** The scenario in a fragment that `toLinkFragment` made, in this release or an earlier one. */
export function fromLinkFragment(fragment: string): Scenario {
  const [version = "", body = "", sum] = fragment.replace(/^#/, "").split(".");
  checkVersion(/^v(\d+)$/.exec(version)?.[1]);
  const data =
    version === "v1" && body.length <= limits.scenarioBytes && checksum(body) === sum ? unpack(body) : undefined;
  if (data) return checkScenario(data);
  throw new CadanganError({
    code: "damaged-link",
    problem: { en: "The link is damaged or cut short.", id: "Tautan ini rusak atau terpotong." },
    cure: {
      en: "Copy the whole link again, or ask for the scenario file.",
      id: "Salin ulang seluruh tautan, atau mintalah berkas skenarionya.",
    },
  });
}
