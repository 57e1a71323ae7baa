import { expect, it } from "vitest";
import { congruenceLattice } from "../../engine/lattices/lattice.ts";
import { coversOf } from "../../engine/model/listing.ts";
import { build } from "../../engine/semigroups/build.ts";
import { layOutOrder } from "./layout.ts";
import { lopsidedness } from "./score.ts";

it("the subgroups of S₅, which are not graded, are drawn about one axis", () => {
  const lattice = congruenceLattice(
    build({ kind: "family", name: "SymmetricGroup", parameters: [5] }),
    "right",
  );
  const [{ positions }] = layOutOrder(
    { size: lattice.size, covers: coversOf(lattice) },
    Array(lattice.size).fill({ width: 32, height: 32 }),
  );
  const heights = [...new Set(positions.map(({ y }) => y))];
  const rows = heights.map((height) => positions.flatMap(({ y }, node) => (y === height ? [node] : [])));
  expect(positions).toHaveLength(156);
  expect(lopsidedness({ rows }, positions)).toBeLessThan(0.04);
});
