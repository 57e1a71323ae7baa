import { listIn } from "../arrays.ts";
import { lowestBit } from "../lattices/bits.ts";
import { type Relation, totalLength, type Word } from "./presentation.ts";
import type { RightCongruence } from "./right-congruence.ts";

/**
 * A cell holds its set exclusive-or this, so that 0 can mean "not yet found" and threads can share the cells with no
 * lock. A set that happens to equal it is only found again each time.
 */
export const SCRAMBLE = 0x2c9277b5;

/** Relations with their letters numbered from 0. All but the last letter have given maps. */
export interface Table {
  readonly letterCount: number;
  readonly relations: readonly Relation[];
  /** These hold at the root only. */
  readonly pairs: readonly Relation[];
  /** Its first cell. */
  readonly start: number;
}

/** The relations that mention just these letters. For each letter, the table that gives its maps from the others'. */
interface Constraint {
  readonly letters: readonly number[];
  readonly tables: readonly Table[];
}

/**
 * The ways in which a letter can act on the nodes of a graph of full size. They are numbered, and a set of them is
 * a bit set. A table tells which maps of one letter obey some relations, given the maps of the other letters there.
 * Each cell is a word of such a set, and is found when it is first needed, for 32 maps at once.
 */
export class MapTables {
  /** The images are the nodes from this one on. Less this, they are the digits of a map's number. */
  readonly firstTarget: number;
  readonly imageCount: number;
  readonly mapCount: number;
  readonly wordCount: number;
  readonly constraints: Constraint[] = [];
  cellCount = 0;
  /** About the steps that it would take to find every cell. */
  cost = 0;
  /** At `map * nodeCount + node`, the image. */
  private images = new Uint8Array(0);
  /** At `(word * nodeCount + node) * nodeCount + image`, the maps that send the node there. */
  private sending = new Int32Array(0);
  cells: Int32Array = new Int32Array(0);
  /** For each node, the maps under which a word leads there. */
  private readonly ends: Int32Array;
  private readonly given: number[] = [];

  constructor(
    { relations, pairs, monoid }: RightCongruence,
    readonly nodeCount: number,
  ) {
    this.firstTarget = monoid ? 0 : 1;
    this.imageCount = nodeCount - this.firstTarget;
    this.mapCount = Math.round(this.imageCount ** nodeCount);
    this.wordCount = Math.ceil(this.mapCount / 32);
    this.ends = new Int32Array(nodeCount);
    const lettersOf = (relation: Relation) => [...new Set(relation.flat())].sort((x, y) => x - y);
    const byLetters = new Map<string, Relation[]>();
    for (const relation of [...relations, ...pairs])
      listIn(byLetters, lettersOf(relation).join()).push(relation);
    const atRoot = new Set(pairs);
    // Relations that differ only in the names of their letters share a table.
    const shared = new Map<string, Table>();
    for (const group of byLetters.values()) {
      const letters = lettersOf(group[0]);
      const tables = letters.map((last) => {
        const order = [...letters.filter((letter) => letter !== last), last];
        const rename = (word: Word) => word.map((letter) => order.indexOf(letter));
        const [relations, pairs] = [false, true].map((isPair) =>
          group
            .filter((relation) => atRoot.has(relation) === isPair)
            .map(([u, v]): Relation => [rename(u), rename(v)]),
        );
        const key = JSON.stringify([relations, pairs]);
        const table = shared.get(key) ?? this.newTable(letters.length, relations, pairs);
        shared.set(key, table);
        return table;
      });
      this.constraints.push({ letters, tables });
    }
  }

  private newTable(letterCount: number, relations: Relation[], pairs: Relation[]): Table {
    const start = this.cellCount;
    const size = this.mapCount ** (letterCount - 1) * this.wordCount;
    this.cellCount += size;
    this.cost += size * (this.nodeCount * totalLength(relations) + totalLength(pairs));
    return { letterCount, relations, pairs, start };
  }

  /** Takes the memory, unless it is shared. Nothing can be looked up before this. */
  allocate(shared?: SharedArrayBuffer): void {
    const { nodeCount, firstTarget, imageCount } = this;
    this.cells = shared ? new Int32Array(shared, 0, this.cellCount) : new Int32Array(this.cellCount);
    this.images = new Uint8Array(this.mapCount * nodeCount);
    this.sending = new Int32Array(this.wordCount * nodeCount ** 2);
    for (let map = 0; map < this.mapCount; map++) {
      for (let node = 0, rest = map; node < nodeCount; node++, rest = Math.floor(rest / imageCount)) {
        const image = firstTarget + (rest % imageCount);
        this.images[map * nodeCount + node] = image;
        this.sending[((map >> 5) * nodeCount + node) * nodeCount + image] |= 1 << map;
      }
    }
  }

  /** Fills in a cell, and gives what it holds. `key` has the given maps as its digits, in base `mapCount`. */
  find(table: Table, key: number, word: number): number {
    const { given, mapCount } = this;
    for (
      let letter = table.letterCount - 2, rest = key;
      letter >= 0;
      letter--, rest = Math.floor(rest / mapCount)
    )
      given[letter] = rest % mapCount;
    given[table.letterCount - 1] = -1;
    let maps = (-1 >>> Math.max(0, 32 * (word + 1) - mapCount)) | 0;
    for (const pair of table.pairs) maps = this.obeying(pair, 0, word, maps);
    for (const relation of table.relations) {
      for (let node = 0; node < this.nodeCount && maps !== 0; node++)
        maps = this.obeying(relation, node, word, maps);
    }
    this.cells[table.start + key * this.wordCount + word] = maps ^ SCRAMBLE;
    return maps ^ SCRAMBLE;
  }

  /** Those of `maps` under which a relation holds at a node. */
  private obeying(relation: Relation, start: number, word: number, maps: number): number {
    const { ends } = this;
    for (let node = 0; node < ends.length; node++) ends[node] = 0;
    this.follow(relation[0], 0, start, word, maps);
    return this.follow(relation[1], 0, start, word, maps);
  }

  /**
   * Follows a path from its position `from`, and parts `maps` where they go different ways. Marks the node at which each
   * part ends, and gives those maps that were marked there already.
   */
  private follow(path: Word, from: number, start: number, word: number, maps: number): number {
    const { nodeCount, images, sending, given, ends } = this;
    let node = start;
    let part = maps;
    let met = 0;
    for (let position = from; position < path.length && part !== 0; position++) {
      const map = given[path[position]];
      const image = images[(map < 0 ? 32 * word + lowestBit(part) : map) * nodeCount + node];
      const others = map < 0 ? part & ~sending[(word * nodeCount + node) * nodeCount + image] : 0;
      if (others !== 0) met |= this.follow(path, position, node, word, others);
      part ^= others;
      node = image;
    }
    met |= part & ends[node];
    ends[node] |= part;
    return met;
  }
}
