import { useEffect, useState } from "react";
import { counted, grouped } from "../../engine/errors.ts";
import type { Nameable } from "../../explorer/catalogue/naming.ts";
import { useAnswer, useJob } from "../hooks.ts";

/** Says which semigroup of the catalogue this is, if it is small enough to be one. It waits for the pictures. */
export function SmallName({ semigroup }: { semigroup: Nameable }) {
  const isDrawing = useJob("diagram", ({ phase }) => phase === "running");
  const isInspecting = useJob("inspection", ({ phase }) => phase === "running");
  const [due, setDue] = useState<Nameable>();
  useEffect(() => {
    // A new semigroup is rendered before its pictures are asked for, and this must not get into their queue first.
    const timer = setTimeout(() => isDrawing || isInspecting || setDue(semigroup));
    return () => clearTimeout(timer);
  }, [isDrawing, isInspecting, semigroup]);
  const { value: id } = useAnswer("smallIdOf", due === semigroup ? [semigroup] : undefined);
  if (!id) return null;
  const { order, number, isDual } = id;
  return (
    <p className="hint" title={`SmallSemigroup(${order}, ${number})`}>
      It is {isDual && "the dual of "}number {grouped(number)} in the catalogue of semigroups with{" "}
      {counted(order, "element")}.
    </p>
  );
}
