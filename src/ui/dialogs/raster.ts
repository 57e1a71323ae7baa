import type { Size } from "../../diagram/scene.ts";

/** Pixels that every browser's canvas can hold. */
const MAX_PIXELS = 16_000_000;
const MAX_SIDE = 16_000;

export const svgBlob = (svg: string) => new Blob([svg], { type: "image/svg+xml" });

/** The CRC-32 that ends each chunk of a PNG. */
function checksumOf(bytes: Uint8Array): number {
  let sum = ~0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = (sum >>> 1) ^ (sum & 1 ? 0xedb88320 : 0);
  }
  return ~sum >>> 0;
}

/** Records the resolution in a pHYs chunk, so that a word processor or LaTeX gives the picture its intended size. */
export function withResolution(png: ArrayBuffer, dotsPerInch: number): Blob {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  // Pixels across and down, and then the unit, where 1 is the metre.
  for (const offset of [8, 12]) fields.setUint32(offset, Math.round(dotsPerInch / 0.0254));
  chunk[16] = 1;
  fields.setUint32(17, checksumOf(chunk.subarray(4, 17)));

  const parts: BlobPart[] = [png.slice(0, 8)];
  for (let start = 8, end = 8; start < png.byteLength; start = end) {
    end = start + 12 + new DataView(png).getUint32(start);
    const type = new TextDecoder().decode(png.slice(start + 4, start + 8));
    if (type !== "pHYs") parts.push(png.slice(start, end));
    if (type === "IHDR") parts.push(chunk);
  }
  return new Blob(parts, { type: "image/png" });
}

/** The PNG is the SVG as the browser draws it, so the two cannot differ. `printed` is in centimetres. */
export async function pngOf(svg: string, printed: Size, dotsPerInch: number): Promise<Blob> {
  const [width, height] = [printed.width, printed.height].map((length) =>
    Math.max(1, Math.round((length / 2.54) * dotsPerInch)),
  );
  if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
    throw new Error(
      `The picture would be ${width} × ${height} pixels, and the limit is 16 million. Choose a lower resolution, or SVG.`,
    );
  }
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svgBlob(svg)) });
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(width, height);
    canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
    return withResolution(await (await canvas.convertToBlob()).arrayBuffer(), dotsPerInch);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
