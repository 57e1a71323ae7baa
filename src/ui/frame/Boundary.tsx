import { Component, type ComponentType, lazy, type ReactNode, Suspense } from "react";
import { describeError, RemoteError } from "../../engine/errors.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { Button, Fault } from "../common/controls.tsx";
import { Dialog } from "../common/Dialog.tsx";
import { useLibrary, WorkspaceContext } from "../hooks.ts";

/** In milliseconds. */
const RETRY_DELAY = 400;

const UNLOADED =
  "This part of the app could not be loaded. The connection may be down, or the site may have been updated.";

/** A part of the app that is fetched when it is first shown. If the download fails, the next showing tries again. */
export function onDemand(load: () => Promise<{ default: ComponentType }>): ComponentType {
  const fetched = (): ComponentType =>
    lazy(() =>
      load().catch(() => {
        // React renders once more before it gives up, and must then meet the same failure.
        setTimeout(() => (Part = fetched()), RETRY_DELAY);
        throw new RemoteError({ kind: "worker", message: UNLOADED });
      }),
    );
  let Part = fetched();
  return () => <Part />;
}

function Failure({ fault, retry }: { fault: string; retry(): void }) {
  const library = useLibrary();
  return (
    <div className="placeholder">
      <Fault>{`${fault} Your work is not affected.`}</Fault>
      <div className="row">
        <Button onClick={retry}>Try again</Button>
        <Button onClick={() => library.flush().then(() => location.reload())}>Reload the page</Button>
      </div>
    </div>
  );
}

/** Keeps a failure in one part from taking the page, or another part, with it. The part tries again at the next edit. */
export class Boundary extends Component<
  { children: ReactNode; fallback?: ReactNode; isDialog?: boolean },
  { fault?: string }
> {
  static override contextType = WorkspaceContext;
  declare context: Workspace;
  override state: { fault?: string } = {};
  private unsubscribe?: () => void;
  private readonly retry = () => this.state.fault && this.setState({ fault: undefined });

  static getDerivedStateFromError(error: unknown) {
    return { fault: describeError(error) };
  }

  override componentDidMount() {
    this.unsubscribe = this.context.history.store.subscribe(this.retry);
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  override render() {
    if (!this.state.fault) return <Suspense fallback={this.props.fallback}>{this.props.children}</Suspense>;
    const failure = <Failure fault={this.state.fault} retry={this.retry} />;
    return this.props.isDialog ? <Dialog title="This could not be shown">{failure}</Dialog> : failure;
  }
}
