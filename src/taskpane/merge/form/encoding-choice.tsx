import type { ReactElement } from "react";
import { CODE_PAGES, encodingLabel } from "../../../data/encoding/code-pages";
import type { EncodingUsed } from "../../../data/encoding/text";
import { CompactSelect } from "../../shell/controls/compact-controls";
import { Disclosure } from "../../shell/controls/disclosure";

const CHOICES = [...Object.keys(CODE_PAGES), "utf-8"].map((value) => ({ value, label: encodingLabel(value) }));

/** For a file that is not Unicode: a sample of its letters as they were read, and the other ways to read them. */
export function EncodingChoice({ used, onChange }: { used: EncodingUsed; onChange(name: string): void }): ReactElement {
  return (
    <Disclosure label={`Encoding: ${used.sample}`}>
      <CompactSelect aria-label="Encoding" value={used.name} choices={CHOICES} onChange={onChange} />
    </Disclosure>
  );
}
