// What the playground offers to start from: the .sample files in the formalisms' folders, in the order of their names.
// One has a title, a command line, and then each file under a line such as "==> paths.dl <==".
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { checkout, filesAt } from "./steps.js";

export const SAMPLE_PATHS = [...filesAt("Toolkit/Kleene/Languages")]
  .filter((path) => path.endsWith(".sample"))
  .sort((one, other) => basename(one).localeCompare(basename(other), "en", { numeric: true }));

export function readSample(path) {
  const [head, ...parts] = readFileSync(join(checkout, path), "utf8").replaceAll("\r", "").split(/^==> (?=.* <==$)/m);
  const [, title, command] = head.match(/^(.+)\n\$ kleene (.+)\n/) ?? [];
  if (title === undefined) {
    throw new Error(`${path} must begin with a title and a line '$ kleene …'.`);
  }

  const files = parts.map((part) => part.split(/ <==\n(.*)/s)).map(([name, text]) => ({ name, text: text.trimEnd() }));
  return { title, command, files };
}
