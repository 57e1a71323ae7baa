import { Maximize2, Minimize2 } from "lucide-react";
import type { Work } from "../../document/schema.ts";
import { IconButton } from "../common/controls.tsx";
import { useField, useWorkspace } from "../hooks.ts";

/** Gives a pane the whole window. It shows while the pointer or the focus is in that pane. */
export function Maximise({ pane }: { pane: NonNullable<Work["maximised"]> }) {
  const workspace = useWorkspace();
  const isMaximised = useField("maximised") === pane;
  return (
    <span className="maximise">
      <IconButton
        icon={isMaximised ? Minimize2 : Maximize2}
        label={isMaximised ? "Show all the panels" : `Maximise the ${pane}`}
        onClick={() => workspace.edit({ maximised: isMaximised ? undefined : pane })}
      />
    </span>
  );
}
