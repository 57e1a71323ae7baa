import { useState } from "react";
import { Button } from "./controls.tsx";
import { copy } from "./download.ts";

export function CopyButton({ label, content }: { label: string; content: string | Blob | undefined }) {
  const [outcome, setOutcome] = useState<{ content: string | Blob; isCopied: boolean }>();
  const said =
    outcome && outcome.content === content && (outcome.isCopied ? "Copied" : "The browser refused to copy");
  return (
    <Button
      disabled={!content}
      aria-live="polite"
      onClick={async () => content && setOutcome({ content, isCopied: await copy(content) })}
    >
      {said || label}
    </Button>
  );
}
