import { createRoot } from "react-dom/client";
import { actionPerformer, type RibbonApp } from "../ribbon";
import type { WordHost } from "../word/word-host";
import { App } from "./shell/frame/app";
import { watchTheme } from "./shell/frame/theme";
import { Pane } from "./shell/state/pane";

const WAIT_FOR_OFFICE_MILLISECONDS = 3000;

async function connectToWord(): Promise<WordHost | undefined> {
  if (typeof Office === "undefined") return undefined;
  // office.js fetches more scripts, which may never come. Word adds _host_Info, and there it is worth the wait.
  const givenUp = new Promise<undefined>((resolve) => {
    if (!/_host_Info=/i.test(location.href)) setTimeout(resolve, WAIT_FOR_OFFICE_MILLISECONDS);
  });
  const office = await Promise.race([Office.onReady(), givenUp]);
  if (String(office?.host) !== "Word") return undefined;
  const { WordHost } = await import(/* webpackChunkName: "word-host" */ "../word/word-host");
  return new WordHost();
}

async function start(root: HTMLElement): Promise<void> {
  const pane = new Pane(await connectToWord());
  // The ribbon's side holds every operation, so it loads with the first click.
  const loadRibbonApp = async (): Promise<RibbonApp> => (await import("./fix/ribbon-app")).ribbonAppOf(pane);
  if (pane.word) documentFixerBoot.takeActions(actionPerformer(loadRibbonApp));
  createRoot(root).render(<App pane={pane} theme={watchTheme()} />);
  if (pane.word) await pane.notices.catching(async () => (await import("./writing/start-up")).applyLayoutAtStart(pane));
}

documentFixerBoot.hasStarted = true;
start(document.getElementById("root")!).catch((error: Error) =>
  documentFixerBoot.fail(`DocumentFixer could not start: ${error.message}`),
);
