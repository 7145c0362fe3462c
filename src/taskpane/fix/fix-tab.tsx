import type { ReactElement } from "react";
import { CleanView } from "../clean";
import { onDemand } from "../shell/frame/on-demand";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { StartView } from "./start-view";

const FixForm = onDemand(() => import(/* webpackChunkName: "options" */ "./form/fix-form"));
const OperationView = onDemand(() => import(/* webpackChunkName: "options" */ "./form/operation-view"));
const PresetsView = onDemand(() => import(/* webpackChunkName: "presets" */ "../presets/presets-view"));
const ReviewView = onDemand(() => import(/* webpackChunkName: "review" */ "../review/review-view"));
const SummaryView = onDemand(() => import(/* webpackChunkName: "review" */ "../review/summary-view"));
const BatchView = onDemand(() => import(/* webpackChunkName: "review" */ "../review/batch-view"));

export default function FixTab(): ReactElement {
  const { fixView } = usePane();
  const view = useStore(fixView);
  switch (view.name) {
    case "start":
      return <StartView />;
    case "form":
      return <FixForm />;
    case "operation":
      return <OperationView id={view.id} />;
    case "clean":
      return (
        <CleanView title="Make a clean copy" tab="fix" caution={view.caution} onBack={() => fixView.set(view.from)} />
      );
    case "presets":
      return <PresetsView />;
    case "review":
      return <ReviewView review={view.review} />;
    case "summary":
      return <SummaryView applied={view.applied} isCopy={view.isCopy} />;
    case "batch":
      return <BatchView results={view.results} />;
  }
}
