import { type Failure, failureOf, type Grant } from "./answer";
import { registration } from "./registration";

// The script of sign-in.html, which runs in Office's dialog: once on the way to Microsoft, and once on the way back.

const show = (text: string): void => void (document.getElementById("status")!.textContent = text);

async function answer(): Promise<Grant | Failure | undefined> {
  // Office may put a query of its own behind the fragment.
  const loginHint = new URLSearchParams(location.hash.slice(1).split("?")[0]).get("account") ?? undefined;
  try {
    const { signInByRedirect } = await import(/* webpackChunkName: "msal" */ "./msal");
    return await signInByRedirect(registration()!, loginHint);
  } catch (error) {
    return failureOf(error);
  }
}

async function main(): Promise<void> {
  if (!registration()) return show("This site was not built for sending e-mail.");
  // An administrator's consent link comes back here, outside Word.
  const query = new URLSearchParams(location.search);
  if (query.has("error")) return show("Consent was not given.");
  if (query.has("admin_consent")) return show("Consent was given. You can close this window.");

  if (typeof Office !== "undefined") await Office.onReady();
  if (typeof Office === "undefined" || !Office.context?.ui?.messageParent) {
    return show("This page cannot reach Word. Close it, and choose Send in the pane.");
  }
  const result = await answer();
  if (result) Office.context.ui.messageParent(JSON.stringify(result));
}

void main();
