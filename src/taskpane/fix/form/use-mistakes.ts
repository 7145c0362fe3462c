import { useDeferredValue, useMemo } from "react";
import type { InputError } from "../../../core/errors";
import { validateSettings } from "../../../core/planner/planner";
import { OPERATIONS } from "../../../operations";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";

/** What is wrong with an operation's options. A field that is still empty is not scolded until the user tries to run. */
export function useMistakes(): (operation: string) => InputError[] {
  const { form } = useFix();
  const refusals = useStore(form.refusals);
  const settled = useDeferredValue(useStore(form));
  const mistakes = useMemo(
    () =>
      validateSettings(OPERATIONS, settled).filter(
        ({ field }) => field?.operation && settled.operations[field.operation]?.options?.[field.option],
      ),
    [settled],
  );
  return (operation) => [...refusals, ...mistakes].filter(({ field }) => field?.operation === operation);
}
