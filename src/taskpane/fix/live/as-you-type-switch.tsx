import { Field } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { CompactCheckbox } from "../../shell/controls/compact-controls";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";

export default function AsYouTypeSwitch({ isOpen }: { isOpen: boolean }): ReactElement | null {
  const { word } = usePane();
  const fix = useFix();
  const isWanted = useStore(fix.asYouType);
  const whyNot = word?.whyNot("paragraphEvents");
  // While it is at work, it stays in view.
  if (!isOpen && (!isWanted || whyNot)) return null;
  return (
    <Field size="small" hint={whyNot} style={{ margin: "-4px 0" }}>
      <CompactCheckbox
        label="Also as I type"
        checked={isWanted && !whyNot}
        disabled={whyNot !== undefined}
        onChange={(checked) => fix.asYouType.choose(checked)}
      />
    </Field>
  );
}
