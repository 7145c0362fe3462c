import type { ReactElement, ReactNode } from "react";
import type { Capability } from "../../../core/host";
import type { Operation } from "../../../core/operation";
import type { OptionValues } from "../../../core/options";
import { Note } from "../../shell/controls/note";
import { SmallLink } from "../../shell/controls/small-text";
import { usePane } from "../../shell/state/pane";
import { useFix } from "../fix-controller";

interface CapabilityNoteProps {
  needs: readonly Capability[];
  /** Another way round. */
  children?: ReactNode;
}

/** Says why this Word cannot do an option, and offers the way round. */
export function CapabilityNote({ needs, children }: CapabilityNoteProps): ReactElement | null {
  const { word } = usePane();
  const fix = useFix();
  const lacking = needs.filter((capability) => word?.whyNot(capability));
  if (!word || lacking.length === 0) return null;
  return (
    <Note>
      {[...new Set(lacking.map((capability) => word.whyNot(capability)))].join(" ")}{" "}
      {/* A copy's page numbers would be the same estimates. */}
      {lacking.some((capability) => capability !== "pages") && (
        <SmallLink inline onClick={() => fix.fixCopy()}>
          Fix a copy
        </SmallLink>
      )}
      {children}
    </Note>
  );
}

/** Where this Word has no tooltips, it offers comments too. */
export function OperationNeeds({ operation, values }: { operation: Operation; values: OptionValues }): ReactElement {
  const { word } = usePane();
  const { form } = useFix();
  const needs = operation.needs?.(values) ?? [];
  const withComments = operation.needs?.({ ...values, comments: true }) ?? [];
  const commentsWould = "comments" in operation.options && !withComments.some((each) => word?.whyNot(each));
  return (
    <CapabilityNote needs={needs}>
      {commentsWould && (
        <>
          {" or "}
          <SmallLink inline onClick={() => form.setOption(operation.id, "comments", true)}>
            use comments instead
          </SmallLink>
        </>
      )}
    </CapabilityNote>
  );
}
