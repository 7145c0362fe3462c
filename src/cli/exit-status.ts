/** Ends a command that has already said what there is to say. */
export class ExitStatus extends Error {
  constructor(readonly code: 1 | 2) {
    super(`Exit status ${code}`);
  }
}
