import { CircleHelp, type LucideIcon, Moon, Redo2, Sun, Undo2 } from "lucide-react";
import { Button, IconButton } from "../common/controls.tsx";
import { useLibrary, useWork } from "../hooks.ts";
import { toggleTheme, useIsDark } from "../page/theme.ts";
import { COMMANDS, type Command } from "./commands.ts";
import { DocumentName } from "./Keeping.tsx";

export function Header() {
  const library = useLibrary();
  const button = ({ label, run }: Command, look: "quiet" | "primary" = "quiet") => (
    <Button look={look} onClick={() => run(library)}>
      {label}
    </Button>
  );
  const iconButton = ({ label, run }: Command, icon: LucideIcon, isEnabled = true) => (
    <IconButton icon={icon} label={label} disabled={!isEnabled} onClick={() => run(library)} />
  );
  const canUndo = useWork(({ present }) => present > 0);
  const canRedo = useWork(({ present, steps }) => present + 1 < steps.length);
  const isDark = useIsDark();
  return (
    <header className="header row">
      <h1>
        <img src="icon.svg" alt="" width={22} height={22} /> Congruence Explorer
      </h1>
      <div className="row files">
        {button(COMMANDS.examples)}
        {button(COMMANDS.open)}
        {button(COMMANDS.save)}
      </div>
      <DocumentName />
      <div className="row history">
        {iconButton(COMMANDS.undo, Undo2, canUndo)}
        {iconButton(COMMANDS.redo, Redo2, canRedo)}
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? "Light theme" : "Dark theme"}
          onClick={toggleTheme}
        />
        {iconButton(COMMANDS.help, CircleHelp)}
      </div>
      <div className="row leaving">
        {button(COMMANDS.present)}
        {button(COMMANDS.share)}
        {button(COMMANDS.export, "primary")}
      </div>
    </header>
  );
}
