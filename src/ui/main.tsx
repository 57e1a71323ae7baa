import { Library } from "../library/library.ts";
import { keepProgress } from "../library/progress.ts";
import { newLanes } from "../workers/lanes.ts";
import { Workspace } from "../workspace/workspace.ts";
import { App } from "./frame/App.tsx";
import { listenForKeys } from "./frame/commands.ts";
import { LibraryContext, WorkspaceContext } from "./hooks.ts";
import { isEmbedded, listenForWork } from "./page/bringing.ts";
import { dropStrayClicks } from "./page/double-click.ts";
import { browserStorage } from "./page/storage.ts";
import { startTheme } from "./page/theme.ts";
import { startUpdates } from "./page/updates.ts";
import "@fontsource-variable/source-sans-3/wght.css";
import "@fontsource-variable/source-serif-4/wght.css";
import "katex/dist/katex.min.css";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/frame.css";
import "./styles/mathematics.css";
import "./styles/builder.css";
import "./styles/lattice.css";
import "./styles/inspector.css";
import "./styles/dialogs.css";
import "./styles/console.css";
import "./styles/panels.css";
import "./styles/page.css";
import "./styles/modes.css";
import { createRoot } from "react-dom/client";

const workspace = new Workspace(newLanes());
const library = new Library(workspace, browserStorage(), new BroadcastChannel("congruence-explorer"));

/** Keeps the work whenever the page may be about to close, and asks first if it cannot. */
function watchClosing(): void {
  window.addEventListener("beforeunload", (event) => library.prepareToClose() || event.preventDefault());
  document.addEventListener("visibilitychange", () =>
    document.hidden ? library.prepareToClose() : library.check(),
  );
  window.addEventListener("pageshow", () => library.setInUse(true));
  window.addEventListener("pagehide", () => {
    library.setInUse(false);
    library.prepareToClose();
  });
}

function begin(): void {
  listenForWork(library);
  listenForKeys(library);
  dropStrayClicks();
  createRoot(document.body.appendChild(document.createElement("div"))).render(
    <LibraryContext value={library}>
      <WorkspaceContext value={workspace}>
        <App />
      </WorkspaceContext>
    </LibraryContext>,
  );
}

startTheme();
if (import.meta.env.PROD) startUpdates();
// The worker loads while storage is read.
workspace.lanes.inspector.start();
keepProgress(library.workspace, library.storage.local);
if (isEmbedded()) workspace.setScreen({ mode: "embed" });
void (isEmbedded() ? Promise.resolve() : library.start().then(watchClosing)).finally(begin);
