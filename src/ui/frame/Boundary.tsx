import { Component, type ReactNode } from "react";
import { describeError } from "../../engine/errors.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import { Button, Fault } from "../common/controls.tsx";
import { WorkspaceContext } from "../hooks.ts";

/** Keeps a failure in one part from taking the page with it. The part tries again at the next edit. */
export class Boundary extends Component<{ children: ReactNode }, { fault?: string }> {
  static override contextType = WorkspaceContext;
  declare context: Workspace;
  override state: { fault?: string } = {};
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown) {
    return { fault: describeError(error) };
  }

  override componentDidMount() {
    this.unsubscribe = this.context.history.store.subscribe(
      () => this.state.fault && this.setState({ fault: undefined }),
    );
  }

  override componentWillUnmount() {
    this.unsubscribe?.();
  }

  override render() {
    if (!this.state.fault) return this.props.children;
    return (
      <div className="placeholder">
        <Fault>{`${this.state.fault} Your work is kept.`}</Fault>
        <Button onClick={() => location.reload()}>Reload</Button>
      </div>
    );
  }
}
