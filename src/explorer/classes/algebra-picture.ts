// A congruence in the algebra's own picture: the Hasse diagram of a lattice, or the graph of a unary algebra.

import { inSet } from "../../diagram/annotations.ts";
import { outlined } from "../../diagram/blocks.ts";
import { BLOCK_MARGIN } from "../../diagram/geometry.ts";
import { tagLabel } from "../../diagram/labels/compose.ts";
import { elementLabel } from "../../diagram/labels/element-label.ts";
import { textLabel } from "../../diagram/labels/text-label.ts";
import { elementsSceneOf } from "../../diagram/layout/hasse-scene.ts";
import { wordGraphScene } from "../../diagram/layout/word-graph.ts";
import type { GraphScene } from "../../diagram/scene.ts";
import type { Work } from "../../document/schema.ts";
import type { Algebra } from "../../engine/algebras/algebra.ts";
import { buildAlgebra } from "../../engine/algebras/build.ts";
import { coversOfMeet, isSemilattice, JOIN_NAME, meetIn } from "../../engine/algebras/laws.ts";
import { range } from "../../engine/arrays.ts";
import { cached } from "../../engine/cached.ts";
import { classesOf, type Partition } from "../../engine/congruences/partition.ts";
import type { Recipe } from "../../engine/semigroups/recipe.ts";
import type { Pair } from "../../engine/semigroups/semigroup.ts";
import { MAX_ACTION_NODES, MAX_HASSE_ELEMENTS } from "../limits.ts";
import { type Member, memberAt } from "../semigroup/subject.ts";
import { type ClassList, classListOf, type Page } from "./class-list.ts";
import { colourOf, marksOf } from "./colouring.ts";
import { type AlgebraTables, algebraTablesOf, hasTables } from "./table.ts";

const MAX_MAPS = 6;

export interface AlgebraPicture {
  readonly kind: "picture";
  /** Node k is element k. */
  readonly scene: GraphScene;
  readonly members: readonly (Member & { readonly tag?: string })[];
  readonly caption: string;
}

/** The covers of a lattice or a semilattice. */
function coversOf(algebra: Algebra): readonly Pair[] | undefined {
  const { size, operations } = algebra;
  if (size > MAX_HASSE_ELEMENTS) return undefined;
  const meet = meetIn(algebra);
  if (meet) return coversOfMeet(meet, size);
  const [only, second] = operations;
  if (second || only?.arity !== 2 || !isSemilattice(only, size)) return undefined;
  return coversOfMeet(only, size).map(([x, y]) => (JOIN_NAME.test(only.name) ? [y, x] : [x, y]));
}

/** What the algebra's own picture is called, if it has one that can be drawn. */
function pictureNameOf(algebra: Algebra): "Hasse diagram" | "Graph" | undefined {
  const { size, operations } = algebra;
  if (coversOf(algebra)) return "Hasse diagram";
  const isUnary = operations.every(({ arity }) => arity <= 1);
  return isUnary && size <= MAX_ACTION_NODES && operations.length <= MAX_MAPS ? "Graph" : undefined;
}

export function algebraClassViews(algebra: Algebra): (readonly [Work["classView"], string])[] {
  const picture = pictureNameOf(algebra);
  return [
    ...(picture ? [["egg-box", picture] as const] : []),
    ...(hasTables(algebra) ? [["table", algebra.operations.length > 1 ? "Tables" : "Table"] as const] : []),
    ["classes", "Classes"],
  ];
}

/** It is laid out once, so that no element moves from one congruence to the next. */
const bareScene = cached((algebra: Algebra): GraphScene => {
  const { size, element, operations } = algebra;
  const labels = range(size).map((x) => elementLabel(element(x), "display"));
  const covers = coversOf(algebra);
  if (covers) return elementsSceneOf("Classes on the Hasse diagram", covers, labels);
  const maps = operations.filter(({ arity }) => arity === 1);
  const targets = range(size).map((x) => maps.map(({ table }) => table[x]));
  return wordGraphScene(
    "Classes on the graph",
    labels,
    maps.map(({ name }) => textLabel(name)),
    targets,
  );
});

function pictureOf(recipe: Recipe, partition: Partition): AlgebraPicture {
  const bare = bareScene(buildAlgebra(recipe));
  const classes = classesOf(partition).map((nodes, label) => ({ nodes, colour: colourOf(partition, label) }));
  // In a graph, a ring round one node would be read as an accepting state.
  const blocks = outlined(
    bare,
    classes.filter(({ nodes }) => nodes.length > 1 || !bare.directed),
  );
  const scattered = new Set(blocks.flatMap(({ nodes, isScattered }) => (isScattered ? nodes : [])));
  const tagOf = (x: number) => (scattered.has(x) ? marksOf(recipe)(partition.lookup[x]) : undefined);
  const nodes = bare.nodes.map((node, x) => {
    const [tag, colour] = [tagOf(x), classes[partition.lookup[x]].colour];
    return tag ? inSet(node, colour, tagLabel(tag), BLOCK_MARGIN + 2) : { ...node, colour };
  });
  const sentences = [
    bare.directed
      ? "These are the elements. An outline goes round each class of two or more."
      : "These are the elements. An outline goes round each class.",
    scattered.size > 0 && "Outlines with the same mark are parts of one class.",
  ];
  return {
    kind: "picture",
    scene: { ...bare, nodes, blocks },
    members: nodes.map((_, x) => ({ ...memberAt(recipe, x), tag: tagOf(x) })),
    caption: sentences.filter(Boolean).join(" "),
  };
}

/**
 * The classes of an algebra in the view that is asked for, or else in the next that it has. Its own picture takes the
 * place of a semigroup's egg-box and action. After that come its tables, and then the list of classes.
 */
export function algebraClassesOf(
  recipe: Recipe,
  partition: Partition,
  classView: Work["classView"],
  page: Page = { number: 0 },
): AlgebraPicture | AlgebraTables | ClassList {
  const algebra = buildAlgebra(recipe);
  if (classView === "classes") return classListOf(recipe, partition, page);
  const wantsTables = classView === "table" && hasTables(algebra);
  if (!wantsTables && pictureNameOf(algebra)) return pictureOf(recipe, partition);
  return hasTables(algebra) ? algebraTablesOf(recipe, partition) : classListOf(recipe, partition, page);
}
