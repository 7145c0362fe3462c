import { Cancelled, InputError } from "../../../../core/errors";
import { SIGN_IN_PAGE } from "./addresses";
import type { Failure, Grant } from "./answer";

const BLOCKED = "The sign-in window was not allowed to open. Allow it, and pop-ups from Word, then try again.";
/** By Office's error codes. */
const PROBLEMS: Record<number, string> = {
  12006: "The sign-in window was closed before you were signed in.",
  12007: "Another window of DocumentFixer is open. Close it, then try again.",
  12009: BLOCKED,
  12011: BLOCKED,
};

export interface DialogRequest {
  /** The address of the account that is to be signed in again. */
  loginHint?: string;
  signal?: AbortSignal;
}

/** Opens the sign-in page in a window of its own, since Microsoft's refuses to be framed, and waits for its answer. */
export async function askInDialog({ loginHint, signal }: DialogRequest): Promise<Grant | Failure> {
  const address = new URL(SIGN_IN_PAGE, location.href);
  // In the fragment, which is not sent to the server.
  if (loginHint) address.hash = new URLSearchParams({ account: loginHint }).toString();
  const dialog = await new Promise<Office.Dialog>((resolve, reject) => {
    Office.context.ui.displayDialogAsync(address.href, { width: 35, height: 65 }, ({ value, error }) =>
      error ? reject(problemOf(error.code)) : resolve(value),
    );
  });
  try {
    return JSON.parse(await messageFrom(dialog, signal)) as Grant | Failure;
  } finally {
    try {
      dialog.close();
    } catch {
      // The user has closed it already.
    }
  }
}

function messageFrom(dialog: Office.Dialog, signal?: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    const onEvent = (event: { message: string; origin: string | undefined } | { error: number }): void => {
      if ("error" in event && event.error) reject(problemOf(event.error));
      // On its way, the dialog shows other sites' pages. A Word that names no origin passes on only our own messages.
      else if ("message" in event && (!event.origin || event.origin === location.origin)) resolve(event.message);
    };
    dialog.addEventHandler(Office.EventType.DialogMessageReceived, onEvent);
    dialog.addEventHandler(Office.EventType.DialogEventReceived, onEvent);
    if (signal?.aborted) reject(new Cancelled());
    signal?.addEventListener("abort", () => reject(new Cancelled()));
  });
}

function problemOf(code: number): InputError {
  return new InputError(PROBLEMS[code] ?? `Word could not show the sign-in window (error ${code}).`);
}
