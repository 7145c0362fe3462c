import { useMemo } from "react";
import type { InputError } from "../../core/errors";
import type { DataTable } from "../../data/tables/table";
import { arrangeRecords, tableFor } from "../../features/merge";
import { useStore } from "../shell/state/store";
import { orderOf } from "./choices";
import { attempt } from "./job";
import { useMerge } from "./merge-controller";

export interface Records {
  /** As the template reads the data. */
  all: DataTable;
  /** After the saved filter and the sort; `all` if a `mistake` prevents them. */
  arranged: DataTable;
  mistake?: InputError;
}

/** Undefined until there is data. */
export function useRecords(): Records | undefined {
  const controller = useMerge();
  const { template } = useStore(controller.template);
  const table = useStore(controller.data)?.table;
  const { sort, savedQuery, savedTicks } = useStore(controller.choices);
  const locale = useStore(controller.locale);
  return useMemo(() => {
    if (!table || !template) return table && { all: table, arranged: table };
    const all = tableFor(template, table);
    const options = { ...orderOf({ sort, savedQuery, savedTicks }), locale };
    const { result = all, mistake } = attempt(() => arrangeRecords(template, all, options));
    return { all, arranged: result, mistake };
  }, [template, table, sort, savedQuery, savedTicks, locale]);
}
