// One member of a series: its lattice, and its column of the table.

import { endOf } from "../../diagram/labels/structure-label.ts";
import { newWork, type Work } from "../../document/schema.ts";
import { attempt, grouped, InputError } from "../../engine/errors.ts";
import { latticeProperties } from "../../engine/lattices/lattice-properties.ts";
import { jClasses } from "../../engine/semigroups/green.ts";
import { openScript } from "../../gap/open-script.ts";
import type { Definition } from "../../notation/definition.ts";
import { type Template, withN } from "../../notation/free-n.ts";
import { definitionOf } from "../../notation/recipes.ts";
import { rulesFor } from "../congruences/name-rules.ts";
import { drawnViewOf } from "../diagram/drawn-view.ts";
import { letteringOf } from "../diagram/nodes.ts";
import { MAX_DRAWN, MAX_DRAWN_IN_SERIES } from "../limits.ts";
import { summarise } from "../semigroup/summary.ts";
import { type MemberRequest, missingMember, type SeriesMember } from "./members.ts";

function definitionAt(template: Template, n: number): Definition {
  if (template.kind !== "script") return withN(template, n);

  const { recipe, warnings } = openScript(template.text, n);
  if (warnings.length > 0) throw new InputError(warnings[0]);
  return definitionOf(recipe);
}

function examined(work: Work, n: number): SeriesMember {
  const { definition } = work;
  const drawn = drawnViewOf(work);
  const { members, order, isUnlisted, isLattice } = drawn.poset;
  const { size, semigroup } = drawn.setting.subject;
  const summary = summarise(definition);
  const { symbol } = summary;
  const member = {
    n,
    definition,
    summary,
    symbol: {
      tex: new RegExp(`\\b${n}\\b`).test(symbol.replaceAll("_", " ")) ? symbol : `n=${n}`,
      text: `n = ${n}`,
    },
    facts: { elements: size, "J-classes": semigroup && jClasses(semigroup).classCount },
    nodes: [],
  };
  if (isUnlisted)
    return {
      ...member,
      fault: `There are more than ${grouped(MAX_DRAWN)} congruences. Open this member alone to count them.`,
    };
  const laws = isLattice ? latticeProperties(order) : undefined;
  const facts = {
    ...member.facts,
    congruences: order.size,
    ...(laws && {
      atoms: laws.atoms.length,
      height: laws.chain.length - 1,
      distributive: !laws.pentagon && !laws.diamond,
      modular: !laws.pentagon,
    }),
  };
  if (order.size > MAX_DRAWN_IN_SERIES)
    return {
      ...member,
      facts,
      fault: `Its ${grouped(order.size)} congruences are too many to draw beside the others.`,
    };
  const lettering = letteringOf(drawn, work);
  const rules = [endOf, ...rulesFor(drawn.setting, work.labels, drawn.whole)];
  const nodes = members.map((congruence) => {
    const node = lettering.node(congruence);
    return { ...node, sharedName: rules.some((rule) => rule(congruence)) ? node.label?.text : undefined };
  });
  return { ...member, facts, order, nodes, nameKey: lettering.nameKey(members) };
}

/** One that cannot be built has only its fault. */
export function seriesMember({ template, side, bound, labels }: MemberRequest, n: number): SeriesMember {
  const { value, error } = attempt(() =>
    examined(newWork({ side, bound, labels, definition: definitionAt(template, n) }), n),
  );
  return value ?? missingMember(n, error);
}
