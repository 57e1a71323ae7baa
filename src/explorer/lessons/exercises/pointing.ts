// The exercises that are answered by pointing to a congruence in the lattice.

import { endOf } from "../../../diagram/labels/structure-label.ts";
import type { Label } from "../../../diagram/scene.ts";
import { plainText, type Sentence, say, sayList } from "../../../diagram/sentence.ts";
import type { State } from "../../../document/schema.ts";
import { counted, InputError } from "../../../engine/errors.ts";
import type { Congruence } from "../../../engine/model/congruence.ts";
import type { Carrier } from "../../../engine/semigroups/semigroup.ts";
import { partitionLabel } from "../../congruences/labels.ts";
import { structureIn } from "../../congruences/name-rules.ts";
import { congruencesOf, selectedIn } from "../../congruences/setting.ts";
import type { Context, Judgement, Problem } from "./problem.ts";
import { bareDiagram, classesIn, latticeOf, pairOnlyIn, related, solved, wrong } from "./problem.ts";
import { wantedOf } from "./wanted.ts";

/** The labels that tell congruences apart, so that a question can name one by its label. */
const NAMING_LABELS: readonly State["labels"][] = ["auto", "structure", "partition", "pairs"];

/** Elements of a semigroup in which a solution lists the classes of a congruence that it has named. */
const MAX_WITH_CLASSES = 12;

const brieflyIn = (carrier: Carrier, congruence: Congruence) =>
  carrier.size <= MAX_WITH_CLASSES
    ? classesIn(carrier, congruence.partition())
    : counted(congruence.classCount(), "class");

function latticeToPointAt(context: Context) {
  const { state } = context;
  const all = latticeOf(context);
  const drawn = bareDiagram(state, {
    labels: NAMING_LABELS.includes(state.labels) ? state.labels : "auto",
    layout: state.layout,
  });
  const nameOf = (congruence: Congruence): Label | string =>
    drawn.nodes.find(({ key }) => key === congruence.key())?.name ??
    `the congruence with ${counted(congruence.classCount(), "class")}`;
  const pointedAt =
    (judge: (chosen: Congruence) => Judgement): Problem["judge"] =>
    (response) => {
      const chosen =
        response.kind === "node" ? all.find((member) => member.key() === response.key) : undefined;
      return chosen && judge(chosen);
    };
  return { all, drawn, nameOf, pointedAt };
}

export function pointToBound(context: Context, bound: "meet" | "join"): Problem {
  const { state, setting, carrier } = context;
  const given = congruencesOf(setting, state.selection);
  if (given.length < 2)
    throw new InputError(
      `This exercise asks for a ${bound}. Select two congruences in the Compare tool, and press Update step.`,
    );
  const { drawn, nameOf, pointedAt } = latticeToPointAt(context);
  const answer = given.reduce((first, second) => first[bound](second));
  const isMeet = bound === "meet";
  const [both, way, extreme] = [
    given.length > 2 ? "all of them" : "both",
    isMeet ? "below" : "above",
    isMeet ? "greatest" : "least",
  ];
  /** A pair that keeps `first` from lying below `second` for a meet, and above it for a join. */
  const obstacle = (first: Congruence, second: Congruence) => {
    const [lower, upper] = isMeet ? [first, second] : [second, first];
    const pair = pairOnlyIn(lower.partition(), upper.partition());
    return pair && related(carrier, pair);
  };
  return {
    question: say`Which congruence is the ${bound} of ${sayList(given.map(nameOf))}?`,
    hint: say`Follow the lines ${isMeet ? "down" : "up"} from each congruence. The ${bound} is the ${extreme} congruence that lies ${way} ${both}.`,
    solution: say`The ${bound} is ${nameOf(answer)}, which has ${brieflyIn(carrier, answer)}.`,
    diagram: { drawn, marked: given.map((member) => member.key()) },
    judge: pointedAt((chosen) => {
      for (const member of given) {
        const pair = obstacle(chosen, member);
        if (pair)
          return wrong(
            say`${nameOf(chosen)} does not lie ${way} ${nameOf(member)}: ${pair} holds only in ${nameOf(isMeet ? chosen : member)}.`,
          );
      }
      const pair = obstacle(answer, chosen);
      if (!pair) return solved(say`${nameOf(answer)} is the ${extreme} congruence ${way} ${both}.`);
      const why = isMeet
        ? say`it does not contain ${pair}, which ${both} contain`
        : say`nothing forces ${pair}`;
      return wrong(
        say`${nameOf(chosen)} lies ${way} ${both}, but is not the ${extreme} congruence that does: ${why}.`,
      );
    }),
  };
}

/** Any congruence with an isomorphic quotient is right. */
export function pointToQuotient(context: Context): Problem {
  const { state, setting, carrier } = context;
  const { congruence } = selectedIn(setting, state);
  if (setting.side !== "two-sided" || !congruence)
    throw new InputError(
      "This exercise asks about a quotient. Select a two-sided congruence, and press Update step.",
    );
  const wanted = wantedOf(carrier, congruence.partition());
  const { all, drawn, nameOf, pointedAt } = latticeToPointAt(context);
  const [size, isOne] = [congruence.classCount(), wanted.noun === "table"];
  const difference = (member: Congruence) =>
    member.classCount() === size
      ? wanted.difference(member.partition())
      : say`has ${counted(member.classCount(), "element")}, and ${isOne ? "the" : "each"} table has ${String(size)}`;
  const others = all.filter((member) => !member.equals(congruence) && !difference(member)).map(nameOf);
  const meaningOf = (member: Congruence): Sentence[] => {
    const [name, isLarge] = [say`${nameOf(member)}`, carrier.size > MAX_WITH_CLASSES];
    if (endOf(member) || plainText(name) === partitionLabel(setting, member).text) return [];
    const meaning = isLarge && structureIn(setting, member)?.meaning;
    return [meaning ? say`${name}: ${meaning}` : say`${name} has ${classesIn(carrier, member.partition())}.`];
  };
  const too =
    others.length > 0 ? say` The same ${isOne ? "table comes" : "tables come"} from ${sayList(others)}.` : [];
  return {
    question: say`${wanted.question} Which congruence gives this quotient?`,
    hint: say`Look for a congruence with ${counted(size, "class")}. ${wanted.hint}`,
    solution: say`The ${isOne ? "table is that" : "tables are those"} of the quotient by ${nameOf(congruence)}, which has ${brieflyIn(carrier, congruence)}.${too}`,
    quotient: wanted.tables,
    meanings: () => all.flatMap(meaningOf),
    diagram: { drawn, marked: [] },
    judge: pointedAt((chosen) => {
      const differs = difference(chosen);
      return differs
        ? wrong(say`The quotient by ${nameOf(chosen)} ${differs}.`)
        : solved(say`The classes of ${nameOf(chosen)} ${wanted.behaviour}.`);
    }),
  };
}
