import { lazy, type ReactElement } from "react";
import { usePane } from "../shell/pane-context";
import { useStore } from "../shell/store";
import { FixForm } from "./form/fix-form";

const PresetsView = lazy(() => import(/* webpackChunkName: "presets" */ "../presets/presets-view"));
const ReviewView = lazy(() => import(/* webpackChunkName: "review" */ "../review/review-view"));
const SummaryView = lazy(() => import(/* webpackChunkName: "review" */ "../review/summary-view"));
const BatchView = lazy(() => import(/* webpackChunkName: "review" */ "../review/batch-view"));

export default function FixTab(): ReactElement {
  const view = useStore(usePane().fix.view);
  switch (view.name) {
    case "form":
      return <FixForm />;
    case "presets":
      return <PresetsView />;
    case "review":
      return <ReviewView prepared={view.prepared} />;
    case "summary":
      return <SummaryView applied={view.applied} isCopy={view.isCopy} />;
    case "batch":
      return <BatchView results={view.results} />;
  }
}
