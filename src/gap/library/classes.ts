import { InputError } from "../../engine/errors.ts";
import { zeroOf } from "../../engine/semigroups/properties.ts";
import { Subset } from "../values/collection.ts";
import { asCongruence } from "../values/congruence.ts";
import { asClass, ClassValue, classLists } from "../values/congruence-class.ts";
import { fromOne, membersOf } from "../values/lists.ts";
import { mismatch, type Value } from "../values/value.ts";
import { classTest } from "./congruence-operands.ts";
import { type ConsoleFunction, define, onEachSide, type Topic } from "./define.ts";

function classOf(rho: Value, x: Value): ClassValue {
  const congruence = asCongruence(rho);
  return new ClassValue(congruence, congruence.semigroup.member(x));
}

function elementLists(rho: Value, leastSize: number): Value[][] {
  const congruence = asCongruence(rho);
  return classLists(congruence)
    .filter(({ length }) => length >= leastSize)
    .map((members) => congruence.semigroup.elements(members));
}

function acting(side: "left" | "right", word: string): ConsoleFunction {
  const product = side === "left" ? "x * y" : "y * x";
  return define(
    `On${word}CongruenceClasses(class, x)`,
    `The class of ${product}, where y is any member of this class of a ${side} congruence.`,
    ([value, x]) => {
      const { congruence, representative } = asClass(value);
      if (!congruence.model.respects(side))
        throw new InputError(
          `Expected a class of a ${side} congruence, found one of a ${congruence.side} congruence.`,
        );
      const factor = congruence.semigroup.member(x);
      const [y, z] = side === "left" ? [factor, representative] : [representative, factor];
      return new ClassValue(congruence, y.product(z));
    },
  );
}

export const CLASSES: Topic = {
  title: "Classes",
  onlyComputes: true,
  functions: [
    define(
      ["NrEquivalenceClasses(rho)", "NrCongruenceClasses"],
      "The number of classes, which may be infinity.",
      ([rho]) => asCongruence(rho).classCount(),
    ),
    define(
      ["EquivalenceClasses(rho)", "CongruenceClasses"],
      "The classes, in the order of their first elements.",
      ([rho]) =>
        asCongruence(rho)
          .model.representatives()
          .map((x) => new ClassValue(asCongruence(rho), asCongruence(rho).semigroup.wrap(x))),
    ),
    define(
      ["NonTrivialEquivalenceClasses(rho)", "NonTrivialCongruenceClasses"],
      "The classes that have more than one element.",
      ([rho]) => elementLists(rho, 2).map(([x]) => classOf(rho, x)),
    ),
    define(
      ["EquivalenceClassOfElement(rho, x)", "EquivalenceClassOfElementNC", "CongruenceClassOfElement"],
      "The class of x.",
      ([rho, x]) => classOf(rho, x),
    ),
    define(["ImagesElm(rho, x)", "Images"], "The elements that are related to x.", ([rho, x]) =>
      classOf(rho, x).members(),
    ),
    define(
      "CongruenceTestMembershipNC(rho, x, y)",
      "Whether rho relates x and y. You can also write [x, y] in rho.",
      ([rho, x, y]) => asCongruence(rho).contains([x, y]),
    ),
    define(
      ["EquivalenceRelationCanonicalLookup(rho)", "EquivalenceRelationLookup"],
      "A list that gives, for each element of AsListCanonical(S), the number of its class. The classes are numbered in the order in which they first appear.",
      ([rho]) => fromOne(asCongruence(rho).partition().lookup),
    ),
    define(
      "EquivalenceRelationPartition(rho)",
      "The classes that have more than one element, as lists.",
      ([rho]) => elementLists(rho, 2),
    ),
    define("EquivalenceRelationPartitionWithSingletons(rho)", "All the classes, as lists.", ([rho]) =>
      elementLists(rho, 1),
    ),
    define(
      "EquivalenceRelationCanonicalPartition(rho)",
      "The classes that have more than one element, as lists in the order of AsListCanonical(S).",
      ([rho]) => elementLists(rho, 2),
    ),
    define(
      "EquivalenceClassRelation(class)",
      "The congruence that a class belongs to.",
      ([value]) => asClass(value).congruence,
    ),
    define(
      "Representative(collection)",
      "One member of a class, a coset or any other collection.",
      ([value]) =>
        value instanceof ClassValue || value instanceof Subset
          ? value.representative
          : (membersOf(value).next().value ?? mismatch("a collection with a member", value)),
    ),
    ...onEachSide((side, word) =>
      classTest(
        `Is${word}CongruenceClass`,
        `a congruence that was made as a ${side} one`,
        (congruence) => congruence.side === side,
      ),
    ),
    classTest(
      "IsUniversalSemigroupCongruenceClass",
      "a congruence that was made as the universal one",
      (congruence) =>
        congruence.origin === "universal" ||
        (congruence.origin === "linked triple" &&
          congruence.classCount() === 1 &&
          zeroOf(congruence.semigroup.listed()) >= 0),
    ),
    acting("left", "Left"),
    acting("right", "Right"),
  ],
};
