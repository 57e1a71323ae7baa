// The unary maps that an algebra's congruences must respect.

import { listIn, range } from "../arrays.ts";
import { cached } from "../cached.ts";
import { RowSet } from "../row-set.ts";
import { argumentsAt, type Tables } from "./algebra.ts";

/** An operation with all its arguments fixed but the one at `position`. */
export interface Translation {
  /** Its place among the algebra's operations. */
  readonly operation: number;
  readonly position: number;
  /** The fixed arguments, in order. */
  readonly others: readonly number[];
}

export interface Translations {
  readonly count: number;
  /** `graph[x * count + letter]` is the image of x under that translation. */
  readonly graph: Int32Array;
  at(letter: number): Translation;
}

/** The basic translations without repeats. The identity and the constant maps force nothing, and are left out. */
const distinctMaps = cached(({ names: { length: size }, operations }: Tables) => {
  const maps = new RowSet(size);
  const origins: number[] = [];
  const images = new Int32Array(size);
  for (const [operation, { arity, table }] of operations.entries()) {
    for (let position = 0; position < arity; position++) {
      const stride = size ** (arity - 1 - position);
      for (let rest = 0; rest < table.length / size; rest++) {
        const start = (rest - (rest % stride)) * size + (rest % stride);
        let [moves, varies] = [0, 0];
        for (let x = 0; x < size; x++) {
          images[x] = table[start + x * stride];
          moves |= images[x] ^ x;
          varies |= images[x] ^ images[0];
        }
        if (moves && varies && 3 * maps.add(images) === origins.length)
          origins.push(operation, position, rest);
      }
    }
  }
  return { maps, origins };
});

function translationsAmong(tables: Tables, chosen: readonly number[]): Translations {
  const { maps, origins } = distinctMaps(tables);
  const { width: size, rows } = maps;
  const count = chosen.length;
  const graph = new Int32Array(size * count);
  for (let letter = 0; letter < count; letter++)
    for (let x = 0; x < size; x++) graph[x * count + letter] = rows[chosen[letter] * size + x];
  const at = (letter: number) => {
    const [operation, position, rest] = origins.slice(3 * chosen[letter], 3 * chosen[letter] + 3);
    return { operation, position, others: argumentsAt(size, tables.operations[operation].arity - 1, rest) };
  };
  return { count, graph, at };
}

/** In the order of the operations, then of the positions, then of the fixed arguments. */
export const basicTranslations = cached((tables: Tables) =>
  translationsAmong(tables, range(distinctMaps(tables).maps.size)),
);

/** Points at which a composite is evaluated to look it up. Only a match is then checked at every point. */
const SAMPLED_POINTS = 12;

/** The search for composites may take this many steps for each entry of the maps. The maps left over are kept. */
const MAX_STEPS_AN_ENTRY = 24;

function byFallingRank({ rows, width, size: count }: RowSet): number[] {
  const seenIn = new Int32Array(width).fill(-1);
  const ranks = new Int32Array(count);
  for (let map = 0; map < count; map++) {
    for (let x = 0; x < width; x++) {
      if (seenIn[rows[map * width + x]] !== map) ranks[map]++;
      seenIn[rows[map * width + x]] = map;
    }
  }
  return range(count).sort((first, second) => ranks[second] - ranks[first]);
}

/**
 * Takes the maps by falling rank, and keeps each that is not yet known as a composite of those kept. For an
 * associative operation this leaves the translations by generators. It assumes no law, since it checks each composite.
 */
function generatingMaps(maps: RowSet): number[] {
  const { rows, width: size } = maps;
  const sampled = Math.min(size, SAMPLED_POINTS);
  const sample = Int32Array.from(range(sampled), (k) => Math.floor(((k + 0.5) * size) / sampled));
  const mix = (hash: number, image: number) => (Math.imul(hash, 1_000_003) + image) & 0x3fffffff;
  const waiting = new Map<number, number[]>();
  const peersOf = range(maps.size).map((map) => {
    const peers = listIn(
      waiting,
      sample.reduce((hash, x) => mix(hash, rows[map * size + x]), 0),
    );
    peers.push(map);
    return peers;
  });
  const [kept, generated]: number[][] = [[], []];
  const isGenerated = new Uint8Array(maps.size);
  let steps = MAX_STEPS_AN_ENTRY * maps.size * Math.max(size, 4 * SAMPLED_POINTS);

  function take(map: number): void {
    peersOf[map].splice(peersOf[map].indexOf(map), 1);
    isGenerated[map] = 1;
    generated.push(map);
  }
  function takeComposite(first: number, second: number): void {
    let hash = 0;
    for (let k = 0; k < sampled; k++) hash = mix(hash, rows[second * size + rows[first * size + sample[k]]]);
    steps -= sampled;
    const peers = waiting.get(hash);
    for (let k = 0; peers && k < peers.length; k++) {
      const start = peers[k] * size;
      let x = 0;
      while (x < size && rows[start + x] === rows[second * size + rows[first * size + x]]) x++;
      steps -= x + 1;
      if (x === size) take(peers[k]);
      if (x === size) break;
    }
  }

  for (const map of byFallingRank(maps)) {
    if (isGenerated[map]) continue;
    kept.push(map);
    if (steps < 0) continue;
    const known = generated.length;
    take(map);
    for (let next = 0; next < generated.length && generated.length < maps.size && steps >= 0; next++) {
      if (next < known) takeComposite(generated[next], map);
      else for (const other of kept) takeComposite(generated[next], other);
    }
  }
  return kept.sort((first, second) => first - second);
}

/** Translations of which every basic translation is a composite. These are the maps that act in a closure. */
export const generatingTranslations = cached((tables: Tables) =>
  translationsAmong(tables, generatingMaps(distinctMaps(tables).maps)),
);
