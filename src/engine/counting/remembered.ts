import type { Residual } from "./residual.ts";

/** About what a residual takes, in bytes. It sets the number of entries that there is room for. */
const USUAL_BYTES = 128;

/** A cell below this takes one byte, and any other takes this mark and three more. */
const WIDE = 255;
const MAX_CELL_BYTES = 4;

/** Residuals as bytes, each with its count, until there is no more room. */
class Generation<Value> {
  readonly bytes: Uint8Array;
  /** Pairs of a hash and one more than its entry's number. At most half full. */
  private readonly slots: Int32Array;
  private readonly starts: Int32Array;
  private counts: Value[] = [];

  constructor(size: number) {
    const entries = 2 ** Math.ceil(Math.log2(size / USUAL_BYTES / 2));
    this.bytes = new Uint8Array(size);
    this.slots = new Int32Array(4 * entries);
    this.starts = new Int32Array(entries + 1);
  }

  hasRoom(length: number): boolean {
    const { counts, starts } = this;
    return counts.length + 1 < starts.length && starts[counts.length] + length <= this.bytes.length;
  }

  clear(): void {
    this.slots.fill(0);
    this.counts = [];
  }

  get(key: Uint8Array, length: number, hash: number): Value | undefined {
    const { slots, starts, bytes } = this;
    const mask = slots.length - 2;
    for (let slot = hash & mask; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      const entry = slots[slot + 1] - 1;
      const start = starts[entry];
      if (starts[entry + 1] - start !== length) continue;
      let k = 0;
      while (k < length && bytes[start + k] === key[k]) k++;
      if (k === length) return this.counts[entry];
    }
    return undefined;
  }

  add(key: Uint8Array, length: number, hash: number, count: Value): void {
    const { slots, starts, counts } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    this.bytes.set(key.subarray(0, length), starts[counts.length]);
    starts[counts.length + 1] = starts[counts.length] + length;
    slots[slot] = hash;
    slots[slot + 1] = counts.push(count);
  }
}

/**
 * The counts of residuals, in a fixed amount of memory. A whole residual is compared, never just its hash. When
 * the newer half is full the older is forgotten, but for those of its entries that were asked for meanwhile.
 */
export class Remembered<Value> {
  private newer: Generation<Value>;
  private older?: Generation<Value>;
  private readonly key: Uint8Array;
  private length = 0;
  private hash = 0;

  /** No residual may be longer than `root`. */
  constructor(root: Residual, bytes: number) {
    this.newer = new Generation(bytes >> 1);
    this.key = new Uint8Array(MAX_CELL_BYTES * root.length);
  }

  get(residual: Residual): Value | undefined {
    this.encode(residual);
    const { key, length, hash } = this;
    const recent = this.newer.get(key, length, hash);
    if (recent !== undefined) return recent;
    const old = this.older?.get(key, length, hash);
    if (old !== undefined) this.add(old);
    return old;
  }

  set(residual: Residual, count: Value): void {
    this.encode(residual);
    this.add(count);
  }

  private add(count: Value): void {
    const size = this.newer.bytes.length;
    if (this.length > size >> 4) return;
    if (!this.newer.hasRoom(this.length)) {
      this.older?.clear();
      [this.newer, this.older] = [this.older ?? new Generation<Value>(size), this.newer];
    }
    this.newer.add(this.key, this.length, this.hash, count);
  }

  private encode(residual: Residual): void {
    const { key } = this;
    let length = 0;
    let hash = 0;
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
  }
}
