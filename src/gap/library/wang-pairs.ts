import { wangPairFault } from "../../engine/congruences/wang-pair.ts";
import { InputError } from "../../engine/errors.ts";
import { irreducibleWangPairs } from "../../engine/lattices/wang-lattice.ts";
import { sorted } from "../../engine/model/listing.ts";
import { spaceOf } from "../../engine/model/spaces.ts";
import { WangCongruence } from "../../engine/model/wang.ts";
import { acyclicOrder, edgesOf, pathPair } from "../../engine/semigroups/graph-inverse.ts";
import type { Digraph } from "../../engine/semigroups/recipe.ts";
import { setOf } from "../values/compare.ts";
import { CongruenceValue, congruenceValues } from "../values/congruence.ts";
import { DigraphValue } from "../values/digraph.ts";
import { generatorsOf } from "../values/generators.ts";
import { asList } from "../values/lists.ts";
import { asIndex } from "../values/numbers.ts";
import { PathValue } from "../values/path.ts";
import { asSemigroup, type SemigroupValue } from "../values/semigroup.ts";
import { mismatch, type Value } from "../values/value.ts";
import { onSide } from "./congruence-operands.ts";
import { define, filter, type Topic } from "./define.ts";

function finiteGraphOf({ recipe }: SemigroupValue): Digraph {
  if (recipe.kind !== "graph")
    throw new InputError("Expected a graph inverse semigroup, found a different kind of semigroup.");
  acyclicOrder(recipe.graph);
  return recipe.graph;
}

function byWangPair([S, H, W]: Value[]): CongruenceValue {
  const semigroup = asSemigroup(S);
  const graph = finiteGraphOf(semigroup);
  const [h, w] = [H, W].map((vertices) =>
    setOf(asList(vertices)).map((vertex) => asIndex(vertex, graph.length)),
  );
  const fault = wangPairFault(graph, { h, w });
  if (fault) throw new InputError(`This is not a Wang pair. ${fault}`);
  return new CongruenceValue(semigroup, new WangCongruence(semigroup, graph, { h, w }), "wang pair");
}

function graphOf(S: Value): Digraph {
  const { recipe } = asSemigroup(S);
  return recipe.kind === "graph" ? recipe.graph : mismatch("a graph inverse semigroup", S);
}

export const WANG_PAIRS: Topic = {
  title: "Wang pairs",
  functions: [
    define(
      "CongruenceByWangPair(S, H, W)",
      "The congruence of a Wang pair on a finite graph inverse semigroup.",
      byWangPair,
    ),
    define("AsCongruenceByWangPair(rho)", "The same congruence, made from its Wang pair.", ([rho]) => {
      const { semigroup, model } = onSide(rho, "two-sided");
      finiteGraphOf(semigroup);
      return new CongruenceValue(semigroup, spaceOf(semigroup, "two-sided").adopt(model), "wang pair");
    }),
    filter(
      "IsCongruenceByWangPair",
      "a congruence that was made from a Wang pair",
      (x) => x instanceof CongruenceValue && x.origin === "wang pair",
    ),
    define(
      "GeneratingCongruencesOfLattice(S)",
      "The trivial and the join-irreducible congruences, for a graph without parallel edges.",
      ([S]) => {
        const semigroup = asSemigroup(S);
        const graph = finiteGraphOf(semigroup);
        const source = graph.findIndex((targets) => new Set(targets).size < targets.length);
        if (source >= 0)
          throw new InputError(
            `Expected a graph without parallel edges, but two edges from vertex ${source + 1} have the same end.`,
          );
        const pairs = [{ h: [], w: [] }, ...irreducibleWangPairs(graph)];
        return congruenceValues(
          semigroup,
          sorted(pairs.map((pair) => new WangCongruence(semigroup, graph, pair))),
        );
      },
    ),
    define("GraphOfGraphInverseSemigroup(S)", "The digraph that S was made from.", ([S]) =>
      DigraphValue.of(graphOf(S)),
    ),
    define("VerticesOfGraphInverseSemigroup(S)", "The vertices, as elements.", ([S]) =>
      graphOf(S).map((_, vertex) => asSemigroup(S).wrap(pathPair([], [], vertex))),
    ),
    define("EdgesOfGraphInverseSemigroup(S)", "The edges, as elements.", ([S]) =>
      generatorsOf(asSemigroup(S)).slice(0, edgesOf(graphOf(S)).length),
    ),
    filter(
      "IsVertex",
      "a vertex of a graph inverse semigroup",
      (x) => x instanceof PathValue && x.element.kind === "paths" && x.cells() === 0,
    ),
  ],
};
