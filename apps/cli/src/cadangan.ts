#!/usr/bin/env node
import { CadanganError } from "@cadangan/core";
import { languageOf } from "./language";
import { runProgram } from "./program";
import { tell } from "./terminal";

const args = process.argv.slice(2);
const language = languageOf(args, process.env);

// A reader such as `head` may close the pipe early; that is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") tell(`cadangan: ${error.message}`);
  process.exit(error.code === "EPIPE" ? 0 : 2);
});

try {
  await runProgram(args, language);
} catch (error) {
  const refused = error instanceof CadanganError;
  const fault = {
    en: `This is a fault in Cadangan, not in your input. Please report it with the command that you ran: ${String(error)}`,
    id: `Ini kesalahan Cadangan, bukan masukan Anda. Mohon laporkan beserta perintah yang Anda jalankan: ${String(error)}`,
  };
  tell(`${{ en: "error", id: "galat" }[language]}: ${(refused ? error.text : fault)[language]}`);
  if (process.env.CADANGAN_DEBUG) console.error(error);
  process.exitCode = refused ? 2 : 1;
  // An unread pipe would keep the process waiting.
  if (args.includes("-")) process.stdin.destroy();
}
