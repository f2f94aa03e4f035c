// Bundles the theme and the playground's scripts into pages.zip.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { readSample, SAMPLE_PATHS } from "./samples.js";
import { output, site, whenChanged, writeArchive } from "./steps.js";

const SOURCES = ["docs-site/package-lock.json", "docs-site/build", "docs-site/theme", "docs-site/Playground/page"];

// Every browser that has WebAssembly in module workers reads woff2, so KaTeX's older font formats are left out.
const onlyWoff2 = {
  name: "only-woff2",
  setup(build) {
    build.onLoad({ filter: /katex(\.min)?\.css$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(/,\s*url\([^)]*\.(woff|ttf)\)\s*format\([^)]*\)/g, ""),
      loader: "css",
    }));
  },
};

async function bundle(entries, options) {
  const { build } = await import("esbuild");
  return build({
    entryPoints: entries.filter((entry) => existsSync(join(site, entry))),
    absWorkingDir: site,
    outdir: output,
    entryNames: "[name]",
    chunkNames: "playground/[name]-[hash]",
    assetNames: "fonts/[name]",
    loader: { ".woff2": "file", ".svg": "dataurl" },
    plugins: [onlyWoff2],
    target: "es2022",
    bundle: true,
    minify: true,
    legalComments: "none",
    metafile: true,
    write: false,
    logLevel: "silent",
    ...options,
  });
}

/** The licence of each npm package of which something was bundled. */
function licences(bundles) {
  const inputs = bundles.flatMap((bundled) => Object.keys(bundled.metafile.inputs));
  const packages = inputs.map((path) => path.match(/^node_modules\/((?:@[^/]+\/)?[^/]+)/)?.[1]).filter(Boolean);
  const notices = [...new Set(["katex", ...packages])].sort().map((name) => {
    const folder = join(site, "node_modules", name);
    const { version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `== ${name} ${version} ==\n\n${file ? readFileSync(join(folder, file), "utf8").trim() : license}\n`;
  });
  return [`== Kleene ==\n\n${readFileSync(join(site, "..", "LICENSE"), "utf8").trim()}\n`, ...notices].join("\n");
}

export async function buildPages() {
  const archive = join(output, "pages.zip");
  await whenChanged([...SOURCES, ...SAMPLE_PATHS], `${archive}.stamp`, [archive], async () => {
    const playground = ["playground.js", "playground.css", "worker.js"].map((name) => `Playground/page/${name}`);
    const define = { SAMPLES: JSON.stringify(SAMPLE_PATHS.map(readSample)) };
    const bundles = [
      await bundle(["theme/site.js", "theme/site.css"], { format: "iife" }),
      await bundle(playground, { format: "esm", splitting: true, define }),
    ];
    const files = {
      "katex.min.js": readFileSync(join(site, "node_modules/katex/dist/katex.min.js")),
      "katex.min.css": readFileSync(join(site, "node_modules/katex/dist/katex.min.css")),
      "licenses.txt": Buffer.from(licences(bundles)),
    };
    for (const file of bundles.flatMap((bundled) => bundled.outputFiles)) {
      files[relative(output, file.path).replaceAll("\\", "/")] = file.contents;
    }
    await writeArchive(archive, files);
  });
}
