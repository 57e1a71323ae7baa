import type { ReactNode } from "react";
import { counted } from "../../engine/errors.ts";
import type { Landmark } from "../../explorer/inspection/landmark.ts";
import { Button } from "../common/controls.tsx";
import { Tex } from "../common/Tex.tsx";
import { useWorkspace } from "../hooks.ts";
import { useNames } from "../results.ts";

/** Selects a congruence that a tool has found and lit in the diagram, and goes on to describe it. */
export function Jump({ to, children }: { to: Landmark; children: ReactNode }) {
  const workspace = useWorkspace();
  const name = useNames()(to.key);
  const classes = counted(to.classCount, "class");
  return (
    <Button onClick={() => workspace.edit({ selection: [to.key], tool: "describe", step: 0 })}>
      {children}: <span className="lit-name">{name ? <Tex>{name}</Tex> : classes}</span>{" "}
      {name && <span className="count">{classes}</span>}
    </Button>
  );
}
