import { Button, makeStyles, Textarea, tokens } from "@fluentui/react-components";
import { FolderOpen16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { pickFiles } from "../../shell/files";
import { usePane } from "../../shell/pane-context";
import type { ControlProps } from "./control-props";

const useStyles = makeStyles({
  root: { position: "relative", display: "flex", flexDirection: "column" },
  text: { minHeight: "72px" },
  // Level with the label.
  load: { position: "absolute", top: "-24px", right: "-8px", fontWeight: tokens.fontWeightRegular },
});

export function ListControl({ option, value, onChange }: ControlProps<"list">): ReactElement {
  const styles = useStyles();
  const { notices } = usePane();

  async function load(): Promise<void> {
    const [file] = await pickFiles(".txt,.csv,.tsv,.xlsx,.xls");
    if (!file) return;
    const { readListFile } = await import("../../../data/list-file");
    const warnings: string[] = [];
    onChange(await readListFile(file.bytes, file.name, warnings));
    if (warnings.length > 0) notices.show("warning", warnings.join(" "));
  }

  return (
    <div className={styles.root}>
      <Textarea
        textarea={{ className: styles.text }}
        resize="vertical"
        spellCheck={false}
        autoCorrect="off"
        placeholder={option.placeholder}
        value={String(value)}
        onChange={(_, data) => onChange(data.value)}
      />
      <Button
        className={styles.load}
        appearance="transparent"
        size="small"
        icon={<FolderOpen16Regular />}
        onClick={() => notices.catching(load)}
      >
        Load from a file…
      </Button>
    </div>
  );
}
