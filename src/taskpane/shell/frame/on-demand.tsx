import { Spinner } from "@fluentui/react-components";
import { useEffect, useState, type ComponentType, type ReactElement } from "react";

export function Loading(): ReactElement {
  return <Spinner size="small" aria-label="Loading" style={{ flexGrow: 1 }} />;
}

/**
 * A view whose code is fetched when it first shows. Not React's `lazy`, which keeps the spinner up for 300 ms even
 * when the code is there already. A failure goes to the `LoadBoundary` above.
 */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let loaded: { View?: ComponentType<Props> } = {};
  return function OnDemand(props: Props): ReactElement {
    const [{ View, failure }, setState] = useState<typeof loaded & { failure?: Error }>(loaded);
    useEffect(() => {
      if (View) return;
      load().then(
        (module) => setState((loaded = { View: module.default })),
        (error: Error) => setState({ failure: error }),
      );
    }, [View]);
    if (failure) throw failure;
    return View ? <View {...props} /> : <Loading />;
  };
}
