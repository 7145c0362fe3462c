import { unzipSync } from "fflate";
import { simpleParser } from "mailparser";
import { withSending } from "../../scripts/build/page";
import { readPublication } from "../../scripts/build/publication";
import { buildTemplate } from "../features/merge/support";
import { accessibilityProblems } from "./accessibility";
import { browserSuite, button, downloadFrom, pickWith, until } from "./harness";
import { SignInDialog } from "./mail-dialog";
import { ME, Microsoft, TENANT } from "./mail-microsoft";

const LETTER = buildTemplate(["Hello <b>«Name»</b>,", '<p list="">Come early</p>', "<img/>"]);
const PEOPLE = "Name,E-mail\nIda,ida@example.org\nAl,al at example\nEve,eve@example.org\nJo,jo@example.org";
const STRICT = "connect-src 'self' data: blob:";

const says = (within, text) => within.getByText(text).first().waitFor();
const heading = (page, name) => page.getByRole("heading", { name, exact: true }).waitFor();
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const connections = (page) =>
  page
    .locator("meta[http-equiv=Content-Security-Policy]")
    .evaluate((meta) => /connect-src[^;]*/.exec(meta.content)![0]);
const recipients = ({ mail }: Microsoft) => mail.map(({ to }) => to.text);

async function compose(page) {
  // The simulated Word does not list this requirement set.
  await page.evaluate(`{
    const { requirements } = Office.context;
    const has = requirements.isSetSupported;
    requirements.isSetSupported = (name, version) => name === "NestedAppAuth" || has(name, version);
  }`);
  await page.getByRole("tab", { name: "Merge" }).click();
  await pickWith(button(page, /^Choose a file/), { "people.csv": PEOPLE });
  await page.getByRole("radio", { name: "One e-mail a record" }).click();
  await button(page, "Write the e-mail…").click();
  await field(page, "Subject").fill("For {Name}");
}

async function preview(page) {
  await compose(page);
  await button(page, "Preview messages").click();
  await heading(page, "3 messages, 1 held back");
}

