// The exercises that are answered by pointing to a congruence in the lattice.

import { plainLabel } from "../../../diagram/labels/compose.ts";
import type { Label } from "../../../diagram/scene.ts";
import { plainText, type Sentence, say, sayList } from "../../../diagram/sentence.ts";
import type { State } from "../../../document/schema.ts";
import { range } from "../../../engine/arrays.ts";
import { areIsomorphicSemigroups } from "../../../engine/digraphs/semigroup-isomorphism.ts";
import { counted, InputError, LimitError } from "../../../engine/errors.ts";
import type { Congruence } from "../../../engine/model/congruence.ts";
import { quotient } from "../../../engine/semigroups/constructions.ts";
import { isCommutative } from "../../../engine/semigroups/properties.ts";
import type { Semigroup } from "../../../engine/semigroups/semigroup.ts";
import type { ClassTable } from "../../classes/table.ts";
import { partitionLabel } from "../../congruences/labels.ts";
import { endOf, structureIn } from "../../congruences/name-rules.ts";
import { congruencesOf, selectedIn } from "../../congruences/setting.ts";
import type { Context, Judgement, Problem } from "./problem.ts";
import { bareDiagram, classesIn, latticeOf, pairOnlyIn, related, solved, wrong } from "./problem.ts";

/** The elements of a quotient are given new names, so that they do not spell out its classes. */
const NEUTRAL_NAMES = "ABCDEFGHJKLM";

/** The labels that tell congruences apart, so that a question can name one by its label. */
const NAMING_LABELS: readonly State["labels"][] = ["auto", "structure", "partition", "pairs"];

/** Elements of a semigroup in which a solution lists the classes of a congruence that it has named. */
const MAX_WITH_CLASSES = 12;

const brieflyIn = (semigroup: Semigroup, congruence: Congruence) =>
  semigroup.size <= MAX_WITH_CLASSES
    ? classesIn(semigroup, congruence.partition())
    : counted(congruence.classCount(), "class", "classes");

function latticeToPointAt(context: Context) {
  const { state } = context;
  const all = latticeOf(context);
  const drawn = bareDiagram(state, {
    labels: NAMING_LABELS.includes(state.labels) ? state.labels : "auto",
    layout: state.layout,
  });
  const nameOf = (congruence: Congruence): Label | string =>
    drawn.nodes.find(({ key }) => key === congruence.key())?.name ??
    `the congruence with ${counted(congruence.classCount(), "class", "classes")}`;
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
  const { state, setting, semigroup } = context;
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
    return pair && related(semigroup, pair);
  };
  return {
    question: say`Which congruence is the ${bound} of ${sayList(given.map(nameOf))}?`,
    hint: say`Follow the lines ${isMeet ? "down" : "up"} from each congruence. The ${bound} is the ${extreme} congruence that lies ${way} ${both}.`,
    solution: say`The ${bound} is ${nameOf(answer)}, which has ${brieflyIn(semigroup, answer)}.`,
    diagram: { drawn, marked: given.map((member) => member.key()), answers: [answer.key()] },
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

const idempotentCount = ({ size, product }: Semigroup) =>
  range(size).filter((x) => product(x, x) === x).length;

/** How a quotient differs from the one that is wanted, given that it does. */
function difference(own: Semigroup, wanted: Semigroup): Sentence {
  if (own.size !== wanted.size)
    return say`has ${counted(own.size, "element")}, and the table has ${String(wanted.size)}`;
  const [ownCount, wantedCount] = [own, wanted].map(idempotentCount);
  if (ownCount !== wantedCount)
    return say`has ${counted(ownCount, "idempotent")}, and the table has ${String(wantedCount)}`;
  if (isCommutative(own) !== isCommutative(wanted))
    return isCommutative(own)
      ? say`is commutative, and the table is not`
      : say`is not commutative, and the table is`;
  return say`has the right size, but no renaming of its classes gives this table`;
}

function neutralTable({ size, product }: Semigroup): ClassTable {
  return {
    kind: "table",
    title: "The quotient",
    headers: range(size).map((x) => ({
      element: { kind: "name", name: NEUTRAL_NAMES[x] },
      text: NEUTRAL_NAMES[x],
    })),
    rows: range(size).map((x) => range(size).map((y) => product(x, y))),
    blockStarts: [0],
  };
}

/** Any congruence with an isomorphic quotient is right. */
export function pointToQuotient(context: Context): Problem {
  const { state, setting, semigroup } = context;
  const { congruence } = selectedIn(setting, state);
  if (setting.side !== "two-sided" || !congruence)
    throw new InputError(
      "This exercise asks about a quotient. Select a two-sided congruence, and press Update step.",
    );
  if (congruence.classCount() > NEUTRAL_NAMES.length)
    throw new LimitError(
      `This exercise needs a quotient with at most ${NEUTRAL_NAMES.length} elements. Select a larger congruence, and press Update step.`,
    );
  const { all, drawn, nameOf, pointedAt } = latticeToPointAt(context);
  const quotientBy = (member: Congruence) => quotient(semigroup, member.partition());
  const wanted = quotientBy(congruence);
  const answers = all.filter(
    (member) => member.classCount() === wanted.size && areIsomorphicSemigroups(quotientBy(member), wanted),
  );
  const others = answers.filter((member) => !member.equals(congruence)).map(nameOf);
  const meaningOf = (member: Congruence): Sentence[] => {
    const [name, isLarge] = [say`${nameOf(member)}`, semigroup.size > MAX_WITH_CLASSES];
    if (endOf(member) || plainText(name) === partitionLabel(setting, member)?.text) return [];
    const meaning = isLarge && structureIn(setting, member)?.meaning;
    return [
      meaning ? say`${name}: ${meaning}` : say`${name} has ${classesIn(semigroup, member.partition())}.`,
    ];
  };
  const too = others.length > 0 ? say` The same table comes from ${sayList(others)}.` : [];
  return {
    question: say`The table of ${sayList([...NEUTRAL_NAMES.slice(0, wanted.size)].map(plainLabel))} is that of a quotient, with its classes renamed. Which congruence gives this quotient?`,
    hint: say`Look for a congruence with ${counted(wanted.size, "class", "classes")}. Exactly ${String(idempotentCount(wanted))} of its classes must be closed under multiplication.`,
    solution: say`The table is that of the quotient by ${nameOf(congruence)}, which has ${brieflyIn(semigroup, congruence)}.${too}`,
    quotient: neutralTable(wanted),
    meanings: () => all.flatMap(meaningOf),
    diagram: { drawn, marked: [], answers: answers.map((member) => member.key()) },
    judge: pointedAt((chosen) =>
      answers.includes(chosen)
        ? solved(say`The classes of ${nameOf(chosen)} multiply as in the table.`)
        : wrong(say`The quotient by ${nameOf(chosen)} ${difference(quotientBy(chosen), wanted)}.`),
    ),
  };
}
