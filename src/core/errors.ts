/** Something the user can put right. The message names the cause and is shown without a stack trace. */
export class InputError extends Error {
  override readonly name = "InputError";

  /** `field` lets the pane show the message beside the option that caused it. */
  constructor(
    message: string,
    readonly field?: { operation?: string; option: string },
  ) {
    super(message);
  }
}

export class Cancelled extends Error {
  override readonly name = "Cancelled";

  constructor() {
    super("Cancelled. The document was not changed.");
  }
}

export function messageOf(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  return typeof message === "string" ? message : String(error);
}
