import { useEffect, type ReactElement } from "react";
import type { DataTable } from "../../../data/tables/table";
import { useHelp } from "../../shell/help/use-help";
import { useStore } from "../../shell/state/store";
import { ComposeView } from "./compose-view";
import { ConfirmView } from "./confirm-view";
import { useMail } from "./mail-controller";
import { MessagesView } from "./messages-view";
import { SentView } from "./sent-view";

export default function MailViews({ table }: { table: DataTable }): ReactElement {
  useHelp("email");
  const mail = useMail();
  const view = useStore(mail.view);
  useEffect(() => {
    mail.suggestRecipients(table);
    // Messages that were made from other data or another letter must not be offered again.
    return () => mail.view.set({ name: "compose" });
  }, [mail, table]);

  switch (view.name) {
    case "compose":
      return <ComposeView columns={table.columns} />;
    case "messages":
      return <MessagesView prepared={view.prepared} />;
    case "confirm":
      return <ConfirmView proposal={view.proposal} />;
    case "sent":
      return <SentView proposal={view.proposal} report={view.report} />;
  }
}
