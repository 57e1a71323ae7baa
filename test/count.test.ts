import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "congruence-explorer-"));
afterAll(() => rmSync(folder, { recursive: true }));

const SLOW = 120_000;

const command = (operands, input = "") =>
  spawnSync(process.execPath, ["dist/cli/main.js", ...operands], { input, encoding: "utf8" });
const count = (semigroup, ...flags) =>
  command(["count", "-", "--side", "right", ...flags], `S := ${semigroup};`);

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const refusal = (pattern) => ({ status: 1, stdout: "", stderr: expect.stringMatching(pattern) });

test(
  "count prints a bare number, with any number of threads and past 2⁵³",
  () => {
    for (const threads of ["1", "3"])
      expect(count("CatalanMonoid(5)", "--threads", threads)).toMatchObject({
        status: 0,
        stdout: "5295135\n",
      });
    expect(count("LeftZeroSemigroup(30)").stdout).toBe("846749014511809332450147\n");
    expect(count("FreeMonoid(6)", "--bound", "3").stdout).toBe("190509229\n");
  },
  SLOW,
);

test(
  "an estimate is a plain number, and is called one on standard error",
  () => {
    const { stdout, stderr } = count("FreeMonoid(2)", "--bound", "30", "--estimate");
    expect([stdout, stderr]).toEqual([
      expect.stringMatching(/^\d{54,56}\n$/),
      expect.stringContaining("estimate"),
    ]);
  },
  SLOW,
);

test(
  "count refuses what it cannot do",
  () => {
    expect(count("FreeMonoid(2)")).toMatchObject(refusal(/^Error, .*infinite.*--bound/m));
    expect(count("FreeMonoid(2)", "--bound", "14")).toMatchObject(
      refusal(/Error, .*limit for an exact count/),
    );
    for (const flags of [
      ["--part", "0/3"],
      ["--part", "4/3"],
      ["--part", "1/2", "--estimate"],
      ["--bound", "0"],
    ])
      expect(count("FreeMonoid(2)", ...flags)).toMatchObject(refusal(/^Error, --[^\n]+\n$/));
  },
  SLOW,
);

test(
  "sum adds the parts of one job, and refuses any other set of them",
  () => {
    const lines = [1, 2, 3].map(
      (k) => count("SymmetricInverseMonoid(4)", "--part", `${k}/3`, "--threads", `${k}`).stdout,
    );
    const [one, two, three] = lines.map((line, index) => saved(`${index}.json`, line));
    const changed = (change) => saved("changed.json", JSON.stringify({ ...JSON.parse(lines[2]), ...change }));
    const sum = (...files) => command(["sum", ...files]);
    expect(sum(three, one, two)).toMatchObject({ status: 0, stdout: "195709\n" });
    expect(command(["sum", "-"], lines.join("")).stdout).toBe("195709\n");
    expect(sum(one, three, saved("killed.json", ""))).toMatchObject(refusal(/1 part of 3 is missing: 2/));
    expect(sum(one, two, three, two)).toMatchObject(refusal(/Part 2 of 3 is repeated/));
    expect(sum(one, two, changed({ version: "0.1.0" }))).toMatchObject(refusal(/different versions/));
    expect(sum(one, two, changed({ parts: 4 }))).toMatchObject(refusal(/different jobs/));
    expect(sum(one, two, saved("cut.json", lines[2].slice(0, -9)))).toMatchObject(
      refusal(/cut\.json: expected/),
    );
    const left = count("SymmetricInverseMonoid(4)", "--part", "3/3", "--side", "left").stdout;
    expect(sum(one, two, saved("left.json", left))).toMatchObject(refusal(/different jobs/));
  },
  SLOW,
);

test(
  "a part is counted again if its file is empty or of another job, and a total is tied to its semigroup",
  () => {
    const file = saved("S.g", "S := FullTransformationMonoid(3);");
    const parts = [1, 2].map((k) => join(folder, `part${k}.json`));
    const countParts = () =>
      parts.map((part, k) =>
        command(["count", file, "--side", "right", "--part", `${k + 1}/2`, "-o", part]).stderr.includes(
          "already counted",
        ),
      );
    const sum = (...flags) => command(["sum", ...parts, ...flags]);
    expect(countParts()).toEqual([false, false]);
    writeFileSync(parts[0], "");
    expect(countParts()).toEqual([false, true]);
    saved("S.g", "S := SymmetricInverseMonoid(3);");
    expect(sum()).toMatchObject({
      stdout: "287\n",
      stderr: expect.stringMatching(/right congruences of Full transformation monoid/),
    });
    expect(sum("--of", file)).toMatchObject(refusal(/not the semigroup in .*S\.g now/));
    expect(countParts()).toEqual([false, false]);
    expect(sum("--of", file).stdout).toBe("274\n");
    // Parts of version 1.0.0 do not name their semigroup.
    for (const part of parts) {
      const { semigroup, about, ...older } = JSON.parse(readFileSync(part, "utf8"));
      writeFileSync(part, JSON.stringify(older));
    }
    expect(sum()).toMatchObject({ status: 0, stdout: "274\n", stderr: "" });
  },
  SLOW,
);

test.each([
  ["counting", "CatalanMonoid(6)", /At least [\d.,]{3}/],
  // Its elements take so long to list that the first report of progress always comes before the end.
  ["preparing", "PartitionMonoid(6)", /…/],
])(
  "a count that is interrupted while %s prints what it has, and no bare number",
  async (_, semigroup, progress) => {
    const file = saved("long.g", `S := ${semigroup};`);
    const child = spawn(process.execPath, [
      "dist/cli/main.js",
      "count",
      file,
      "--side",
      "right",
      "--threads",
      "1",
    ]);
    const streams = { stdout: "", stderr: "" };
    for (const name of Object.keys(streams)) child[name].on("data", (text) => (streams[name] += text));
    while (!progress.test(streams.stderr)) await once(child.stderr, "data");
    child.kill("SIGINT");
    expect(await once(child, "close")).toEqual([130, null]);
    expect(streams.stdout).toMatch(/^at least [1-9]\d*\n$/);
    expect(streams.stderr).toMatch(/Interrupted.*There (is|are) at least [1-9][\d,]* [a-z ]*congruence/);
  },
  SLOW,
);

test("a count that meets its time limit prints its bound, and fails", () => {
  expect(count("CatalanMonoid(7)", "--time-limit", "0.5")).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^at least [1-9]\d*\n$/),
    stderr: expect.stringMatching(/^Error, The time limit of 0.5 seconds ran out/m),
  });
});
