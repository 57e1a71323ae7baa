import type { Side } from "../../engine/side.ts";
import type { Member, MemberPair } from "../../explorer/semigroup/subject.ts";
import type { Breach, Verdict } from "../../explorer/teaching/guess.ts";
import { ElementView, PairView, Product } from "../common/ElementView.tsx";
import { Tex } from "../common/Tex.tsx";

/** A pair with an element that multiplies it, and the side on which it does. */
export interface Multiplied {
  readonly pair: MemberPair;
  readonly multiplier: Member;
  readonly side: "left" | "right";
}

export type Failure = Breach & Multiplied;

/** The reasons why a partition is not a congruence of that side. The first is the one to show. */
export const failuresOf = (verdict: Verdict, side: Side): Failure[] =>
  (["left", "right"] as const).flatMap((on) =>
    side === on || side === "two-sided" ? verdict[on].map((breach) => ({ ...breach, side: on })) : [],
  );

/** The two products, each as its factors in order. */
export const productFactorsOf = ({ pair, multiplier, side }: Multiplied): MemberPair[] =>
  pair.map((member) => (side === "left" ? [multiplier, member] : [member, multiplier]));

/** Letters stand side by side, as on paper. Anything else needs a dot between. */
function Factors({ factors }: { factors: MemberPair }) {
  const word = factors.map(({ text }) => text).join("");
  const areLetters = factors.every(({ element }) => element.kind === "name") && /^[a-z]{2}$/i.test(word);
  return areLetters ? <Tex>{{ tex: word, text: word }}</Tex> : <Product factors={factors} />;
}

/** e ~ a, but be ≁ ba. */
export function Reason({ failure }: { failure: Failure }) {
  const [first, second] = productFactorsOf(failure);
  return (
    <>
      <PairView pair={failure.pair} />, but{" "}
      <span className="formula">
        <Factors factors={first} />
        <Tex>{{ tex: "\\nsim", text: "≁" }}</Tex>
        <Factors factors={second} />
      </span>
    </>
  );
}

/** be = b and ba = c are in different classes. */
export function Products({ failure }: { failure: Failure }) {
  const [first, second] = productFactorsOf(failure).map((factors, index) => (
    <span key={failure.pair[index].text} className="formula">
      <Factors factors={factors} />
      <Tex>=</Tex>
      <ElementView element={failure.products[index].element} />
    </span>
  ));
  return (
    <>
      {first} and {second} are in different classes.
    </>
  );
}
