import { createHash } from "node:crypto";
import { until } from "./harness";
import { CLIENT_ID, type Microsoft, ME, publish, TENANT } from "./mail-microsoft";

const LOGIN = `https://login.microsoftonline.com/${TENANT}/oauth2/v2.0`;
/** All that office.js offers in a dialog. Like the real one, it takes `replaceState` away. */
const OFFICE_JS = `history.replaceState = null;
  window.Office = { onReady: async () => ({}), context: { ui: { messageParent: (text) => toPane(text, location.origin) } } };`;

const encoded = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

/**
 * Stands in for Office's dialog and, under the real MSAL, for Microsoft's sign-in with an authorization code.
 * Every request is answered inside the test.
 */
export class SignInDialog {
  /** The parameters that each visit to the sign-in came with. */
  readonly visits: Record<string, string>[] = [];
  /** What the dialog's page had in its storage when it answered. */
  stored = "";

  constructor(
    private readonly pane,
    private readonly microsoft: Microsoft,
  ) {}

  /** Passes an event on to the pane, once that has a dialog open. */
  async raise(type: "dialogMessageReceived" | "dialogEventReceived", event: object) {
    await this.opened();
    await this.pane.evaluate(`simulatedWord.office.dialogHandlers.get("${type}")(${JSON.stringify(event)})`);
  }

  /** Shows the page that the pane has asked for, until it answers. */
  async show() {
    await this.opened();
    const dialog = await this.pane.context().newPage();
    await publish(dialog, "sign-in.html");
    await dialog.route("**/hosted/office.js", (route) =>
      route.fulfill({ contentType: "text/javascript", body: OFFICE_JS }),
    );
    await dialog.route(`${LOGIN}/authorize?*`, (route) => this.authorize(route));
    await dialog.route(`${LOGIN}/token*`, (route) => this.token(route));
    let answer;
    const answered = new Promise<object>((resolve) => (answer = resolve));
    await dialog.exposeFunction("toPane", (message, origin) => answer({ message, origin }));
    await dialog.goto(await this.pane.evaluate("simulatedWord.office.dialogs.at(-1)"), { waitUntil: "commit" });
    const event = await answered;
    this.stored = await dialog.evaluate("JSON.stringify([localStorage, sessionStorage])");
    await dialog.close();
    await this.raise("dialogMessageReceived", event);
  }

  private opened() {
    return until(this.pane, "simulatedWord.office.dialogHandlers.size > 0");
  }

  private authorize(route) {
    const visit = Object.fromEntries(new URL(route.request().url()).searchParams);
    this.visits.push(visit);
    const result = this.microsoft.consents ? "code=granted" : "error=access_denied&error_description=AADSTS65004";
    const back = `${visit.redirect_uri}#${result}&state=${encodeURIComponent(visit.state)}`;
    return route.fulfill({ contentType: "text/html", body: `<script>location.replace("${back}")</script>` });
  }

  private token(route) {
    const form = new URLSearchParams(route.request().postData());
    const { code_challenge, nonce } = this.visits.at(-1)!;
    const proof = createHash("sha256").update(form.get("code_verifier")!).digest("base64url");
    const headers = { "Access-Control-Allow-Origin": "*" };
    if (form.get("client_id") !== CLIENT_ID || form.get("code") !== "granted" || proof !== code_challenge) {
      return route.fulfill({ status: 400, headers, json: { error: "invalid_grant" } });
    }
    const json = {
      token_type: "Bearer",
      scope: "Mail.Send",
      expires_in: 3600,
      access_token: this.microsoft.token,
      refresh_token: "token-for-refreshing",
      id_token: `e30.${encoded({ oid: "user", tid: TENANT, preferred_username: ME, nonce })}.x`,
      client_info: encoded({ uid: "user", utid: TENANT }),
    };
    return route.fulfill({ headers, json });
  }
}
