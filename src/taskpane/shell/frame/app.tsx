import { FluentProvider, makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { type Pane, PaneContext } from "../state/pane";
import { useStore, type Store } from "../state/store";
import { LoadBoundary } from "./load-boundary";
import { onDemand } from "./on-demand";
import { PaneBody } from "./pane-body";
import { THEMES, type ThemeName } from "./theme";

const BrowserPage = onDemand(() => import(/* webpackChunkName: "browser" */ "../../browser/browser-page"));

const useStyles = makeStyles({
  page: { position: "fixed", inset: 0, display: "flex", flexDirection: "column", backgroundColor: "inherit" },
});

export function App({ pane, theme }: { pane: Pane; theme: Store<ThemeName> }): ReactElement {
  const styles = useStyles();
  const themeName = useStore(theme);
  return (
    <FluentProvider theme={THEMES[themeName]}>
      <PaneContext value={pane}>
        <main
          className={styles.page}
          data-theme={themeName}
          style={{ colorScheme: themeName === "light" ? "light" : "dark" }}
        >
          <LoadBoundary>{pane.word ? <PaneBody /> : <BrowserPage />}</LoadBoundary>
        </main>
      </PaneContext>
    </FluentProvider>
  );
}
