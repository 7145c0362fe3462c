import { Button } from "@fluentui/react-components";
import { Component, Suspense, type ReactNode } from "react";
import { messageOf } from "../../../core/errors";
import { Note } from "../controls/note";
import { Loading } from "./on-demand";
import { TabLayout } from "./tab-layout";

/** A part that cannot be fetched, or that fails, does not take the rest of the pane with it. */
export class LoadBoundary extends Component<{ children: ReactNode }, { failure?: string }> {
  override state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) {
      return <Suspense fallback={<Loading />}>{this.props.children}</Suspense>;
    }
    return (
      <TabLayout footer={<Button onClick={() => location.reload()}>Reload</Button>}>
        <Note intent="error">This part of DocumentFixer could not be shown: {this.state.failure}</Note>
      </TabLayout>
    );
  }
}
