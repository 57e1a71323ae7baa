import { lazy, Suspense } from "react";
import type { Screen } from "../../workspace/screen.ts";
import { BuilderPanel } from "../builder/BuilderPanel.tsx";
import { useScreen, useWork } from "../hooks.ts";
import { InspectorPanel } from "../inspector/InspectorPanel.tsx";
import { LatticePanel } from "../lattice/LatticePanel.tsx";
import { useIsConcealed } from "../results.ts";
import { Boundary } from "./Boundary.tsx";
import { Header } from "./Header.tsx";
import { NoticeBar } from "./NoticeBar.tsx";
import { Panels } from "./Panels.tsx";
import { useHasBuilder } from "./room.ts";
import { SkipLink } from "./SkipLink.tsx";
import { StatusBar } from "./StatusBar.tsx";
import { Welcome } from "./Welcome.tsx";

const Console = lazy(() => import("../console/Console.tsx"));

const LessonBar = lazy(() => import("../lessons/LessonBar.tsx"));
const ExerciseStage = lazy(() => import("../lessons/ExerciseStage.tsx"));

const DIALOGS = {
  examples: lazy(() => import("../dialogs/ExamplesDialog.tsx")),
  open: lazy(() => import("../dialogs/OpenDialog.tsx")),
  share: lazy(() => import("../dialogs/ShareDialog.tsx")),
  export: lazy(() => import("../dialogs/ExportDialog.tsx")),
  handout: lazy(() => import("../lessons/HandoutDialog.tsx")),
  help: lazy(() => import("../dialogs/HelpDialog.tsx")),
};

/** The dialogs that say nothing of the congruences. During an exercise the handout opens in place of any other. */
const DISCREET: readonly Screen["dialog"][] = ["examples", "open", "share", "help"];

export function App() {
  const mode = useScreen((screen) => screen.mode);
  const isConsoleOpen = useScreen((screen) => screen.isConsoleOpen);
  const isHidden = useIsConcealed();
  const Dialog = useScreen(
    ({ dialog }) => dialog && DIALOGS[isHidden && !DISCREET.includes(dialog) ? "handout" : dialog],
  );
  const hasWords = useWork(({ work }) => Boolean(work.lesson ?? work.caption));
  const hasBuilder = useHasBuilder();
  const isExploring = mode === "explore";
  return (
    <div className="app column" data-mode={mode}>
      {isExploring && !isHidden && <SkipLink />}
      {isExploring && <Header />}
      <main className="column">
        {!isExploring && <h1 className="visually-hidden">Congruence Explorer</h1>}
        <NoticeBar />
        {isExploring && <Welcome />}
        <Boundary>
          <Suspense>{(hasWords || mode === "present") && <LessonBar />}</Suspense>
          <Suspense fallback={<div className="grow" />}>{isHidden && <ExerciseStage />}</Suspense>
        </Boundary>
        {!isHidden && (
          <Panels
            builder={
              hasBuilder && (
                <Boundary>
                  <BuilderPanel />
                </Boundary>
              )
            }
            diagram={
              <Boundary>
                <LatticePanel />
              </Boundary>
            }
            inspector={
              <Boundary>
                <InspectorPanel />
              </Boundary>
            }
          />
        )}
        <Boundary>
          <Suspense>{isExploring && !isHidden && isConsoleOpen && <Console />}</Suspense>
          <Suspense>{Dialog && <Dialog />}</Suspense>
        </Boundary>
      </main>
      <StatusBar />
    </div>
  );
}
