import type { GraphScene, Label, MatrixScene } from "../../diagram/scene.ts";
import { InputError } from "../../engine/errors.ts";
import type { Congruence } from "../../engine/model/congruence.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { listBlocks } from "../../notation/members/lists.ts";
import { folded } from "../../notation/text/alphabet.ts";
import { shown } from "../../notation/text/tokens.ts";
import type { Setting } from "../congruences/setting.ts";

/** One part of a description, typeset and as text to edit. */
export interface Field {
  readonly title: string;
  readonly symbol: string;
  readonly label: Label;
  readonly text: string;
}

/** A figure, or the graph of a Wang pair, whose vertices the user can move between H and W. */
export type Picture = MatrixScene | GraphScene | { readonly kind: "vertices"; readonly graph: Digraph };

export interface Described {
  readonly fields: readonly Field[];
  /** Why this congruence has no such description. The panel then leaves it out, unless the user asks to see it. */
  readonly absence?: string;
  /** A sentence that says how the fields give the classes. */
  readonly remark?: string;
  readonly picture?: Picture;
}

/** A way to name congruences by a theory of their own. */
export interface Description {
  readonly name:
    | "Wang pair"
    | "subgroup"
    | "normal subgroup"
    | "linked triple"
    | "kernel and trace"
    | "trace and inverse kernel"
    | "Rees ideal";
  applies(setting: Setting): boolean;
  describe(setting: Setting, congruence: Congruence): Described;
  /** Short, for a node. */
  label(setting: Setting, congruence: Congruence): Label | undefined;
  /** The congruence that the texts of the fields describe. Throws the condition that fails, with a witness. */
  choose(setting: Setting, texts: readonly string[]): Congruence;
}

/** Characters of a field's typeset value. */
export const MAX_FIELD_LENGTH = 160;

export function refuse(fault: string | undefined): void {
  if (fault) throw new InputError(fault);
}

export function readPosition(item: string, count: number, noun: string): number {
  const position = Number(folded(item).replace(/^v/, ""));
  if (Number.isInteger(position) && position >= 1 && position <= count) return position - 1;
  throw new InputError(`Expected a ${noun} from 1 to ${count}, found ${shown(item)}.`);
}

/** The blocks that are written, and a block of its own for each other one of `points`. */
export function readBlocks(
  text: string,
  points: readonly number[],
  read: (item: string) => number,
): number[][] {
  const blocks = listBlocks(text)
    .map((block) => block.map(read))
    .filter(({ length }) => length > 0);
  const written = new Set(blocks.flat());
  return [...blocks, ...points.filter((point) => !written.has(point)).map((point) => [point])];
}
