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
  readonly starts: Int32Array;
  counts: Value[] = [];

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

/** Entries that one thread tells another: their bytes one after another, and each one's length, hash and count. */
export interface News<Value> {
  readonly bytes: Uint8Array;
  readonly lengths: readonly number[];
  readonly hashes: readonly number[];
  readonly counts: readonly Value[];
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
  /** The places in `newer` of the entries that are to be told, and their hashes. */
  private untold: number[] = [];
  private untoldHashes: number[] = [];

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
    if (old !== undefined) this.add(key, length, hash, old);
    return old;
  }

  set(residual: Residual, count: Value, isNews = false): void {
    this.encode(residual);
    if (!this.add(this.key, this.length, this.hash, count) || !isNews) return;
    this.untold.push(this.newer.counts.length - 1);
    this.untoldHashes.push(this.hash);
  }

  /** What was set as news since the last call. */
  takeNews(): News<Value> {
    const { untold, untoldHashes: hashes } = this;
    const { bytes, starts, counts } = this.newer;
    const lengths = untold.map((entry) => starts[entry + 1] - starts[entry]);
    const told = new Uint8Array(lengths.reduce((sum, length) => sum + length, 0));
    for (let k = 0, start = 0; k < untold.length; start += lengths[k++])
      told.set(bytes.subarray(starts[untold[k]], starts[untold[k] + 1]), start);
    [this.untold, this.untoldHashes] = [[], []];
    return { bytes: told, lengths, hashes, counts: untold.map((entry) => counts[entry]) };
  }

  learn({ bytes, lengths, hashes, counts }: News<Value>): void {
    for (let k = 0, start = 0; k < lengths.length; start += lengths[k++])
      this.add(bytes.subarray(start), lengths[k], hashes[k], counts[k]);
  }

  /** False if the entry is too long to keep. */
  private add(key: Uint8Array, length: number, hash: number, count: Value): boolean {
    const size = this.newer.bytes.length;
    if (length > size >> 4) return false;
    if (!this.newer.hasRoom(length)) {
      [this.untold, this.untoldHashes] = [[], []];
      this.older?.clear();
      [this.newer, this.older] = [this.older ?? new Generation<Value>(size), this.newer];
    }
    this.newer.add(key, length, hash, count);
    return true;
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
