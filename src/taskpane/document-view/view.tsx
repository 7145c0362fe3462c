import { Button, makeStyles, Select, Spinner, tokens } from "@fluentui/react-components";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import { messageOf } from "../../core/errors";
import { runPaced } from "../../core/progress";
import type { Place } from "../../core/snapshot";
import { Note } from "../shell/controls/note";
import type { PageMark } from "../shell/files/open-files";
import { drawMarks } from "./marks";
import { openDrawable, type Drawable, type Spot } from "./places";
import { pointAt } from "./point-at";
import type { Portions } from "./portions";
import { fitToWidth, FRAME_PAGE, FRAME_SANDBOX, renderDetached } from "./render";
import { useLinkedScrolling, type ScrollLink } from "./scroll-link";

const useStyles = makeStyles({
  root: { position: "relative", display: "flex", flexDirection: "column", width: "100%", height: "100%" },
  frame: { flexGrow: 1, width: "100%", minHeight: 0, border: "none" },
  spinner: { position: "absolute", inset: 0, backgroundColor: tokens.colorNeutralBackground3 },
  pager: {
    display: "flex",
    justifyContent: "center",
    gap: tokens.spacingHorizontalS,
    padding: tokens.spacingVerticalXS,
  },
});

export interface DocumentViewProps {
  /** A .docx file. Another array means another document. */
  bytes: Uint8Array;
  /** Names the view for screen readers, such as "Before". */
  title: string;
  /** Brought into view and marked, each time that it is another object. */
  place?: Place;
  marks?: readonly PageMark[];
  /** Views that share one scroll together. */
  link?: ScrollLink;
}

/** What became of one document. */
type Opened = { bytes: Uint8Array; portions?: Drawable; problem?: string };

function usePortions(bytes: Uint8Array): Opened | undefined {
  const [opened, setOpened] = useState<Opened>();
  useEffect(() => {
    const controller = new AbortController();
    runPaced(openDrawable(bytes), controller)
      .then(
        (portions) => ({ portions }),
        (error) => ({ problem: messageOf(error) }),
      )
      .then((result) => controller.signal.aborted || setOpened({ bytes, ...result }));
    return () => controller.abort();
  }, [bytes]);
  return opened?.bytes === bytes ? opened : undefined;
}

/** Undefined until the portion is in the frame, or has failed. */
function useRendering(
  frame: Document | undefined,
  portions: Portions | undefined,
  index: number,
): { problem?: string } | undefined {
  const [rendering, setRendering] = useState<{ portions: Portions; index: number; problem?: string }>();
  useEffect(() => {
    const element = frame?.defaultView?.frameElement as HTMLIFrameElement | undefined;
    if (!frame || !element || !portions) return;
    let isCurrent = true;
    const show = async (): Promise<void> => {
      const rendered = await renderDetached(portions.bytesOf(index));
      if (!isCurrent) return;
      frame.body.replaceChildren(rendered);
      fitToWidth(element);
    };
    show()
      .then(() => undefined, messageOf)
      .then((problem) => isCurrent && setRendering({ portions, index, problem }));
    const observer = new ResizeObserver(() => fitToWidth(element));
    observer.observe(element);
    return () => {
      isCurrent = false;
      observer.disconnect();
    };
  }, [frame, portions, index]);
  return rendering?.portions === portions && rendering?.index === index ? rendering : undefined;
}

export default function View({ bytes, title, place, marks, link }: DocumentViewProps): ReactElement {
  const styles = useStyles();
  const [frame, setFrame] = useState<Document>();
  const [wanted, setWanted] = useState(0);
  const opened = usePortions(bytes);
  const spot = useMemo(() => place && opened?.portions?.spotOf(place), [opened, place]);
  const [followed, setFollowed] = useState<Spot>();
  if (spot && spot !== followed) {
    setFollowed(spot);
    setWanted(spot.portion);
  }
  const count = opened?.portions?.count ?? 1;
  // The place is kept when the document changes, so that before and after can be compared.
  const index = Math.min(wanted, count - 1);
  const rendering = useRendering(frame, opened?.portions, index);
  const problem = opened?.problem ?? rendering?.problem;
  const isBusy = !rendering && !problem;
  const drawn = rendering && frame;
  const drawable = opened?.portions;
  useEffect(
    () => (drawn && drawable && marks ? drawMarks(drawn, drawable, marks) : undefined),
    [drawn, rendering, drawable, marks],
  );
  useLinkedScrolling(link, { frame: drawn, drawable, portion: index, turnTo: setWanted });
  useEffect(
    () => (drawn && spot?.portion === index ? pointAt(drawn, spot) : undefined),
    [drawn, rendering, spot, index],
  );
  const turnTo = (portion: number): void => {
    frame?.defaultView?.scrollTo(0, 0);
    setWanted(portion);
  };

  return (
    <div className={styles.root} aria-busy={isBusy}>
      {problem && <Note intent="warning">The document cannot be shown here. {problem}</Note>}
      <iframe
        className={styles.frame}
        title={title}
        hidden={problem !== undefined}
        sandbox={FRAME_SANDBOX}
        srcDoc={FRAME_PAGE}
        onLoad={({ currentTarget }) => setFrame(currentTarget.contentDocument ?? undefined)}
      />
      {isBusy && <Spinner className={styles.spinner} size="small" label="Drawing the document" />}
      {count > 1 && (
        <div className={styles.pager} role="group" aria-label={`Parts of ${title}`}>
          <Button size="small" disabledFocusable={index === 0} onClick={() => turnTo(index - 1)}>
            Previous part
          </Button>
          <Select size="small" aria-label="Part shown" value={index} onChange={(_, { value }) => turnTo(Number(value))}>
            {Array.from({ length: count }, (_, each) => (
              <option key={each} value={each}>{`Part ${each + 1} of ${count}`}</option>
            ))}
          </Select>
          <Button size="small" disabledFocusable={index === count - 1} onClick={() => turnTo(index + 1)}>
            Next part
          </Button>
        </div>
      )}
    </div>
  );
}
