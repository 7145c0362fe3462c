import { InputError, messageOf } from "../core/errors";

/** Word failed before anything was written, as it does when a paragraph that we hold has been deleted. */
export class LostTrack extends InputError {
  constructor(cause: unknown) {
    super(`Word stopped answering before anything was changed: ${messageOf(cause)}`);
  }
}

export function beforeWriting<Value>(work: Promise<Value>): Promise<Value> {
  return work.catch((error: unknown) => {
    throw error instanceof OfficeExtension.Error ? new LostTrack(error) : error;
  });
}
