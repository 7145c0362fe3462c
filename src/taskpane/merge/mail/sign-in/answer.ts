// What comes of signing in. It is plain data, since the dialog hands it to the pane as JSON.

/** Leave to send one account's mail, for about an hour. */
export interface Grant {
  address: string;
  accountId: string;
  token: string;
}

/** In MSAL's words. */
export interface Failure {
  errorCode: string;
  errorMessage: string;
}

export interface Session {
  first: Grant;
  /** With `isStale`, not the one that it gave last. The user may have changed to another account. */
  current(isStale: boolean): Promise<Grant>;
}

export function failureOf(error: unknown): Failure {
  const { errorCode = "", errorMessage, message = "" } = error as Partial<Failure & Error>;
  return { errorCode, errorMessage: errorMessage ?? message };
}
