// Builds the README and the pages of docs/ into the app, as manual/*.html, so that Help reaches them offline too.

import { readdirSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { Marked } from "marked";
import type { Plugin } from "vite";

const STYLE = `
:root { color-scheme: light dark; font: 17px/1.55 Georgia, serif; }
body { max-width: 50em; margin: auto; padding: 1em 1.2em 4em; overflow-wrap: break-word; }
nav, table { font: 0.88em/1.4 system-ui, sans-serif; }
a { color: light-dark(#3d4fb0, #a3b1ff); }
img { max-width: 100%; border: 1px solid #8884; }
pre, table { display: block; overflow-x: auto; }
pre { padding: 0.7em; background: #8881; }
code { font-size: 0.85em; }
table { border-collapse: collapse; }
th, td { padding: 0.35em 0.7em; border-bottom: 1px solid #8884; text-align: left; vertical-align: top; }`;

/** Where a link of the docs leads in the manual. A file of the source is not there. */
function addressOf(href: string): string | undefined {
  if (/^(?:#|https:)/.test(href)) return href;
  const [, name, place = ""] = /(\w[\w-]*)\.md(#.*)?$/.exec(href) ?? [];
  return name && `${name === "README" ? "index" : name}.html${place}`;
}

const markdown = new Marked({
  renderer: {
    heading({ tokens, depth, text }) {
      const id = text
        .toLowerCase()
        .replace(/[^\p{L}\p{N} -]/gu, "")
        .replaceAll(" ", "-");
      return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    link({ href, tokens }) {
      const [address, words] = [addressOf(href), this.parser.parseInline(tokens)];
      return address ? `<a href="${address}">${words}</a>` : words;
    },
    image: ({ href, text }) =>
      `<img src="pictures/${basename(href)}" alt="${text.replaceAll('"', "&quot;")}">`,
  },
});

function pageOf(text: string): string {
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/^# (.*)/.exec(text)?.[1]}</title><link rel="icon" href="../icon.svg"><style>${STYLE}</style>
<nav><a href="../index.html">Open the explorer</a> · <a href="index.html#manual">All pages of the manual</a></nav>
<main>${markdown.parse(text)}</main></html>
`;
}

export const manual: Plugin = {
  name: "manual",
  generateBundle() {
    const emit = (name: string, source: string | Uint8Array) =>
      this.emitFile({ type: "asset", fileName: `manual/${name}`, source });
    const pages = readdirSync("docs").filter((name) => name.endsWith(".md"));
    for (const path of ["README.md", ...pages.map((name) => `docs/${name}`)])
      emit(addressOf(path) ?? path, pageOf(readFileSync(path, "utf8")));
    for (const name of readdirSync("docs/pictures"))
      emit(`pictures/${name}`, readFileSync(`docs/pictures/${name}`));
  },
};