browserSuite("a merge to e-mail", ({ open }) => {
  const inWord = (microsoft?: Microsoft, platform = "windows") =>
    open({ word: { platform, docx: LETTER }, before: (page) => microsoft?.serve(page) });

  test("without a client id: previews and drafts, under the strict policy", async () => {
    const page = await inWord();
    await compose(page);
    expect(await field(page, "To").inputValue()).toBe("{E-mail}");
    await button(page, "Copies and attachments").click();
    await field(page, "Cc").fill("boss@example");
    await pickWith(button(page, "Supply files…"), { "Map.pdf": "a map" });
    await button(page, "Preview messages").click();
    await says(page, '"boss@example" is not an e-mail address.');
    expect(await accessibilityProblems(page)).toEqual([]);
    await field(page, "Cc").fill("");
    await button(page, "Preview messages").click();

    await says(page, 'Record 2: "al at example" is not an e-mail address.');
    await button(page, "Next record").click();
    const message = page.frameLocator("iframe[title=Message]");
    await says(message, "Hello Eve,");
    expect(await message.getByRole("listitem").textContent()).toBe("Come early");
    expect(await message.locator("img").evaluate((image: any) => image.decode().then(() => image.naturalWidth))).toBe(
      1,
    );
    await says(page, "has not been set up");
    expect([await button(page, "Send…").count(), await connections(page)]).toEqual([0, STRICT]);
    expect(await accessibilityProblems(page)).toEqual([]);

    const drafts = Object.values(unzipSync((await downloadFrom(button(page, "Save drafts"))).bytes));
    await says(page, /download as .* other mail programs may show them read-only/);
    const { subject, attachments } = await simpleParser(Buffer.from(drafts[1]));
    expect([drafts.length, subject, attachments.at(-1)!.filename]).toEqual([3, "For Eve", "Map.pdf"]);
  });

  test("refused consent sends nothing; then a test, and the rest through throttling and an expired token", async () => {
    const microsoft = new Microsoft();
    const page = await inWord(microsoft);
    await preview(page);
    expect(await connections(page)).toBe(`${STRICT} https://graph.microsoft.com/v1.0/me/sendMail`);
    microsoft.consents = false;
    await button(page, "Send…").click();
    await says(page, "was not given permission to send your mail");
    expect(microsoft.requests).toEqual([]);

    microsoft.consents = true;
    await button(page, "Send this one to me first").click();
    await says(page, `A test went to ${ME}`);
    await button(page, "Send…").click();
    await heading(page, "Send 3 messages?");
    expect([recipients(microsoft), await accessibilityProblems(page)]).toEqual([[ME], []]);

    microsoft.script = ["throttle", undefined, "expire"];
    await button(page, "Send 3 messages").click();
    await says(page, "Microsoft is busy. Trying again in 3 s");
    await heading(page, "3 messages sent");
    const { requests, mail, scopes } = microsoft;
    expect(requests.map(({ status }) => status)).toEqual([202, 429, 202, 401, 202, 202]);
    expect(requests[2].time - requests[1].time).toBeGreaterThanOrEqual(2900);
    expect(recipients(microsoft)).toEqual([ME, "ida@example.org", "eve@example.org", "jo@example.org"]);
    expect([mail[2].subject, mail[2].headers.has("x-unsent"), [...scopes]]).toEqual(["For Eve", false, ["Mail.Send"]]);
    expect(await page.evaluate("JSON.stringify([localStorage, sessionStorage])")).not.toContain("token-");
    expect([...microsoft.authorities]).toEqual([`https://login.microsoftonline.com/${TENANT}`]);
  });

  test("on the web, without Word's bridge, Office's dialog signs in, and again when the token runs out", async () => {
    const microsoft = Object.assign(new Microsoft(), { hasBridge: false, consents: false });
    const page = await inWord(microsoft, "web");
    const dialog = new SignInDialog(page, microsoft);
    await preview(page);
    expect(await connections(page)).toBe(`${STRICT} https://graph.microsoft.com/v1.0/me/sendMail`);
    await button(page, "Send…").click();
    await dialog.show();
    await says(page, "was not given permission to send your mail");

    microsoft.consents = true;
    await button(page, "Send…").click();
    const stray = JSON.stringify({ address: "other@example.net", accountId: "other", token: "other" });
    await dialog.raise("dialogMessageReceived", { message: stray, origin: "https://example.net" });
    await dialog.show();
    await says(page, `Mail goes from ${ME}`);
    microsoft.script = ["expire"];
    await button(page, "Send 3 messages").click();
    await dialog.show();
    await heading(page, "3 messages sent");
    expect(microsoft.requests.map(({ status }) => status)).toEqual([401, 202, 202, 202]);
    expect(dialog.visits.slice(1)).toMatchObject([{ prompt: "select_account" }, { login_hint: ME }]);
    expect(dialog.stored + (await page.evaluate("JSON.stringify([localStorage, sessionStorage])"))).not.toContain(
      "token-",
    );
  });

  test("on a Mac it says how to get the drafts; a bridge that fails leads to the dialog, which can be left", async () => {
    const microsoft = Object.assign(new Microsoft(), { bridgeFault: "NESTED_APP_AUTH_UNAVAILABLE" });
    const page = await inWord(microsoft, "mac");
    await preview(page);
    await button(page, "DocumentFixer in your browser").click();
    expect(await page.evaluate("simulatedWord.office.dialogs")).toEqual([page.url().split("?")[0]]);
    expect([await button(page, "Save drafts").count(), await accessibilityProblems(page)]).toEqual([0, []]);

    await button(page, "Send…").click();
    await new SignInDialog(page, microsoft).raise("dialogEventReceived", { error: 12006 });
    await says(page, "The sign-in window was closed");
    await button(page, "Send…").click();
    await until(page, "simulatedWord.office.dialogHandlers.size > 0");
    await button(page, "Cancel").click();
    await button(page, "Stop").click();
    await until(page, "simulatedWord.office.dialogHandlers.size === 0");
  });

  test("after a crash, the message in doubt is listed; a cancel stops between messages", async () => {
    const microsoft = new Microsoft();
    const page = await inWord(microsoft);
    await preview(page);
    microsoft.script = ["hang"];
    await button(page, "Send…").click();
    await Promise.all([page.waitForRequest("**/sendMail"), button(page, "Send 3 messages").click()]);
    await page.reload();
    await page.getByRole("main").waitFor();

    await preview(page);
    await button(page, "Send…").click();
    await says(page, /Record 1: A message may have gone to ida@example.org/);
    // The wait before the second message is made to last until the cancel.
    await page.evaluate(
      "{ const usual = setTimeout; setTimeout = (work, wait) => usual(work, wait > 1000 ? 1e6 : wait); }",
    );
    await button(page, "Send 2 messages").click();
    await says(page, "1 of 2");
    await button(page, "Cancel").click();
    await button(page, "Stop").click();
    await says(page, "Stopped with 1 message left.");
    await button(page, "Send the rest…").click();
    // Nothing is forgotten unless the new mailing is sent.
    await button(page, /^This is a new mailing/).click();
    await heading(page, "Send 3 messages?");
    await button(page, "Not now").click();
    const drafts = unzipSync((await downloadFrom(button(page, "Save drafts"))).bytes);
    expect(Object.keys(drafts).map((name) => name.startsWith("Sent before/"))).toEqual([true, true, false]);
    await button(page, "Send…").click();
    await button(page, "Send 1 message").click();
    await heading(page, "1 message sent");
    expect(recipients(microsoft)).toEqual(["ida@example.org", "eve@example.org", "jo@example.org"]);
  });
});

test("without a client id the pages are as they were built, and a bad id is refused", () => {
  const files = new Map([["taskpane.html", STRICT]]);
  expect([...withSending(files, readPublication({}))]).toEqual([["taskpane.html", STRICT]]);
  expect(() => readPublication({ "entra-client-id": '"><script>' })).toThrow("is not a GUID");
});
