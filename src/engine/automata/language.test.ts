import fc from "fast-check";
import { expect, test } from "vitest";
import { range } from "../arrays.ts";
import { canonical } from "../oracle.test-support.ts";
import { wordOf } from "../semigroups/semigroup.ts";
import { SIDES } from "../side.ts";
import {
  accepts,
  nerodeCongruence,
  periodicElement,
  separatingContext,
  separatingWord,
  syntacticCongruence,
  syntacticMonoid,
} from "./language.ts";
import { transitionMonoid } from "./transition-monoid.ts";

const automata = fc.integer({ min: 1, max: 4 }).chain((size) =>
  fc.record({
    letters: fc.constant(["a", "b"]),
    targets: fc.array(fc.tuple(fc.nat(size - 1), fc.nat(size - 1)), { minLength: size, maxLength: size }),
    initial: fc.nat(size - 1),
    accepting: fc.subarray(range(size)),
  }),
);

/** Every word of up to three letters, which is enough to reach, or to tell apart, any of four states. */
const WORDS = range(15).map((k) => [...(k + 1).toString(2).slice(1)].map(Number));
const contextsOn = (side) =>
  (side === "right" ? [[]] : WORDS).flatMap((before) =>
    (side === "left" ? [[]] : WORDS).map((after) => ({ before, after })),
  );
const acceptsIn = (automaton, { before, after }, word) => accepts(automaton, [...before, ...word, ...after]);
const lengthOf = (context) => (context ? context.before.length + context.after.length : Infinity);

test("the two congruences relate the words that no context tells apart", () => {
  fc.assert(
    fc.property(automata, (automaton) => {
      const monoid = transitionMonoid(automaton);
      const slow = (side) => {
        const fates = range(monoid.size).map((x) =>
          contextsOn(side)
            .map((context) => acceptsIn(automaton, context, wordOf(monoid, x)))
            .join(),
        );
        return canonical(fates.map((fate) => fates.indexOf(fate)));
      };
      const syntactic = syntacticMonoid(automaton, monoid);
      const { lookup, classCount } = syntacticCongruence(monoid, syntactic);
      expect([...nerodeCongruence(automaton, monoid).lookup]).toEqual(slow("right"));
      expect([[...lookup], classCount]).toEqual([slow("two-sided"), syntactic.size]);
    }),
  );
});

test("a monoid has a periodic element just when some powers never settle", () => {
  fc.assert(
    fc.property(automata, (automaton) => {
      const monoid = transitionMonoid(automaton);
      const power = (x, n) => range(n - 1).reduce((y) => monoid.product(y, x), x);
      const found = periodicElement(monoid);
      expect(found === undefined).toBe(range(monoid.size).every((x) => power(x, 4) === power(x, 5)));
      if (found)
        expect([2, 3, 4].find((n) => power(found.element, n + 1) === found.element)).toBe(found.order);
    }),
  );
});

test("a witness tells two words or states apart, and none is shorter", () => {
  const word = fc.constantFrom(...WORDS);
  fc.assert(
    fc.property(automata, word, word, fc.nat(), (automaton, u, v, other) => {
      const separates = (context) => acceptsIn(automaton, context, u) !== acceptsIn(automaton, context, v);
      for (const side of SIDES) {
        const found = separatingContext(automaton, side, [u, v]);
        const all = contextsOn(side).filter(separates);
        expect(lengthOf(found)).toBe(Math.min(...all.map(lengthOf)));
        if (found) expect(all).toContainEqual(found);
      }
      const [p, q] = [0, other % automaton.targets.length];
      expect(separatingWord(automaton, [p, q])).toEqual(
        WORDS.find((ending) => accepts(automaton, ending, p) !== accepts(automaton, ending, q)),
      );
    }),
    { numRuns: 300 },
  );
});
