import { withRoom } from "../arrays.ts";
import type { Word } from "./presentation.ts";
import { NONE } from "./word-graph.ts";

/** A tree of words in flat arrays. Node 0 is the root, so a child of 0 means that there is none. */
export class Trie {
  nodeCount = 1;
  children: Int32Array;
  /** What the word that ends at each node stands for, or NONE. */
  readonly values = [NONE];

  constructor(readonly letterCount: number) {
    this.children = new Int32Array(16 * letterCount);
  }

  /** The child of `node` by `letter`, made if need be. */
  grow(node: number, letter: number): number {
    const edge = node * this.letterCount + letter;
    if (this.children[edge] !== 0) return this.children[edge];
    this.children = withRoom(this.children, (this.nodeCount + 1) * this.letterCount);
    this.values.push(NONE);
    this.children[edge] = this.nodeCount;
    return this.nodeCount++;
  }

  /** The node of the first `length` letters of `word`, read backwards, made if need be. */
  growBackwards(word: Word, length = word.length): number {
    let node = 0;
    for (let position = length - 1; position >= 0; position--) node = this.grow(node, word[position]);
    return node;
  }
}
