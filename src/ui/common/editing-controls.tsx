// Controls that change the work by themselves.

import type { ComponentProps, ReactNode } from "react";
import type { Work } from "../../document/schema.ts";
import { useField, useWorkspace } from "../hooks.ts";
import { Button, Check } from "./controls.tsx";

/** A button that makes one edit. It is disabled if there is none to make. */
export function EditButton({ change, ...rest }: { change?: Partial<Work> } & ComponentProps<typeof Button>) {
  const { edit } = useWorkspace();
  return <Button disabled={!change} onClick={() => change && edit(change)} {...rest} />;
}

type Flag = "pictures" | "restTogether" | "loops" | "legend" | "matchesOnly";

export function FlagCheck({ field, children }: { field: Flag; children: ReactNode }) {
  const { edit } = useWorkspace();
  return (
    <Check checked={useField(field)} onChange={(checked) => edit({ [field]: checked })}>
      {children}
    </Check>
  );
}
