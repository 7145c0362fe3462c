import type { Browser, BrowserContext, BrowserContextOptions } from "playwright-core";

/** What a test can do to a profile that closing its pages would not undo. */
const LASTING_CHANGES = /^(add|expose|grant|route|set(Offline|Geolocation|Extra|Default))/;
const CLOCK_CHANGES = /^(install|fastForward|pauseAt|runFor|set)/;

interface Profile {
  context: BrowserContext;
  /** Its options, as JSON. */
  kind: string;
  isChanged: boolean;
}

/**
 * Lends out empty browser profiles. A new one starts a process and compiles the pane, which costs about as much as a
 * test. So each keeps an idle page open, which holds on to the process, and is emptied and lent again.
 */
export class Profiles {
  private readonly lent: Profile[] = [];
  private readonly free: Profile[] = [];

  constructor(
    private readonly browser: Browser,
    private readonly origin: string,
    private readonly prepare: (context: BrowserContext) => Promise<unknown>,
  ) {}

  async lend(options: BrowserContextOptions): Promise<BrowserContext> {
    const index = this.free.findIndex(({ kind }) => kind === JSON.stringify(options));
    const profile = index < 0 ? await this.create(options) : this.free.splice(index, 1)[0];
    this.lent.push(profile);
    return profile.context;
  }

  async takeBack(): Promise<void> {
    for (const profile of this.lent.splice(0)) {
      const [idle, ...pages] = profile.context.pages();
      if (!idle || profile.isChanged || pages.some((page) => !page.url().startsWith(this.origin))) {
        await profile.context.close();
        continue;
      }
      await Promise.all(pages.map((page) => page.close()));
      // The pane stores nothing anywhere else.
      await idle.evaluate("localStorage.clear()");
      this.free.push(profile);
    }
  }

  private async create(options: BrowserContextOptions): Promise<Profile> {
    const context = await this.browser.newContext(options);
    await (await context.newPage()).goto(`${this.origin}/idle`);
    await this.prepare(context);
    const profile = { context, kind: JSON.stringify(options), isChanged: false };
    const markChanged = () => (profile.isChanged = true);
    onCall(context, LASTING_CHANGES, markChanged);
    onCall(context.clock, CLOCK_CHANGES, markChanged);
    return profile;
  }
}

function onCall(object: object, names: RegExp, listener: () => void) {
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(object)).filter((each) => names.test(each))) {
    const method = object[name].bind(object);
    object[name] = (...args) => (listener(), method(...args));
  }
}
