// What the steps of the asset build share: places, running a tool, and knowing when there is nothing to do.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const site = dirname(dirname(fileURLToPath(import.meta.url)));
export const checkout = dirname(site);
export const output = join(checkout, "artifacts", "site");

/** Progress goes to standard error, as the command's does. */
export function say(line) {
  process.stderr.write(`${line}\n`);
}

/** Runs a tool quietly. What it printed is shown only if it fails. */
export function run(tool, words) {
  // On Windows npm is a script, which only a shell starts.
  const shell = tool === "npm" && process.platform === "win32";
  const result = spawnSync(tool, words, { cwd: site, encoding: "utf8", shell, maxBuffer: 1 << 28 });
  if (result.error?.code === "ENOENT") {
    throw new Error(`'${tool}' is needed to build the site's assets, and is not on the PATH.`);
  }
  if (result.status !== 0) {
    throw new Error(`${result.stdout ?? ""}${result.stderr ?? ""}'${tool} ${words[0]}' failed.`);
  }
}

export function* filesAt(path) {
  const entry = statSync(join(checkout, path), { throwIfNoEntry: false });
  if (entry?.isFile()) {
    yield path;
  } else if (entry) {
    for (const name of readdirSync(join(checkout, path)).sort()) {
      if (name !== "bin" && name !== "obj" && !name.startsWith(".")) {
        yield* filesAt(`${path}/${name}`);
      }
    }
  }
}

/** Takes a step unless its products exist and were made from these very sources, which the stamp records. */
export async function whenChanged(sources, stamp, products, step) {
  const hash = createHash("sha256");
  for (const path of sources.flatMap((source) => [...filesAt(source)])) {
    hash.update(`${path}\0`).update(readFileSync(join(checkout, path)));
  }

  const digest = hash.digest("hex");
  if (![stamp, ...products].every(existsSync) || readFileSync(stamp, "utf8") !== digest) {
    rmSync(stamp, { force: true });
    await step();
    writeFileSync(stamp, digest);
  }
}

/** A reader of the file sees the old bytes or the new ones, never half of them. */
export function replaceFile(path, bytes) {
  writeFileSync(`${path}.new`, bytes);
  renameSync(`${path}.new`, path);
}

/** Writes an archive of { name: bytes }. Its date is fixed, so the same files give the same archive. */
export async function writeArchive(path, files) {
  const { zipSync } = await import("fflate");
  replaceFile(path, zipSync(files, { mtime: new Date(2000, 0, 1) }));
}
