import type { ReactNode } from "react";
import { counted } from "../../engine/errors.ts";
import type { Landmark } from "../../explorer/inspection/landmark.ts";
import { EditButton } from "../common/editing-controls.tsx";
import { Tex } from "../common/Tex.tsx";
import { useNames } from "../results.ts";

/** Selects a congruence that a tool has found and lit in the diagram, and goes on to describe it. */
export function Jump({ to, children }: { to: Landmark; children: ReactNode }) {
  const name = useNames()(to.key);
  const classes = counted(to.classCount, "class");
  return (
    <EditButton change={{ selection: [to.key], tool: "describe", step: 0 }}>
      {children}: <span className="lit-name">{name ? <Tex>{name}</Tex> : classes}</span>{" "}
      {name && <span className="count">{classes}</span>}
    </EditButton>
  );
}
