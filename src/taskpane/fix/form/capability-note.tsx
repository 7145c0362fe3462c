import type { ReactElement } from "react";
import type { Capability } from "../../../core/host";
import { Note } from "../../shell/controls/note";
import { SmallLink } from "../../shell/controls/small-text";
import { usePane } from "../../shell/state/pane";
import { useFix } from "../fix-controller";

interface CapabilityNoteProps {
  needs: readonly Capability[];
  /** In place of fixing a copy with the form's options. */
  onFixCopy?(): void;
}

/** Says why this Word cannot do an option, and offers the way round. */
export function CapabilityNote({ needs, onFixCopy }: CapabilityNoteProps): ReactElement | null {
  const { word } = usePane();
  const fix = useFix();
  const lacking = needs.filter((capability) => word?.whyNot(capability));
  if (!word || lacking.length === 0) return null;
  return (
    <Note>
      {[...new Set(lacking.map((capability) => word.whyNot(capability)))].join(" ")}{" "}
      {/* A copy's page numbers would be the same estimates. */}
      {lacking.some((capability) => capability !== "pages") && (
        <SmallLink inline onClick={onFixCopy ?? (() => fix.fixCopy())}>
          Fix a copy
        </SmallLink>
      )}
    </Note>
  );
}
