import type { Language } from "@cadangan/core";

/** `--lang`, else the locale. It is found before the arguments are parsed, because their errors need it. */
export function languageOf(args: readonly string[], env: NodeJS.ProcessEnv): Language {
  const flag = /.*(?:^| )--lang[ =](en|id)(?: |$)/s.exec(args.join(" "))?.[1];
  const locale =
    flag ??
    (env.LC_ALL ||
      env.LC_MESSAGES ||
      env.LANG ||
      (process.platform === "win32" ? Intl.DateTimeFormat().resolvedOptions().locale : ""));
  return /^id($|[-_.])/i.test(locale) ? "id" : "en";
}
