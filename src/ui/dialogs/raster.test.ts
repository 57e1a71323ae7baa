import { readdirSync, readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { expect, test } from "vitest";
import { withResolution } from "./raster.ts";

test("a PNG records its resolution once, before the picture and with a right checksum", async () => {
  const [name] = readdirSync("docs/pictures").filter((file) => file.endsWith(".png"));
  const plain = readFileSync(`docs/pictures/${name}`);
  const first = await withResolution(new Uint8Array(plain).buffer, 72).arrayBuffer();
  const png = Buffer.from(await withResolution(first, 300).arrayBuffer());
  expect([png.indexOf("pHYs"), png.length]).toEqual([37, first.byteLength]);
  expect([png.readUInt32BE(41), png.readUInt32BE(45), png[49]]).toEqual([11_811, 11_811, 1]);
  expect(png.readUInt32BE(50)).toBe(crc32(png.subarray(37, 50)));
  expect(png.subarray(png.indexOf("IDAT")).equals(plain.subarray(plain.indexOf("IDAT")))).toBe(true);
});
