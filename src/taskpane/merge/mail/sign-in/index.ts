import { InputError } from "../../../../core/errors";
import { oneLine } from "../../../../features/mail";
import type { TokenSource } from "../../../../features/mail/sending/graph";
import { type Failure, failureOf, type Grant, type Session } from "./answer";
import { askInDialog, type DialogRequest } from "./dialog";
import type { Registration } from "./registration";

export interface Mailbox {
  /** The name that the user signs in with, which is an address of theirs in nearly all organizations. */
  address: string;
  tokenOf: TokenSource;
}

/** The user said no, or may not say yes. Asking in another way would not help. */
const REFUSED = /cancel|consent|access_denied|AADSTS(6500[14]|9009[45])/i;

/** Word signs the user in where it can (nested app authentication). Elsewhere, as on the web, a dialog does. */
export async function signIn(registration: Registration, signal?: AbortSignal): Promise<Mailbox> {
  const session = (await signInThroughWord(registration)) ?? (await signInThroughDialog(signal));
  const { address, accountId } = session.first;
  return {
    address,
    async tokenOf(isStale) {
      const grant = await session.current(isStale).catch((error: unknown) => Promise.reject(explained(error)));
      if (grant.accountId === accountId) return grant.token;
      throw new InputError(`You are no longer signed in as ${address}.`);
    },
  };
}

/** Undefined if this Word cannot. */
async function signInThroughWord(registration: Registration): Promise<Session | undefined> {
  if (!Office.context.requirements.isSetSupported("NestedAppAuth", "1.1")) return undefined;
  const { sessionInWord } = await import(/* webpackChunkName: "msal" */ "./msal");
  try {
    return await sessionInWord(registration);
  } catch (error) {
    if (isRefusal(failureOf(error))) throw explained(error);
    return undefined;
  }
}

/** The pane gets only an access token. When that runs out, the dialog opens again, and usually closes by itself. */
async function signInThroughDialog(signal?: AbortSignal): Promise<Session> {
  const ask = async (options: DialogRequest): Promise<Grant> => {
    const answer = await askInDialog(options);
    if ("errorCode" in answer) throw explained(answer);
    return answer;
  };
  let latest = await ask({ signal });
  return {
    first: latest,
    current: async (isStale) => (isStale ? (latest = await ask({ loginHint: latest.address })) : latest),
  };
}

function isRefusal({ errorCode, errorMessage }: Failure): boolean {
  return REFUSED.test(`${errorCode} ${errorMessage}`);
}

function explained(error: unknown): InputError {
  if (error instanceof InputError) return error;
  const failure = failureOf(error);
  return new InputError(
    isRefusal(failure)
      ? "DocumentFixer was not given permission to send your mail. Your administrator may have to give it."
      : oneLine(`Signing in failed (${failure.errorCode || "no reason given"}). ${failure.errorMessage}`),
  );
}
