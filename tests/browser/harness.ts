import fs from "node:fs";
import { pathToFileURL } from "node:url";
import type { Browser, BrowserContext, BrowserContextOptions, Locator, Page } from "playwright-core";
import { serveSite } from "../../src/cli/serve/site-server";
import { browserScript, serveSimulatedWord } from "../simulated-word/browser-script";
import { builtSite } from "./built-site";
import { findBrowser } from "./find-browser";
import { Profiles } from "./profiles";

const { chromium }: typeof import("playwright-core") = requireShared("playwright-core");

const OFFICE_JS = "https://appsforoffice.microsoft.com/lib/1/hosted/office.js";
const PANE = { build: builtSite, page: "taskpane.html" };
const BUILD_MILLISECONDS = 600_000;
const WAIT_MILLISECONDS = 30_000;
/** Each new window would load the browser's own web-based toolbar, which costs more than most tests do. */
const COSTLY_FEATURES =
  "InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess";
/** Playwright turns these off itself, but only the last --disable-features counts. */
const MEDDLING_FEATURES =
  "DestroyProfileOnBrowserClose,PaintHolding,HttpsUpgrades,MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,AvoidUnnecessaryBeforeUnloadCheckSync";
const QUIET = [
  `--disable-features=${COSTLY_FEATURES},${MEDDLING_FEATURES}`,
  "--disable-gpu",
  // Two processes fewer to start and to send messages to.
  "--in-process-gpu",
  "--enable-features=NetworkServiceInProcess2",
  // The pages of a profile share one process, and with it the compiled scripts.
  "--process-per-site",
  // No page lives long enough to repay these: compiling early, optimising, and collecting garbage on other threads.
  "--js-flags=--no-script-streaming --max-lazy --no-maglev --no-turbofan --single-threaded-gc --no-flush-bytecode",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Whatever escapes interception finds no host.
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

export interface OpenOptions extends BrowserContextOptions {
  /** Serves the simulated Word in place of office.js; other keys are its options. Without it office.js is unreachable. */
  word?: { platform: string; docx: Uint8Array; [option: string]: unknown };
  query?: string;
  /** Another page of the site. */
  at?: string;
  /** Opens this file in place of the site, with the network off. */
  file?: string;
  /** Runs before the page loads, to add init scripts or listeners. */
  before?(page: Page): unknown;
}

export interface Suite {
  /** An empty profile each time. In Word the page is 320 px wide. */
  open(options?: OpenOptions): Promise<Page>;
  /** Addresses outside the site that this test's pages asked for, office.js aside. None was fetched. */
  outsideRequests: string[];
}

/** A `describe` with the built site and a browser. A test fails if its page throws or asks for anything outside. */
export function browserSuite(name: string, define: (suite: Suite) => void, target = PANE): void {
  const executablePath = findBrowser();
  if (!executablePath) return withoutBrowser(name, define);

  describe(name, () => {
    let browser: Browser, profiles: Profiles, site, origin: string;
    const outsideRequests: string[] = [];
    const pageErrors: string[] = [];

    beforeAll(async () => {
      // The simulated Word is bundled here too, so that no test's time limit has to cover it.
      const [folder] = await Promise.all([target.build(), browserScript()]);
      site = await serveSite(folder);
      origin = `http://127.0.0.1:${new URL(site.url).port}`;
      browser = await chromium.launch({ executablePath, args: QUIET });
      profiles = new Profiles(browser, origin, prepare);
    }, BUILD_MILLISECONDS);

    afterEach(async () => {
      await profiles?.takeBack();
      expect({ outsideRequests: outsideRequests.splice(0), pageErrors: pageErrors.splice(0) }).toEqual({
        outsideRequests: [],
        pageErrors: [],
      });
    });

    afterAll(async () => {
      await browser?.close();
      await site?.close();
    });

    function prepare(context: BrowserContext) {
      context.setDefaultTimeout(WAIT_MILLISECONDS);
      return context.route(
        (url) => url.origin !== origin && url.protocol !== "file:",
        (route) => {
          if (route.request().url() !== OFFICE_JS) outsideRequests.push(route.request().url());
          return route.abort();
        },
      );
    }

    async function open({ word, query = "", at = target.page, file, before, viewport, ...options }: OpenOptions = {}) {
      const context = await profiles.lend({ serviceWorkers: "block", reducedMotion: "reduce", ...options });
      const page = await context.newPage();
      await page.setViewportSize(viewport ?? (word ? { width: 320, height: 720 } : { width: 1280, height: 800 }));
      if (word) await serveSimulatedWord(page, { ...word, document: word.docx, docx: undefined });
      page.on("pageerror", (error) => pageErrors.push(error.stack ?? error.message));
      await before?.(page);
      if (file) await context.setOffline(true);
      await page.goto(file ? pathToFileURL(file).href : `${origin}/${at}${query || (word ? "?_host_Info=Word" : "")}`);
      if (target === PANE) await page.getByRole("main").waitFor();
      return page;
    }

    define({ open, outsideRequests });
  });
}

function withoutBrowser(name: string, define: (suite: Suite) => void) {
  const problem = "No Chrome, Edge or Chromium was found. Install one, or set CHROME_PATH.";
  if (process.env.CI) {
    return test(name, () => {
      throw new Error(problem);
    });
  }
  process.stderr.write(`\nSKIPPED: the browser tests "${name}". ${problem}\n\n`);
  describe.skip(name, () => define({ open: () => Promise.reject(new Error(problem)), outsideRequests: [] }));
}

export function button(within: Page | Locator, name: string | RegExp): Locator {
  return within.getByRole("button", { name, exact: true });
}

/** The document as the simulated Word has it now. */
export async function wordBytes(page: Page): Promise<Uint8Array> {
  return new Uint8Array(Buffer.from(await page.evaluate<string>("simulatedWord.base64()"), "base64"));
}

/** The documents that the pane has opened in the simulated Word, once there is one. */
export async function openedInWord(page: Page): Promise<Uint8Array[]> {
  await until(page, "simulatedWord.opened.length > 0");
  const opened = await page.evaluate<string[]>("simulatedWord.openedBase64()");
  return opened.map((text) => new Uint8Array(Buffer.from(text, "base64")));
}

/** Playwright's own `waitForFunction` needs eval, which the page's policy forbids. */
export async function until(page: Page, expression: string): Promise<void> {
  const deadline = Date.now() + WAIT_MILLISECONDS;
  while (!(await page.evaluate(expression))) {
    if (Date.now() > deadline) throw new Error(`Never came true: ${expression}`);
    await page.waitForTimeout(25);
  }
}

/** Clicks, and gives the file that is then downloaded. */
export async function downloadFrom(control: Locator): Promise<{ name: string; bytes: Uint8Array }> {
  const [download] = await Promise.all([control.page().waitForEvent("download"), control.click()]);
  return { name: download.suggestedFilename(), bytes: new Uint8Array(fs.readFileSync(await download.path())) };
}

type Files = Record<string, Uint8Array | string>;

/** Clicks, and answers the file dialog that opens. */
export async function pickWith(control: Locator, files: Files): Promise<void> {
  const [chooser] = await Promise.all([control.page().waitForEvent("filechooser"), control.click()]);
  await chooser.setFiles(
    Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "application/octet-stream",
      buffer: Buffer.from(content),
    })),
  );
}

export async function dropFiles(page: Page, files: Files): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    (encoded) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of encoded) {
        transfer.items.add(new File([Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))], name));
      }
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]),
  );
  await page.getByRole("heading", { level: 1 }).dispatchEvent("drop", { dataTransfer });
}
