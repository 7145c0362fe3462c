/** A fault of the whole account, such as a daily limit, is given as the answer to each message in turn. */
const MOST_EQUAL_REFUSALS = 3;

export const ACCOUNT_AT_FAULT =
  `${MOST_EQUAL_REFUSALS} messages in a row were refused for the same reason, ` +
  "which may be a limit or a fault of your account.";

/** Counts the refusals since the last message went. */
export class Refusals {
  private latest = "";
  private count = 0;

  /** Whether this one makes it likely that the next message would be refused too. */
  add(reason: string): boolean {
    const wording = wordingOf(reason);
    this.count = wording === this.latest ? this.count + 1 : 1;
    this.latest = wording;
    return this.count >= MOST_EQUAL_REFUSALS;
  }

  clear(): void {
    this.count = 0;
  }
}

/** Without addresses and the ids and times that servers put in each answer, but with its status codes. */
function wordingOf(reason: string): string {
  const isStatus = (word: string): boolean => /^([45]\d\d|[45]\.\d+\.\d+)\.?$/.test(word);
  return String(reason.split(" ").filter((word) => isStatus(word) || !/[\d@]/.test(word)));
}
