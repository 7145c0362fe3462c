import { Field, Textarea } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Settings } from "../../../core/settings";
import { Disclosure } from "../../shell/controls/disclosure";
import { Quiet, SmallLink } from "../../shell/controls/small-text";
import { useFix } from "../fix-controller";
import { nameOfKind } from "../kind-names";

/** The words and kinds that are ignored in every document, and that a preset takes along. */
export function AlwaysIgnored({ settings }: { settings: Settings }): ReactElement {
  const { form } = useFix();
  const { words = [], kinds = [] } = settings.ignore ?? {};
  const change = (changed: Settings["ignore"]): void =>
    form.change((current) => ({ ...current, ignore: { ...current.ignore, ...changed } }));
  return (
    <Disclosure label={`Ignored in every document (${words.filter((word) => word.trim()).length + kinds.length})`}>
      <Field size="small" label="Words and terms" hint="One a line. A preset that you save takes these along.">
        <Textarea
          size="small"
          resize="vertical"
          value={words.join("\n")}
          onChange={(_, { value }) => change({ words: value ? value.split("\n") : [] })}
        />
      </Field>
      {kinds.map((kind) => (
        <Quiet key={kind}>
          All {nameOfKind(kind)}.{" "}
          <SmallLink inline onClick={() => change({ kinds: kinds.filter((each) => each !== kind) })}>
            Take back
          </SmallLink>
        </Quiet>
      ))}
    </Disclosure>
  );
}
