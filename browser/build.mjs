// Builds the bundle that ships in the Python package. With --check, fails if the shipped one differs.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";

const read = (path) => readFileSync(path, "utf8").replaceAll("\r\n", "\n");
const licences = ["three", "preact", "@dagrejs/dagre", "@dagrejs/graphlib"].map(
  (name) => `${name}\n\n${read(`node_modules/${name}/LICENSE`).trim()}`,
);

const { outputFiles } = await build({
  entryPoints: { page: "src/main.tsx" },
  outdir: "../src/unfasten/report/assets",
  bundle: true,
  minify: true,
  format: "iife",
  target: ["chrome90", "firefox90", "safari15"],
  charset: "utf8",
  lineLimit: 400,
  banner: { js: `/*! This script includes the following software.\n\n${licences.join("\n\n\n")}\n*/` },
  write: false,
});

for (const { path, text } of outputFiles) {
  if (/<\/(script|style)|<!--/i.test(text)) throw new Error(`${basename(path)} cannot be put inside a page.`);
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || read(path) !== text) {
    console.error(`The shipped ${basename(path)} is not what the sources build. Run: npm run build`);
    process.exitCode = 1;
  }
}
