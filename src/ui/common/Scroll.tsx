import type { ReactNode } from "react";
import { oneStop } from "./one-stop.ts";

type Props = { label: string; className?: string; isPicture?: boolean; children: ReactNode };

/** A region that scrolls, and so must be within reach of the keyboard even when it holds no control. */
export function Scroll({ label, className = "", isPicture, children }: Props) {
  return (
    // biome-ignore lint/a11y/useSemanticElements: a fieldset is for controls, and does not scroll well
    <div
      ref={isPicture ? oneStop : undefined}
      role="group"
      aria-label={label}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: see above
      tabIndex={0}
      className={`scroll ${className}`}
    >
      {children}
    </div>
  );
}
