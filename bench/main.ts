import { availableParallelism, cpus, loadavg, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { measureAlgebras } from "./algebras.ts";
import { BROWSER_TITLE, measureBrowser } from "./browser.ts";
import { measureCatalogue } from "./catalogue.ts";
import { measureCounting } from "./counting.ts";
import { compareCrossings } from "./crossings.ts";
import { measureEngine } from "./engine.ts";
import { findGap } from "./gap.ts";
import { Tables } from "./markdown.ts";
import { measureNaming } from "./naming.ts";
import { measurePlain } from "./plain.ts";

const PAGE = "docs/speed.md";

const HELP = `Usage: npm run bench -- [FILTER…] [--runs N] [--no-gap] [--write]

  FILTER     Run only the cases whose table and name contain one of these, in any letter case. The tables are
             "two-sided lattices", "cayley", "right congruences, counted", "low index", "one congruence",
             "random generators", "many j-classes", "beyond gap", "by structure", "large two-sided", "worker",
             "growth", "plain", "names", "algebras", "estimates", "parts", "catalogue", "browser" and "crossings".
  --runs N   Run each case at most N times. The default is 5.
  --no-gap   Do not look for GAP, which is otherwise taken from the variable GAP or from PATH.
  --write    Put the tables into ${PAGE}. This needs a whole run with GAP, or the filter "browser".

The algebras are compared with UACalc if the variable UACALC gives the folder that holds its jars.`;

const OPTIONS = {
  help: { type: "boolean", short: "h" },
  runs: { type: "string", default: "5" },
  "no-gap": { type: "boolean" },
  write: { type: "boolean" },
} as const;

function machine(): string {
  const memory = Math.round(totalmem() / 2 ** 30);
  return `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory} GiB, Node ${process.versions.node}`;
}

async function main(): Promise<void> {
  const { values, positionals: filters } = parseArgs({ options: OPTIONS, allowPositionals: true });
  if (values.help) return console.log(HELP);
  if (!/^[1-9]\d*$/.test(values.runs))
    throw new Error(`--runs: expected a whole number from 1, found "${values.runs}".`);
  const peer = values["no-gap"] ? undefined : findGap();
  if (values.write && filters.join() !== "browser" && (filters.length > 0 || !peer))
    throw new Error(
      '--write: the page\'s figures come from one run, so it needs GAP with Semigroups and no filter but "browser".',
    );

  let chosenCount = 0;
  const isChosen = (title: string, name: string) => {
    const text = `${title} ${name}`.toLowerCase();
    const matches = filters.length === 0 || filters.some((filter) => text.includes(filter.toLowerCase()));
    if (matches) chosenCount++;
    return matches;
  };

  const tables = new Tables();
  tables.add(
    `${machine()}. The load average at the start was ${loadavg()[0].toFixed(1)}.`,
    peer ? `The peer is ${peer}.` : "No peer ran, so there are no ratios.",
  );
  measureEngine({ tables, hasPeer: peer !== undefined, runs: Number(values.runs), isChosen });
  measurePlain(tables, Number(values.runs), isChosen);
  measureNaming(tables, Number(values.runs), isChosen);
  measureAlgebras(tables, Number(values.runs), isChosen);
  measureCounting(tables, isChosen);
  measureCatalogue(tables, isChosen);
  if (values.write && filters.length === 0) tables.writeInto(PAGE, "engine");
  if (isChosen(BROWSER_TITLE, "")) {
    const browserTables = new Tables();
    await measureBrowser(browserTables);
    if (values.write) browserTables.writeInto(PAGE, "browser");
  }
  const crossings = isChosen("Crossings", "") && compareCrossings();
  if (crossings)
    console.log(
      `\nCrossings over ${crossings.lattices} lattices: ours ${crossings.ours}, Graphviz's ${crossings.dot}.`,
    );
  if (chosenCount === 0)
    throw new Error(`No case matches ${filters.map((filter) => `"${filter}"`).join(" or ")}.`);
}

await main().catch((error: unknown) => {
  console.error(`Error, ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
});
