// Builds what a course site needs besides its pages, as two archives in artifacts/site:
//   pages.zip   scripts, styles and fonts
//   engine.zip  Kleene as WebAssembly
// Each is built again only when its sources have changed. `kleene site build` runs this in a checkout, and
// `dotnet pack` and `dotnet publish` run it to carry the archives inside the command. With the argument `pages` it
// builds only the first, for `kleene export print`.
import { join } from "node:path";
import { buildEngine } from "./engine.js";
import { withLock } from "./lock.js";
import { buildPages } from "./pages.js";
import { output, run, say, site, whenChanged } from "./steps.js";

async function installPackages() {
  const stamp = join(site, "node_modules", ".kleene-stamp");
  await whenChanged(["docs-site/package.json", "docs-site/package-lock.json"], stamp, [], () => {
    say("Fetching the site's npm packages.");
    run("npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"]);
  });
}

try {
  await withLock(join(output, "lock"), async () => {
    await installPackages();
    await buildPages();
    if (process.argv[2] !== "pages") {
      await buildEngine();
    }
  });
} catch (fault) {
  say(fault.message);
  process.exitCode = 1;
}
