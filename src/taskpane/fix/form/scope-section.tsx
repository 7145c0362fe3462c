import { Caption1, makeStyles, Radio, RadioGroup, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Capability } from "../../../core/host";
import type { Settings } from "../../../core/settings";
import { STORY_KINDS, type StoryKind } from "../../../core/snapshot";
import { CompactCheckbox } from "../../shell/controls/compact-controls";
import { Disclosure } from "../../shell/controls/disclosure";
import { Section } from "../../shell/controls/headings";
import { usePane } from "../../shell/state/pane";
import { useStore } from "../../shell/state/store";
import { useFix } from "../fix-controller";
import { CapabilityNote } from "./capability-note";

export const STORIES: Record<StoryKind, { label: string; needs?: Capability }> = {
  body: { label: "Main text" },
  header: { label: "Headers" },
  footer: { label: "Footers" },
  footnote: { label: "Footnotes", needs: "notes" },
  endnote: { label: "Endnotes", needs: "notes" },
  textbox: { label: "Text boxes", needs: "textBoxes" },
};

const useStyles = makeStyles({
  radios: { flexWrap: "wrap", margin: "-4px 0 -4px -8px", "& label": { fontSize: tokens.fontSizeBase200 } },
  stories: { display: "grid", gridTemplateColumns: "1fr 1fr" },
  tracking: { margin: "-4px 0" },
  untracked: { display: "block", margin: "-4px 0 4px 28px", color: tokens.colorNeutralForeground3 },
});

export function ScopeSection({ settings }: { settings: Settings }): ReactElement {
  const styles = useStyles();
  const { word } = usePane();
  const { form } = useFix();
  const selectionOnly = useStore(form.selectionOnly);
  const included = STORY_KINDS.filter((kind) => !settings.skipStories?.includes(kind));
  const extent = included.length === STORY_KINDS.length ? "all" : `${included.length} of ${STORY_KINDS.length}`;

  function include(kind: StoryKind, isIncluded: boolean): void {
    const skipStories = STORY_KINDS.filter((each) => (each === kind ? !isIncluded : !included.includes(each)));
    form.change((current) => ({ ...current, skipStories }));
  }

  return (
    <Section title="Apply to">
      {word && (
        <RadioGroup
          className={styles.radios}
          aria-label="Scope"
          layout="horizontal"
          value={selectionOnly ? "selection" : "document"}
          onChange={(_, { value }) => form.selectionOnly.set(value === "selection")}
        >
          <Radio value="document" label="Whole document" />
          <Radio value="selection" label="Selection" />
        </RadioGroup>
      )}
      <Disclosure label={`Parts of the document (${extent})`}>
        <div className={styles.stories} role="group" aria-label="Parts of the document">
          {STORY_KINDS.map((kind) => (
            <CompactCheckbox
              key={kind}
              label={STORIES[kind].label}
              checked={included.includes(kind)}
              onChange={(checked) => include(kind, checked)}
            />
          ))}
        </div>
        <CapabilityNote needs={included.flatMap((kind) => STORIES[kind].needs ?? [])} />
      </Disclosure>
      <div className={styles.tracking}>
        <CompactCheckbox
          label="As tracked changes"
          checked={settings.track === true}
          onChange={(track) => form.change((current) => ({ ...current, track }))}
        />
        {settings.track && (
          <Caption1 className={styles.untracked}>
            Word does not track highlighting, bookmarks, comments or new styles, and may not track tooltips. Rejecting
            the changes leaves those in place.
          </Caption1>
        )}
      </div>
      {settings.track && <CapabilityNote needs={["tracking"]} />}
    </Section>
  );
}
