import fc from "fast-check";
import { expect, test } from "vitest";
import { range, totalOf } from "../../engine/arrays.ts";
import { partsOf, smallTable, tablesOf } from "../../engine/catalogue/catalogue.ts";
import { rowsOf, transposed } from "../../engine/catalogue/keys.ts";
import { SEMIGROUP_PROPERTIES } from "../../engine/catalogue/property-list.ts";
import { LATTICE_LAWS, smallCongruences, smallLattice } from "../../engine/catalogue/small-lattice.ts";
import { joinIrreducibles } from "../../engine/lattices/irreducibles.ts";
import { latticeProperties } from "../../engine/lattices/lattice-properties.ts";
import { orderBy } from "../../engine/lattices/poset.ts";
import { searchCongruences } from "../../engine/lattices/search.ts";
import { sides } from "../../engine/oracle.test-support.ts";
import { jClasses, lClasses, rClasses } from "../../engine/semigroups/green.ts";
import { tableSemigroup } from "../../engine/semigroups/table.ts";
import { SIDES } from "../../engine/side.ts";
import { run } from "../../gap/session.test-support.ts";
import { catalogueEntry, planSearch, searchPart } from "./finder.ts";
import { smallIdOf } from "./naming.ts";
import { FIRST_SEARCH, readSearch, writeSearch, writeShape } from "./search.ts";

/** Each answer as its order and its number, which is negative for a dual. */
function find(link) {
  const search = readSearch(link);
  return planSearch(search).flatMap((part) =>
    Array.from(searchPart(search, part), (number) => [part.order, number]),
  );
}

const countsOf = (link) => range(5).map((k) => find(`orders=${k + 2}&${link}`).length);
const built = (table) => tableSemigroup({ names: range(table.order).map(String), rows: rowsOf(table) });
const upTo = (order) => range(order).flatMap((k) => partsOf(k + 1).flatMap(tablesOf));

test("the counts of distributive and of modular lattices", () => {
  expect(countsOf("yes=distributive")).toEqual([4, 16, 98, 784, 8291]);
  expect(countsOf("yes=modular")).toEqual([4, 18, 118, 966, 10_309]);
}, 60_000);

test("the first diamond and the first pentagon", () => {
  expect(find("orders=1-4&shape=1.2.3_4_4_4_")[0]).toEqual([3, 1]);
  expect(find("orders=1-4&shape=1.2_3_4_4_")[0]).toEqual([4, 51]);
  expect(find("orders=1-4&shape=1.2_4_3_4_")[0]).toEqual([4, 51]);
});

test("the congruences and laws agree with the general methods", () => {
  const check = (table, side) => {
    const congruences = smallCongruences(table, side);
    expect(congruences).toHaveLength(totalOf(searchCongruences(joinIrreducibles(built(table), side), {})));
    const order = orderBy(congruences.length, (x, y) => (congruences[x] & ~congruences[y]) === 0);
    const general = latticeProperties(order);
    const lattice = smallLattice(congruences);
    expect(
      Object.fromEntries(Object.entries(LATTICE_LAWS).map(([name, law]) => [name, law(lattice)])),
    ).toEqual({
      distributive: !general.pentagon && !general.diamond,
      modular: !general.pentagon,
      "upper-semimodular": !general.notUpperSemimodular,
      "lower-semimodular": !general.notLowerSemimodular,
      complemented: !general.notComplemented,
      chain: general.antichain.length === 1,
      "one-atom": general.atoms.length === 1,
    });
  };
  for (const table of upTo(4)) for (const side of SIDES) check(table, side);
  const numbers = fc.noBias(fc.integer({ min: 1, max: 836_021 }));
  fc.assert(
    fc.property(numbers, sides, (number, side) => check(smallTable(7, number), side)),
    { numRuns: 15 },
  );
}, 60_000);

test.each(
  `Commutative MonoidAsSemigroup SemigroupWithZero Band GroupAsSemigroup RegularSemigroup InverseSemigroup
  OrthodoxSemigroup CompletelyRegularSemigroup CliffordSemigroup SimpleSemigroup ZeroSimpleSemigroup
  NilpotentSemigroup MonogenicSemigroup AperiodicSemigroup Semilattice RectangularBand BrandtSemigroup
  CongruenceFreeSemigroup`.split(/\s+/),
)(
  "Is%s is the same from the table as from the semigroup",
  (name) => {
    const ids = (test) => `IdsOfSmallSemigroups([1 .. 5], ${test}, true)`;
    expect(run(`${ids(`Is${name}`)} = ${ids(`S -> Is${name}(S)`)};`)).toBe("true");
  },
  60_000,
);

test.each(["", "Left", "Right"])("so is NumberOf%sCongruences", (side) => {
  const ids = (test) => `IdsOfSmallSemigroups(4, ${test}, 7)`;
  const name = `NumberOf${side}Congruences`;
  expect(run(`ids := ${ids(name)};; Length(ids) > 0 and ids = ${ids(`S -> ${name}(S)`)};`)).toBe("true");
});

