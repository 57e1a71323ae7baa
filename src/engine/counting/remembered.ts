import { range } from "../arrays.ts";
import type { Residual } from "./residual.ts";

/** So many bytes for one counter alone, or a buffer of zeros that the threads of one count share. */
export type Memory = number | SharedArrayBuffer;

/** About what an entry takes, in bytes. It sets the number of entries that there is room for. */
const USUAL_BYTES = 128;

/** A cell below this takes one byte, and any other takes this mark and three more. */
const WIDE = 255;
const MAX_CELL_BYTES = 4;

/** Shared memory is divided among 2⁴ shelves, each with its own lock, so that threads seldom meet. */
const SHELF_BITS = 4;

/** A lock that is held for longer is given up on. That costs only an entry, and no thread can block another. */
const MAX_LOCK_TRIES = 2 ** 10;

/** The cells of a shelf's header: its lock, its newer half, and the numbers of entries and of bytes in that half. */
const [LOCK, NEWER, ENTRIES, FILLED] = [0, 1, 2, 3];
const HEADER_BYTES = 64;

interface Half {
  /** Pairs of a hash and one more than where its entry starts. At most half full. */
  readonly slots: Int32Array;
  /** An entry is its key, its text and a zero. No key begins with another, as a residual's cells tell its length. */
  readonly bytes: Uint8Array;
}

interface Shelf {
  readonly header: Int32Array;
  readonly halves: readonly Half[];
}

function shelfIn(buffer: ArrayBufferLike, offset: number, size: number): Shelf {
  const halfSize = ((size - HEADER_BYTES) >> 3) << 2;
  const cellCount = 4 * 2 ** Math.round(Math.log2(halfSize / USUAL_BYTES));
  const halves = range(2).map((half) => {
    const start = offset + HEADER_BYTES + half * halfSize;
    return {
      slots: new Int32Array(buffer, start, cellCount),
      bytes: new Uint8Array(buffer, start + 4 * cellCount, halfSize - 4 * cellCount),
    };
  });
  return { header: new Int32Array(buffer, offset, HEADER_BYTES / 4), halves };
}

/**
 * What is known of residuals, as ASCII text in a fixed amount of memory. A whole residual is compared, never just its
 * hash. When the newer half of a shelf is full the older is forgotten, but for the entries that were asked for meanwhile.
 */
export class Remembered {
  private readonly shelves: readonly Shelf[];
  private readonly key: Uint8Array;
  private length = 0;
  private hash = 0;

  /** No residual may be longer than `root`. */
  constructor(root: Residual, memory: Memory) {
    const [buffer, count] =
      typeof memory === "number" ? [new ArrayBuffer(memory), 1] : [memory, 2 ** SHELF_BITS];
    const size = buffer.byteLength / count;
    this.shelves = range(count).map((shelf) => shelfIn(buffer, shelf * size, size));
    this.key = new Uint8Array(1 + MAX_CELL_BYTES * root.length);
  }

  /** A residual has an entry of its own for each `topic`, which is a small number. */
  get(residual: Residual, topic: number): string | undefined {
    const shelf = this.open(residual, topic);
    if (!shelf) return undefined;
    const { header, halves } = shelf;
    const recent = this.find(halves[header[NEWER]]);
    const old = recent === undefined ? this.find(halves[1 - header[NEWER]]) : undefined;
    if (old !== undefined) this.add(shelf, old);
    Atomics.store(header, LOCK, 0);
    return recent ?? old;
  }

  set(residual: Residual, topic: number, text: string): void {
    const shelf = this.open(residual, topic);
    if (!shelf) return;
    this.add(shelf, text);
    Atomics.store(shelf.header, LOCK, 0);
  }

  /** Makes the residual the present key, and locks its shelf. */
  private open(residual: Residual, topic: number): Shelf | undefined {
    const { key, shelves } = this;
    let length = 0;
    let hash = topic;
    key[length++] = topic;
    for (let k = 0; k < residual.length; k++) {
      const cell = residual[k];
      hash = (Math.imul(hash, 0x01000193) + cell) | 0;
      if (cell >= WIDE) {
        key[length++] = WIDE;
        key[length++] = cell >> 16;
        key[length++] = cell >> 8;
      }
      key[length++] = cell;
    }
    this.length = length;
    hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);
    this.hash = hash ^ (hash >>> 15);
    const shelf = shelves[(hash >>> (32 - SHELF_BITS)) % shelves.length];
    for (let tries = 0; tries < MAX_LOCK_TRIES; tries++)
      if (Atomics.compareExchange(shelf.header, LOCK, 0, 1) === 0) return shelf;
    return undefined;
  }

  private find({ slots, bytes }: Half): string | undefined {
    const { key, length, hash } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const start = slots[slot + 1] - 1;
      let k = 0;
      while (k < length && bytes[start + k] === key[k]) k++;
      if (k < length) continue;
      let text = "";
      for (; bytes[start + k] !== 0; k++) text += String.fromCharCode(bytes[start + k]);
      return text;
    }
    return undefined;
  }

  /** An entry that would crowd out too many others is not kept. */
  private add({ header, halves }: Shelf, text: string): void {
    const { key, length, hash } = this;
    const size = length + text.length + 1;
    const room = halves[0].bytes.length;
    if (size > room >> 2) return;
    if (header[FILLED] + size > room || 4 * header[ENTRIES] === halves[0].slots.length) {
      header[NEWER] ^= 1;
      header[ENTRIES] = header[FILLED] = 0;
      halves[header[NEWER]].slots.fill(0);
    }
    const { slots, bytes } = halves[header[NEWER]];
    const start = header[FILLED];
    for (let k = 0; k < length; k++) bytes[start + k] = key[k];
    for (let k = 0; k < text.length; k++) bytes[start + length + k] = text.charCodeAt(k);
    bytes[start + size - 1] = 0;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    slots[slot] = hash;
    slots[slot + 1] = start + 1;
    header[ENTRIES]++;
    header[FILLED] += size;
  }
}
