// The page's inline script, which runs before office.js and the app. The build compiles it to ES5, so that a web view
// too old for the app can still say so. It imports nothing and uses no library function newer than ES5.

/** How the app takes over from this script. */
interface Boot {
  /** Hands the app every ribbon click and shortcut, beginning with those that came while it was loading. */
  takeActions(perform: (actionId: string) => Promise<void>): void;
  /** Shows the message in place of the app, and lets Word's waiting commands end. */
  fail(message: string): void;
  /** Set by the app. A script that cannot be parsed still fires `load`, so this is the only sign that it ran. */
  hasStarted?: boolean;
}

// eslint-disable-next-line no-var -- Only `var` declares a property of the window.
declare var documentFixerBoot: Boot;

(function () {
  const TOO_OLD =
    "DocumentFixer needs a newer web view. On a Mac, update Safari to 16.4 or later. On Windows it needs Word 2021 " +
    "or later, or Microsoft 365, with Edge WebView2. You can also open this page in an up-to-date browser.";
  const NOT_LOADED = "DocumentFixer could not be loaded. Check your connection, then open it again.";
  const WAIT_FOR_OFFICE_MILLISECONDS = 4000;

  const { pushState, replaceState } = history;
  /** A link to the app's script or, in the one file, the script itself as a JSON string. */
  const app = document.getElementById("app-script") as HTMLLinkElement | HTMLScriptElement;
  const waitingClicks: (() => void)[] = [];
  let perform: ((actionId: string) => PromiseLike<void> | void) | undefined;
  let isAppRequested = false;

  function takeActions(taker: NonNullable<typeof perform>): void {
    perform = taker;
    waitingClicks.splice(0).forEach((click) => click());
  }

  function fail(message: string): void {
    (document.getElementById("starting") ?? document.getElementById("root")!).textContent = message;
    // Whoever clicks a button should get to see the message. Word may never answer, so the click does not wait.
    takeActions(() => void Office.addin?.showAsTaskpane().catch(() => undefined));
  }

  /** Lookbehind is the newest syntax in the app (Safari 16.4), and `toSorted` the newest function (Edge 110). */
  function canRunApp(): boolean {
    try {
      return new RegExp("(?<=a)\\p{L}", "u").test("ab") && "toSorted" in Array.prototype;
    } catch {
      return false;
    }
  }

  function loadApp(): void {
    if (isAppRequested) return;
    if (!document.getElementById("starting")) return void setTimeout(loadApp, 10);
    isAppRequested = true;
    if (!canRunApp()) return fail(TOO_OLD);
    const script = document.createElement("script");
    const checkStarted = (): unknown => documentFixerBoot.hasStarted || fail(TOO_OLD);
    if ("text" in app) {
      script.text = JSON.parse(app.text);
      setTimeout(checkStarted);
    } else {
      script.src = app.href;
      script.onerror = () => fail(NOT_LOADED);
      script.onload = checkStarted;
    }
    document.head.appendChild(script);
  }

  /** The one file has no office.js to wait for. With `?page=NAME`, it shows that page of the manual and not the app. */
  function startOneFile(): void {
    const page = document.getElementById(location.search.replace("?page=", "")) as HTMLTemplateElement | null;
    if (!page?.content) return loadApp();
    document.title = page.title;
    document.head.appendChild((document.getElementById("page-style") as HTMLTemplateElement).content);
    document.body.className = "manual";
    document.body.replaceChild(page.content, document.getElementById("root")!);
  }

  /** A shortcut passes no event. */
  function onAction(actionId: string, event?: Partial<Office.AddinCommands.Event>): PromiseLike<void> | void {
    if (!perform) return void waitingClicks.push(() => onAction(actionId, event));
    const complete = (): void => event?.completed?.();
    const result = perform(actionId);
    return result ? result.then(complete, complete) : complete();
  }

  /**
   * office.js rejects a click on an action that is not associated by the time it is ready, and gives up for good if
   * `onReady` is not called within 20 seconds. So neither can wait for the app.
   */
  function greetOffice(): void {
    const actionIds = app.getAttribute("data-actions")!.split(" ");
    // A Word without the shared runtime shows no buttons, and may lack `actions` too.
    actionIds.forEach((id) => Office.actions?.associate(id, (event?: object) => onAction(id, event)));
    void Office.onReady();
  }

  function onScriptSettled(event: Event): void {
    if ((event.target as Element).id !== "office-js") return;
    // office.js sets both to null.
    history.pushState = pushState;
    history.replaceState = replaceState;
    if (typeof Office !== "undefined") greetOffice();
    loadApp();
  }

  // Some builds of office.js load MicrosoftAjax.js, whose own startsWith and endsWith ignore the position.
  ["startsWith", "endsWith", "trim", "trimStart", "trimEnd"].forEach((name) => {
    if (name in String.prototype) Object.defineProperty(String.prototype, name, { writable: false });
  });

  window.documentFixerBoot = { takeActions, fail };
  if ("text" in app) return startOneFile();
  document.addEventListener("load", onScriptSettled, true);
  document.addEventListener("error", onScriptSettled, true);
  // A firewall may leave the request hanging. Only inside Word, which adds _host_Info, is it worth the wait.
  if (!/_host_Info=/i.test(location.href)) setTimeout(loadApp, WAIT_FOR_OFFICE_MILLISECONDS);
})();
