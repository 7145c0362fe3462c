type Code =
  | "AccessDenied"
  | "ApiNotFound"
  | "GeneralException"
  | "InvalidArgument"
  | "InvalidObjectPath"
  | "ItemNotFound"
  | "NotImplemented"
  | "SearchStringInvalidOrTooLong";

/** An error that Word sends back for a batch. Any other error is a fault of the simulation. */
export class WordError extends Error {
  constructor(
    readonly code: Code,
    message: string,
  ) {
    super(message);
  }
}

export function fail(code: Code, message: string): never {
  throw new WordError(code, message);
}

export function notSimulated(what: string): never {
  fail("NotImplemented", `The simulated Word does not have ${what}.`);
}
