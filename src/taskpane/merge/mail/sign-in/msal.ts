import {
  type AuthenticationResult,
  createNestablePublicClientApplication,
  createStandardPublicClientApplication,
} from "@azure/msal-browser";
import type { Grant, Session } from "./answer";
import { LOGIN_ORIGIN } from "./addresses";
import type { Registration } from "./registration";

// The pane and the dialog's page both load this on demand, so the site has one copy of MSAL.

/** All that is asked for: it cannot read the mailbox. */
const SCOPES = ["Mail.Send"];

/** Word signs the user in, and asks for their consent the first time. Undefined if it offers no bridge for that. */
export async function sessionInWord({ clientId, tenant }: Registration): Promise<Session | undefined> {
  const authority = `${LOGIN_ORIGIN}/${tenant}`;
  const client = await createNestablePublicClientApplication({
    auth: { clientId, authority },
    cache: { cacheLocation: "memoryStorage" },
  });
  // Without Word's bridge, MSAL would sign in by itself, which the pane's policy does not allow.
  if (!("nestedAppAuthBridge" in window)) return undefined;

  // MSAL passes on to the bridge only the authority in a request, not the configured one.
  const request = { scopes: SCOPES, authority };
  const acquire = (account?: AuthenticationResult["account"], forceRefresh = false): Promise<AuthenticationResult> =>
    client
      .acquireTokenSilent({ ...request, account, forceRefresh })
      .catch(() => client.acquireTokenPopup({ ...request, account }));
  const first = await acquire();
  return { first: grantOf(first), current: async (isStale) => grantOf(await acquire(first.account, isStale)) };
}

/** For the dialog's page. It leaves for Microsoft's sign-in, which loads it again; only then is there a grant. */
export async function signInByRedirect(
  { clientId, tenant }: Registration,
  loginHint?: string,
): Promise<Grant | undefined> {
  const client = await createStandardPublicClientApplication({
    auth: { clientId, authority: `${LOGIN_ORIGIN}/${tenant}`, redirectUri: location.origin + location.pathname },
    cache: { cacheLocation: "sessionStorage" },
  });
  const result = await client.handleRedirectPromise({ navigateToLoginRequestUrl: false });
  if (result) {
    // The refresh token goes too, so nothing outlasts the dialog.
    await client.clearCache();
    return grantOf(result);
  }
  // The browser may be signed in to an account that the user would not send from.
  await client.acquireTokenRedirect({ scopes: SCOPES, ...(loginHint ? { loginHint } : { prompt: "select_account" }) });
  return undefined;
}

function grantOf({ account, accessToken }: AuthenticationResult): Grant {
  return { address: account.username, accountId: account.homeAccountId, token: accessToken };
}
