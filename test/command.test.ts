import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { get } from "node:http";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "congruence-explorer-"));
afterAll(() => rmSync(folder, { recursive: true }));

const command = (operands, input = "") =>
  spawnSync(process.execPath, ["dist/cli/main.js", ...operands], { input, encoding: "utf8" });
const sample = (name) => `src/notation/files/fixtures/${name}`;

test("--help names each command, and a wrong flag is one line", () => {
  expect(command(["--help"]).stdout).toMatch(/serve.*run FILE.*draw FILE/s);
  for (const operands of [
    ["draw"],
    ["draw", "-", "--side", "up"],
    ["run", "-", "--port", "1"],
    ["paint"],
    ["draw", "no-such-file"],
    ["--what"],
    ["count", "-", "--bound", "-1"],
    ["count", "-", "--estimate=1"],
    ["count", "-", "--time-limit"],
  ]) {
    expect(command(operands)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^Error, [^\n]+\n$/),
    });
  }
});

test("run goes on after an error, and exits with 1", () => {
  expect(command(["run", "-"], "1 + 1;\nSise(1);\n3;; 4;")).toMatchObject({
    status: 1,
    stdout: "2\n4\n",
    stderr: expect.stringMatching(/^Error, line 2, column 1/),
  });
});

test("a count is the same on any number of threads", () => {
  const script = "NumberOfRightCongruences(PartialTransformationMonoid(3));";
  expect(["1", "3"].map((threads) => command(["run", "-", "--threads", threads], script).stdout)).toEqual([
    "92703\n",
    "92703\n",
  ]);
});

test("draw gives the lattice as JSON, with every cover rising", () => {
  const { semigroup, congruences, covers } = JSON.parse(
    command(["draw", sample("letters.csv"), "--side", "right", "--format", "json"]).stdout,
  );
  expect([semigroup.size, congruences.length, congruences[0].classCount]).toEqual([5, 10, 5]);
  expect(covers.length).toBeGreaterThan(9);
  for (const [lower, upper] of covers) expect(congruences[upper].y).toBeLessThan(congruences[lower].y);
});

test("draw has an entry for each node of a view, and names a view for a lattice that is too large", () => {
  const drawn = (semigroup, ...flags) =>
    command(["draw", "-", "--format", "json", ...flags], `S := ${semigroup};`);
  const entries = (...operands) => JSON.parse(drawn(...operands).stdout).congruences;
  const sizes = entries("LeftZeroSemigroup(6)", "--view", "orbits").map(({ orbitSize }) => orbitSize);
  expect(sizes.sort((a, b) => a - b)).toEqual([1, 1, 6, 10, 15, 15, 15, 15, 20, 45, 60]);
  expect(entries("FullTransformationMonoid(3)", "--side", "right", "--view", "irreducibles")).toHaveLength(
    23,
  );
  expect(entries("CyclicGroup(IsPermGroup, 12)", "--view", "factors")).toHaveLength(3 + 2);
  expect(drawn("LeftZeroSemigroup(12)").stderr).toContain("--view irreducibles");
  expect(entries("LeftZeroSemigroup(12)", "--view", "focus")[0]).toMatchObject({ name: "Δ", classCount: 12 });
});

test("draw takes the app's labels, marks and bound, and draws the egg-box of the saved congruence", () => {
  const drawn = (input, ...flags) => command(["draw", "-", ...flags], input);
  const entries = (input, ...flags) =>
    JSON.parse(drawn(input, "--format", "json", ...flags).stdout).congruences;
  const chain = entries("FullTransformationMonoid(3);", "--labels", "classes", "--marks", "minimal,rees");
  expect(chain.map(({ label }) => label)).toEqual(["27", "25", "16", "7", "3", "2", "1"]);
  expect(chain.slice(1, 3).map(({ marks }) => marks)).toEqual([["minimal", "rees"], []]);
  expect(entries("FreeMonoid(2);", "--bound", "2")).toHaveLength(7);
  const script =
    "S := FullTransformationMonoid(5);; SemigroupCongruence(S, [[Transformation([1,1,1,1,1]), Transformation([2,2,2,2,2])]]);";
  expect(drawn(script, "--view", "egg-box", "--format", "csv").stdout).toMatch(
    /"rank 1",1,5,1,"1","one class"/,
  );
  expect(drawn("", "--marks", "rees,big").stderr).toMatch(/^Error, --marks: .*"big"/);
  expect(drawn("", "--width", "wide").stderr).toMatch(/^Error, --width: .*column/);
});

test("draw warns of labels that cannot be read, and gives up only at a time limit", () => {
  const small = command(["draw", "-", "--width", "column"], "LeftZeroSemigroup(5);");
  expect(small.stdout).toContain('width="8.5cm"');
  expect(small.stderr).toMatch(/print needs 7 pt.*--view orbits/);
  expect(command(["draw", "-"], "ZeroSemigroup(100);").stderr).toMatch(/more than 20,000.*--view/);
  expect(command(["draw", "-", "--time-limit", "0.1"], "FullTransformationMonoid(7);")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/^Error, The time limit of 0.1 seconds ran out while building/),
  });
});

test.each(["svg", "pdf", "tex"])("draw reads its own .%s file back", (extension) => {
  const figure = join(folder, `figure.${extension}`);
  expect(command(["draw", sample("table.g"), "--side", "left", "-o", figure]).status).toBe(0);
  expect(command(["draw", figure, "--format", extension === "tex" ? "tikz" : extension]).stdout).toBe(
    readFileSync(figure, "utf8"),
  );
});

