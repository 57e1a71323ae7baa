// The notices that a bundle owes to the packages in it.
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|ofl)/i;

/** The Apache licence names no holder, so this copy serves a package that ships none, as MathJax's font does. */
const STANDARD_TEXTS = { "Apache-2.0": "node_modules/@mathjax/src/LICENSE" };

/** KaTeX's fonts have a licence of their own, which is stated only inside the font files. */
function katexFontNotice(folder) {
  const names = readdirSync(join(folder, "dist/fonts")).map((file) => file.split("-")[0]);
  const standard = readFileSync("node_modules/@fontsource-variable/source-serif-4/LICENSE", "utf8");
  return [
    "### The KaTeX fonts (OFL-1.1)",
    `Copyright (c) 2009-2010, Design Science, Inc. (<www.mathjax.org>)
Copyright (c) 2014-2018 Khan Academy (<www.khanacademy.org>),
with Reserved Font Names ${[...new Set(names)].join(", ")}.`,
    standard.slice(standard.indexOf("This Font Software is licensed")).trim(),
  ].join("\n\n");
}

const folderOf = (path) => /^\0?(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//.exec(path.replaceAll("\\", "/"))?.[1];

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const own = readdirSync(folder, { withFileTypes: true })
    .filter((file) => file.isFile() && NOTICE_FILE.test(file.name))
    .map((file) => join(folder, file.name));
  const files = own.length > 0 ? own : [STANDARD_TEXTS[license]].filter(Boolean);
  const texts = files.map((file) => readFileSync(file, "utf8").trim());
  if (name === "katex") texts.push(katexFontNotice(folder));
  return [`## ${name} - ${version} (${license})`, ...texts].join("\n\n");
}

/** `paths` are those of the files that were bundled. `what` names the bundle. */
export function noticesFor(what, paths) {
  const folders = [...paths].flatMap((path) => folderOf(path) ?? []).map((folder) => resolve(folder));
  const notices = [...new Set([...new Set(folders)].map(noticeOf))].sort();
  const own = readFileSync("LICENSE", "utf8").trim();
  return `${[`# ${what}`, own, "It includes the packages below, each under its own licence.", ...notices].join("\n\n")}\n`;
}
