import { lazy, useEffect, type ReactElement } from "react";
import { usePane } from "../shell/state/pane";
import { useStore } from "../shell/state/store";
import { MergeForm } from "./form/merge-form";
import { useMerge } from "./merge-controller";
import { PreviewView } from "./preview-view";
import { ReportView } from "./report-view";
import { TableView } from "./table-view";

const MailViews = lazy(() => import(/* webpackChunkName: "mail" */ "./mail/mail-views"));

export default function MergeTab(): ReactElement {
  const pane = usePane();
  const controller = useMerge();
  const view = useStore(controller.view);
  const isActive = useStore(pane.activeTab) === "merge";
  const fileBytes = useStore(pane.files).current?.bytes;
  const { labels } = useStore(controller.choices);
  const data = useStore(controller.data);
  const labelData = labels && data;
  const showsFields = isActive && view.name === "form";

  // A preview or a report of another file would mislead.
  useEffect(() => controller.showForm(), [controller, fileBytes]);

  // Word does not say when the document changes, but the user has to come back to the pane.
  useEffect(() => {
    if (!showsFields) return;
    const refresh = (): void => void controller.refreshTemplate();
    refresh();
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [controller, showsFields, fileBytes, labels, labelData]);

  switch (view.name) {
    case "form":
      return <MergeForm />;
    case "table":
      return <TableView table={view.table} />;
    case "preview":
      return <PreviewView {...view} isActive={isActive} />;
    case "mail":
      return <MailViews table={view.table} />;
    case "report":
      return <ReportView merged={view.merged} />;
  }
}