test.each([
  [readFileSync(sample("not-associative.csv")), /not associative/],
  ["FullTransformationMonoid(40);", /5,000,000/],
  ["LeftZeroSemigroup(10);", /more than 20,000 congruences/],
  ["", /empty/],
])("draw refuses with the cause (%#)", (input, cause) => {
  expect(command(["draw", "-"], input)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(cause),
  });
});

test("draw asks about a line that may change the meaning, and --reading answers", () => {
  const text = "<x, y | xx = x, yy = y>\nwhere x and y commute";
  expect(command(["draw", "-"], text)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Line 2.*--reading.*2 \(Add xy = yx\)/),
  });
  const { stdout } = command(["draw", "-", "--reading", "2", "--format", "json"], text);
  expect(JSON.parse(stdout).semigroup.size).toBe(3);
});

test("a slow drawing goes on to its end, and --wait is still accepted", () => {
  const elements = Array.from({ length: 15 }, (_, k) => k + 1);
  const chain = elements.map((x) => elements.map((y) => Math.min(x, y)).join(" ")).join("\n");
  const figure = join(folder, "chain.dot");
  expect(command(["draw", "-", "-o", figure], chain).status).toBe(0);
  expect(readFileSync(figure, "utf8").match(/ (->|--) /g)).toHaveLength(14 * 2 ** 13);
  expect(command(["draw", "-", "--wait"], "PartitionMonoid(2);").stdout).toContain("</svg>");
});

const inShell = (line) =>
  spawnSync("sh", ["-c", line.replace("COMMAND", '"$0" dist/cli/main.js'), process.execPath], {
    encoding: "utf8",
  });

test.skipIf(!existsSync("/dev/full")).each(["--help", "run -", "draw -", "count -", "serve --port 0"])(
  "%s fails if its output cannot be written",
  (operands) => {
    expect(inShell(`echo 'PartitionMonoid(2);' | COMMAND ${operands} > /dev/full`)).toMatchObject({
      status: 1,
      stderr: "Error, Cannot write to standard output: the disk is full.\n",
    });
  },
);

test.skipIf(process.platform === "win32")(
  "-o spoils neither an old file nor the input",
  () => {
    const place = mkdtempSync(join(folder, "output-"));
    const [input, figure, link] = ["S.g", "S.svg", "link.svg"].map((name) => join(place, name));
    writeFileSync(input, "PartitionMonoid(2);");
    writeFileSync(figure, "old");
    symlinkSync(figure, link);
    expect(inShell(`ulimit -f 1; COMMAND draw '${input}' -o '${figure}'`).status).toBe(1);
    expect(command(["draw", input, "-o", `${place}/./S.g`]).stderr).toMatch(/the file that is being read/);
    expect([input, figure].map((path) => readFileSync(path, "utf8"))).toEqual(["PartitionMonoid(2);", "old"]);
    expect(command(["draw", input, "-o", link]).status).toBe(0);
    expect(readFileSync(figure, "utf8")).toContain("</svg>");
    expect(readdirSync(place).sort()).toEqual(["S.g", "S.svg", "link.svg"]);
    // The folder is missed before the text is found to be no semigroup.
    expect(command(["draw", "-", "-o", join(place, "none", "S.svg")]).stderr).toMatch(
      /there is no folder .*none/,
    );
  },
  60_000,
);

test("serve says that another port has another library", async () => {
  const holder = createServer().listen(4173, "127.0.0.1");
  // If the port cannot be had, something else holds it, which serves as well.
  await once(holder, "listening").catch(() => {});
  const server = spawn(process.execPath, ["dist/cli/main.js", "serve"]);
  try {
    expect(String(await once(server.stderr, "data"))).toMatch(/Port 4173 is in use.*separate library/);
  } finally {
    server.kill();
    holder.close();
  }
});

test("serve gives the built app and nothing outside it", async () => {
  const server = spawn(process.execPath, ["dist/cli/main.js", "serve", "--port", "0"]);
  try {
    const { hostname, port } = new URL(/http\S+/.exec(await once(server.stdout, "data"))[0]);
    const statusOf = async (path) =>
      (await once(get({ hostname, port, path }), "response"))[0].resume().statusCode;
    const paths = [
      "/",
      "/icon.svg",
      "/../cli/main.js",
      "/%2e%2e/%2e%2e/package.json",
      "/assets/../../index.js",
      "/assets/",
      "/%",
    ];
    expect([hostname, ...(await Promise.all(paths.map(statusOf)))]).toEqual([
      "127.0.0.1",
      200,
      200,
      404,
      404,
      404,
      404,
      404,
    ]);
    const keepingOf = async (path) =>
      (await once(get({ hostname, port, path }), "response"))[0].resume().headers["cache-control"];
    const asset = `/assets/${readdirSync("dist/app/assets")[0]}`;
    expect(await Promise.all(["/", "/sw.js", "/assets/none.js", asset].map(keepingOf))).toEqual([
      "no-cache",
      "no-cache",
      "no-cache",
      "max-age=31536000, immutable",
    ]);
  } finally {
    server.kill();
  }
});

test("draw --n gives each member of a series as one lattice, and the formula that fits", () => {
  const script = "FullTransformationMonoid(n);";
  const { members, patterns } = JSON.parse(
    command(["draw", "-", "--n", "2..6", "--format", "json"], script).stdout,
  );
  expect(members.map(({ n, congruences }) => `${n}: ${congruences.length}`).join()).toBe(
    "2: 4,3: 7,4: 11,5: 14,6: 17",
  );
  expect([members[1].semigroup.size, patterns.congruences, patterns.elements]).toEqual([
    27,
    { formula: "3n - 1", from: 4 },
    null,
  ]);
  expect(command(["draw", "-", "--n", "2..3"], "1 1\n1 1").stderr).toContain("--n needs");
  expect(command(["count", "-"], script).stderr).toContain("This is a series");
});
