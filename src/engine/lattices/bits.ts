export const wordsFor = (bitCount: number): number => Math.max(1, Math.ceil(bitCount / 32));

export const hasBit = (bits: Int32Array, position: number): boolean =>
  ((bits[position >> 5] >>> position) & 1) === 1;

export const lowestBit = (word: number): number => 31 - Math.clz32(word & -word);

export function bitCountOf(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function setBit(bits: Int32Array, position: number): void {
  bits[position >> 5] |= 1 << position;
}

export function isSubset(smaller: Int32Array, larger: Int32Array): boolean {
  for (let word = 0; word < smaller.length; word++) if ((smaller[word] & ~larger[word]) !== 0) return false;
  return true;
}

export function bitPositions(bits: Int32Array): number[] {
  const positions = [];
  for (let word = 0; word < bits.length; word++) {
    for (let rest = bits[word]; rest !== 0; rest &= rest - 1) positions.push(32 * word + lowestBit(rest));
  }
  return positions;
}

export function unite(row: Int32Array, other: Int32Array): void {
  for (let word = 0; word < row.length; word++) row[word] |= other[word];
}