test("so is the triviality of Green's relations", () => {
  for (const table of upTo(4)) {
    const general = [jClasses, rClasses, lClasses].map(
      (classes) => classes(built(table)).classCount === table.order,
    );
    expect(["j", "r", "l"].map((letter) => SEMIGROUP_PROPERTIES[`${letter}-trivial`].inTable(table))).toEqual(
      general,
    );
  }
});

test("the self-dual ones make up the published counts up to isomorphism", () => {
  const selfDual = range(4).map((k) => find(`orders=${k + 2}&yes=self-dual`).length);
  expect([4, 18, 126, 1160].map((count, k) => 2 * count - selfDual[k])).toEqual([5, 24, 188, 1915]);
});

test.each([
  ["xy = yx", "yes=commutative"],
  ["xy != yx", "no=commutative"],
  ["x² = x; x_1 x_2 ≠ x_2 x_1", "yes=band&no=commutative"],
  ["x^5 = x^6", "yes=aperiodic"],
  ["abcde = 0", "yes=nilpotent"],
  ["x^60 = 1", "yes=group"],
  ["(xy)^60 = (xy)^60 x = y(xy)^60", "yes=j-trivial"],
])("%s says %s", (identities, link) => {
  expect(find(`orders=1-5&identities=${encodeURIComponent(identities)}`)).toEqual(find(`orders=1-5&${link}`));
});

test("a question about one side tries the dual, and asks all of it of the same table", () => {
  const swapped = (found) => found.map(([order, number]) => [order, Math.abs(number)]);
  const left = find("orders=1-4&identities=xyx=xy&side=left&size=5");
  expect(left.length).toBeGreaterThan(0);
  expect(swapped(find("orders=1-4&identities=xyx=yx&side=right&size=5"))).toEqual(swapped(left));
  const answers = (table) => {
    const rows = rowsOf(table);
    return (
      smallCongruences(table, "left").length === 5 &&
      rows.every((row, x) => row.every((xy) => rows[xy][x] === xy))
    );
  };
  expect(left).toHaveLength(upTo(4).filter((table) => answers(table) || answers(transposed(table))).length);
  expect(
    [find("orders=3&identities=xy=x"), find("orders=3&identities=xy=y")]
      .flat()
      .map(([, number]) => Math.sign(number))
      .sort(),
  ).toEqual([-1, 1]);
});

test("a result opens as the semigroup that it names", async () => {
  const id = { order: 3, number: 7, isDual: true };
  const { definition, congruenceCount } = catalogueEntry(id, "two-sided");
  expect([await smallIdOf(definition), congruenceCount]).toEqual([id, 4]);
  expect(await smallIdOf(rowsOf(smallTable(5, 1000)))).toEqual({ order: 5, number: 1000, isDual: false });
  expect(await smallIdOf({ kind: "family", name: "LeftZeroSemigroup", parameters: ["8"] })).toBeUndefined();
});

test("a search comes back from its link", () => {
  const conditions = { band: true, modular: false };
  const search = {
    orders: "2-7",
    conditions,
    identities: "x&y = #, xy ≠ yx",
    side: "left",
    size: "5-",
    shape: "1_",
  };
  for (const one of [search, FIRST_SEARCH]) expect(readSearch(writeSearch(one))).toEqual(one);
  expect(find(`shape=${writeShape({ size: 1, covers: [] })}&orders=1-3`)).toEqual([[1, 1]]);
});

test.each([
  ["orders=8", "The catalogue ends at order 7, so it has none of order 8."],
  ["orders=5-99999999999", "The catalogue ends at order 7"],
  ["orders=six", "Order: expected a number or a range such as 2-6, found six."],
  ["size=9-5", "Congruences: the range from 9 to 5 is empty."],
  ["identities=xyx", 'position 1: expected "=" and another word after this'],
  ["identities=xyx =", "position 5: expected a word after this."],
  ["identities=x %2B y = y", 'position 3: expected a variable, such as x, found "+".'],
  ["identities=(xy = x", "position 1: this bracket is not closed."],
  ["identities=x^99999999999 = x", "the limit"],
  ["identities=abcdef = a", "at most 5 variables"],
  ["yes=constructor", "which a search does not understand"],
  ["shape=1_0", "The shape in this link is damaged."],
])("%s is refused", (link, message) => {
  expect(() => planSearch(readSearch(link))).toThrow(message);
});

test.each([
  ["OneSmallSemigroup([1 .. 4], IsBand, true, IsGroupAsSemigroup, false);", "<small semigroup of size 2>"],
  ["OneSmallSemigroup(4, NumberOfCongruences, 2);", "fail"],
  ["SmallSemigroup([4, 51]) = SmallSemigroup(4, 51);", "true"],
  ["NrSmallSemigroups(AllSmallSemigroups(4, IsBand, true), IsCommutative, true);", "5"],
  [
    "IdSmallSemigroup(FullTransformationMonoid(2)) in IdsOfSmallSemigroups(4, IsMonoidAsSemigroup, true);",
    "true",
  ],
])("the console answers %s", (script, answer) => {
  expect(run(script)).toBe(answer);
});

test.each([
  "NrSmallSemigroups(8);",
  "AllSmallSemigroups([7, 8]);",
  "IdSmallSemigroup(FullTransformationMonoid(50));",
])("%s is past the catalogue", (script) => expect(run(script)).toContain("The catalogue ends at order 7"));
