import { existsSync } from "node:fs";
import { deflateSync } from "fflate";
import { expect, test, vi } from "vitest";
import { checksum } from "../engine/checksum.ts";
import { readWorkFile } from "./codec.ts";
import { readFragment } from "./link.ts";

// An invented history: version 2 renamed "hand" to "direction", and version 3 renamed that to "side".
vi.mock("./migrations.ts", async (original) => {
  const { migrate } = await original();
  const steps = [
    ({ hand, ...rest }) => ({ ...rest, direction: hand }),
    ({ direction, ...rest }) => ({ ...rest, side: direction }),
  ];
  return { VERSION: 3, migrate: (stored, version) => migrate(stored, version, steps) };
});

const definition = { kind: "table", text: "1" };
const fileOf = (version, work) => JSON.stringify({ format: "congruence-explorer", version, work });

test.each([
  [1, "hand"],
  [2, "direction"],
  [3, "side"],
])("a file and a link of version %i take just the later steps", (version, field) => {
  const work = { definition, [field]: "left" };
  const payload = Buffer.from(deflateSync(Buffer.from(JSON.stringify(work)))).toString("base64url");
  expect(readWorkFile(fileOf(version, work)).side).toBe("left");
  expect(readFragment(`#d=${version}.${payload}.${checksum(payload)}`).side).toBe("left");
});

test.each([[undefined], [null], [7], [[]], [{ definition, hand: "up" }]])(
  "an old %j is called damaged",
  (work) => {
    expect(() => readWorkFile(fileOf(1, work))).toThrow(/damaged/);
  },
);

test("every real version has a file and a link among the fixtures", async () => {
  const { VERSION } = await vi.importActual("./migrations.ts");
  for (let version = 1; version <= VERSION; version++)
    for (const extension of ["json", "link"])
      expect(existsSync(new URL(`fixtures/version-${version}.${extension}`, import.meta.url))).toBe(true);
});
