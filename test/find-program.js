import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of these programs on the PATH. */
export const findProgram = (...names) =>
  names
    .flatMap((name) =>
      process.env.PATH.split(delimiter).map((folder) =>
        join(folder, process.platform === "win32" ? `${name}.exe` : name),
      ),
    )
    .find((path) => existsSync(path));
