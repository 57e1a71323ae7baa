import { X } from "lucide-react";
import { Button, IconButton } from "../common/controls.tsx";
import { useScreen, useWorkspace } from "../hooks.ts";

export function NoticeBar() {
  const workspace = useWorkspace();
  const notice = useScreen((screen) => screen.notice);
  if (!notice) return null;
  const { kind, title, lines = [], offers = [] } = notice;
  return (
    <div className="notice row" data-kind={kind}>
      <div className="notice-body grow row wrap">
        <p role={kind === "error" ? "alert" : "note"}>
          <strong>{title}.</strong> {lines.join(" ")}
        </p>
        {offers.map(({ label, run }) => (
          <Button key={label} onClick={run}>
            {label}
          </Button>
        ))}
      </div>
      <IconButton icon={X} label="Dismiss" onClick={() => workspace.setScreen({ notice: undefined })} />
    </div>
  );
}
