import { simpleParser } from "mailparser";
import { withSending } from "../../scripts/build/page";
import { readPublication } from "../../scripts/build/publication";

export const CLIENT_ID = "11111111-2222-3333-4444-555555555555";
export const TENANT = "66666666-7777-8888-9999-000000000000";
export const ME = "me@example.com";
const SEND_MAIL = "https://graph.microsoft.com/v1.0/me/sendMail";
const CORS = { "Access-Control-Allow-Origin": "*", "Access-Control-Expose-Headers": "Retry-After" };
const ERRORS = {
  400: "ErrorMimeContentInvalidBase64String",
  401: "InvalidAuthenticationToken",
  429: "TooManyRequests",
};

/** The page becomes the one that a build with a client id gives. */
export function publish(page, file: string) {
  const publication = readPublication({ "entra-client-id": CLIENT_ID, "entra-tenant": TENANT });
  return page.route(`**/${file}*`, async (route) => {
    const files = new Map([[file, await (await route.fetch()).text()]]);
    await route.fulfill({ contentType: "text/html", body: withSending(files, publication).get(file) });
  });
}

/**
 * Stands in for Word's sign-in bridge, under the real MSAL, and for Graph's sendMail as its reference describes it.
 * Every request is answered inside the test.
 */
export class Microsoft {
  consents = true;
  hasBridge = true;
  /** The status that the bridge answers every request for a token with. */
  bridgeFault?: string;
  /** What happens to the next requests: "throttle", "expire" (the token), "hang" (once delivered), or nothing. */
  script: (string | undefined)[] = [];
  readonly mail: any[] = [];
  readonly requests: { status: number; time: number }[] = [];
  readonly scopes = new Set<string>();
  readonly authorities = new Set<string>();
  private hasConsent = false;
  private tokenNumber = 1;

  get token() {
    return `token-${this.tokenNumber}`;
  }

  /** Call it before the page loads. */
  async serve(page) {
    await publish(page, "taskpane.html");
    await page.route(SEND_MAIL, (route) => this.sendMail(route));
    if (!this.hasBridge) return;
    await page.exposeFunction("answerBridge", (text) => JSON.stringify(this.bridge(JSON.parse(text))));
    await page.addInitScript(`{
      const listeners = [];
      window.nestedAppAuthBridge = {
        addEventListener: (_, listener) => listeners.push(listener),
        postMessage: (text) => answerBridge(text).then((answer) => listeners.forEach((listener) => listener(answer))),
      };
    }`);
  }

  private bridge({ method, requestId, tokenParams }) {
    const answer = { messageType: "NestedAppAuthResponse", requestId, success: true };
    const failure = (status) => ({ ...answer, success: false, error: { status } });
    if (method === "GetInitContext") return { ...answer, initContext: { sdkName: "Word", sdkVersion: "1" } };
    if (tokenParams.clientId !== CLIENT_ID) return failure("PERSISTENT_ERROR");
    if (this.bridgeFault) return failure(this.bridgeFault);
    this.authorities.add(tokenParams.authority);
    this.scopes.add(tokenParams.scope);
    if (method === "GetTokenPopup") this.hasConsent = this.consents;
    if (!this.hasConsent) return failure(method === "GetTokenPopup" ? "USER_CANCEL" : "USER_INTERACTION_REQUIRED");
    const claims = Buffer.from(JSON.stringify({ oid: "user", tid: "tenant", preferred_username: ME }));
    const [access_token, id_token] = [this.token, `e30.${claims.toString("base64url")}.x`];
    return {
      ...answer,
      token: { access_token, id_token, expires_in: 3600, scope: tokenParams.scope },
      account: { environment: "login.microsoftonline.com", homeAccountId: "user.tenant", username: ME },
    };
  }

  private async sendMail(route) {
    const request = route.request();
    const { authorization, "content-type": type } = request.headers();
    const event = this.script.shift();
    if (event === "expire") this.tokenNumber++;
    const isMime = request.method() === "POST" && type === "text/plain" && /^[\w+/]+=*$/.test(request.postData());
    const isSignedIn = authorization === `Bearer ${this.token}`;
    const status = !isSignedIn ? 401 : event === "throttle" ? 429 : isMime ? 202 : 400;
    this.requests.push({ status, time: Date.now() });
    if (status === 202) this.mail.push(await simpleParser(Buffer.from(request.postData(), "base64")));
    if (event === "hang") return;
    const headers = status === 429 ? { ...CORS, "Retry-After": "3" } : CORS;
    await route.fulfill({ status, headers, ...(status !== 202 && { json: { error: { code: ERRORS[status] } } }) });
  }
}
