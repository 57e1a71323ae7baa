import { X } from "lucide-react";
import { type PropsWithChildren, useEffect, useId, useRef } from "react";
import { useWorkspace } from "../hooks.ts";
import { IconButton } from "./controls.tsx";

type Props = PropsWithChildren<{ title: string; isWide?: boolean; onClose?(): void }>;

export function Dialog({ title, isWide, onClose, children }: Props) {
  const workspace = useWorkspace();
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      className={isWide ? "wide" : undefined}
      onClose={onClose ?? (() => workspace.setScreen({ dialog: undefined, offered: undefined }))}
    >
      <div className="dialog-head row apart">
        <h2 id={id}>{title}</h2>
        <IconButton icon={X} label="Close" onClick={() => dialog.current?.close()} />
      </div>
      <div className="dialog-body stack">{children}</div>
    </dialog>
  );
}
