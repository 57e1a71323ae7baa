import type { Screen } from "../../workspace/screen.ts";
import { BuilderPanel } from "../builder/BuilderPanel.tsx";
import { useField, useScreen, useWork } from "../hooks.ts";
import { InspectorPanel } from "../inspector/InspectorPanel.tsx";
import { LatticePanel } from "../lattice/LatticePanel.tsx";
import { useIsConcealed } from "../results.ts";
import { Boundary, onDemand } from "./Boundary.tsx";
import { Header } from "./Header.tsx";
import { StandingNotices } from "./Keeping.tsx";
import { NoticeBar } from "./NoticeBar.tsx";
import { Panels } from "./Panels.tsx";
import { useHasBuilder } from "./room.ts";
import { SkipLink } from "./SkipLink.tsx";
import { StatusBar } from "./StatusBar.tsx";
import { Welcome } from "./Welcome.tsx";

const Console = onDemand(() => import("../console/Console.tsx"));

const SeriesPanel = onDemand(() => import("../series/SeriesPanel.tsx"));
const LessonBar = onDemand(() => import("../lessons/LessonBar.tsx"));
const ExerciseStage = onDemand(() => import("../lessons/ExerciseStage.tsx"));

const DIALOGS = {
  examples: onDemand(() => import("../dialogs/ExamplesDialog.tsx")),
  open: onDemand(() => import("../dialogs/OpenDialog.tsx")),
  share: onDemand(() => import("../dialogs/ShareDialog.tsx")),
  export: onDemand(() => import("../dialogs/ExportDialog.tsx")),
  handout: onDemand(() => import("../lessons/HandoutDialog.tsx")),
  help: onDemand(() => import("../dialogs/HelpDialog.tsx")),
};

/** The dialogs that say nothing of the congruences. During an exercise the handout opens in place of any other. */
const DISCREET: readonly Screen["dialog"][] = ["examples", "open", "share", "help"];

export function App() {
  const mode = useScreen((screen) => screen.mode);
  const isConsoleOpen = useScreen((screen) => screen.isConsoleOpen);
  const isHidden = useIsConcealed();
  const dialog = useScreen((screen) => screen.dialog);
  const Dialog = dialog && DIALOGS[isHidden && !DISCREET.includes(dialog) ? "handout" : dialog];
  const hasWords = useWork(({ work }) => Boolean(work.lesson ?? work.caption));
  const isSeries = useField("series") !== undefined;
  const hasBuilder = useHasBuilder();
  const isExploring = mode === "explore";
  return (
    <div className="app column" data-mode={mode}>
      {isExploring && !isHidden && <SkipLink />}
      {isExploring && <Header />}
      <main className="column">
        {!isExploring && <h1 className="visually-hidden">Congruence Explorer</h1>}
        <StandingNotices />
        <NoticeBar />
        {isExploring && <Welcome />}
        <Boundary>{(hasWords || mode === "present") && <LessonBar />}</Boundary>
        <Boundary fallback={<div className="grow" />}>{isHidden && <ExerciseStage />}</Boundary>
        {!isHidden && (
          <Panels
            builder={hasBuilder && <BuilderPanel />}
            diagram={isSeries ? <SeriesPanel /> : <LatticePanel />}
            inspector={<InspectorPanel />}
          />
        )}
        {isExploring && !isHidden && isConsoleOpen && (
          <Boundary>
            <Console />
          </Boundary>
        )}
        {Dialog && (
          <Boundary key={dialog} isDialog>
            <Dialog />
          </Boundary>
        )}
      </main>
      <StatusBar />
    </div>
  );
}
