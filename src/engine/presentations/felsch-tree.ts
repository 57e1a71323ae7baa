import { listIn } from "../arrays.ts";
import { MAX_TREE_ENTRIES } from "./limits.ts";
import { type Relation, sameWord, type Word } from "./presentation.ts";
import { Trie } from "./trie.ts";
import { columnsOf, relatorOf } from "./units.ts";

/** Lists of numbers, end to end: list i is `items` from `starts[i]` up to `starts[i + 1]`. */
interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

function flatten(lists: readonly (readonly number[])[]): Lists {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, index) => {
    starts[index + 1] = starts[index] + list.length;
  });
  return { starts, items: Int32Array.from(lists.flat()) };
}

/** Where the relations can pass through a new edge. A path is a start and an end in `text`. */
export interface FelschTree {
  /** The columns of every path. */
  readonly text: Int32Array;
  /**
   * A node of the tree is a prefix of a side of a relation, read backwards from the new edge. Node
   * 1 + x is the letter x. Each child is listed as a column and a node.
   */
  readonly children: Lists;
  /** For each node and each side with that prefix: the path of the rest of the side, then of the other side. */
  readonly checks: Lists;
  /** For each letter, the rest of each rotation of a relator, or of its inverse, that starts with it. */
  readonly rotations: Lists;
  /** The two paths of each relation that is traced in full: at every node (list 0), or at the root (list 1). */
  readonly traced: Lists;
}

interface SortedRelations {
  readonly indexed: readonly Relation[];
  /** Relations between letters that act as permutations. */
  readonly cyclic: readonly Relation[];
  readonly long: readonly Relation[];
  readonly pairs: readonly Relation[];
}

/** O(letters · the sum of the squares of the lengths of the relations). */
export function felschTree(
  letterCount: number,
  { indexed, cyclic, long, pairs }: SortedRelations,
): FelschTree {
  const text: number[] = [];
  const write = (columns: Word) => {
    for (const column of columns) text.push(column);
    return [text.length - columns.length, text.length];
  };
  const writeSides = (relation: Relation) => relation.flatMap((word) => write(columnsOf(word)));

  const trie = new Trie(letterCount);
  for (let letter = 0; letter < letterCount; letter++) trie.grow(0, letter);
  const checks = new Map<number, number[]>();
  const unindexed = [...long];
  for (const relation of indexed) {
    if ((trie.nodeCount - letterCount) * letterCount > MAX_TREE_ENTRIES) {
      unindexed.push(relation);
      continue;
    }
    const paths = relation.map((word) => write(columnsOf(word)));
    relation.forEach((word, side) => {
      for (let length = 1; length <= word.length; length++) {
        const node = trie.growBackwards(word, length);
        listIn(checks, node).push(paths[side][0] + length, paths[side][1], ...paths[1 - side]);
      }
    });
  }
  const children = trie.values.map((_, node) =>
    [...trie.children.subarray(node * letterCount, (node + 1) * letterCount)].flatMap((child, letter) =>
      child === 0 ? [] : [2 * letter, child],
    ),
  );

  const rotations = Array.from({ length: letterCount }, (): number[] => []);
  for (const relator of cyclic.flatMap(([u, v]) => [relatorOf([u, v]), relatorOf([v, u])])) {
    const [start] = write([...relator, ...relator]);
    for (let from = start; from < start + relator.length; from++) {
      const to = from + relator.length;
      // The rotations of a power repeat.
      if (from > start && sameWord(text.slice(from, to), relator)) break;
      if (text[from] % 2 === 0) rotations[text[from] >> 1].push(from + 1, to);
    }
  }

  const traced = flatten([unindexed.flatMap(writeSides), pairs.flatMap(writeSides)]);
  return {
    text: Int32Array.from(text),
    children: flatten(children),
    checks: flatten(children.map((_, node) => checks.get(node) ?? [])),
    rotations: flatten(rotations),
    traced,
  };
}
