import type { Command } from "../../writing/commands";
import type { Preferences } from "../../writing/preferences";

export interface SectionProps {
  preferences: Preferences;
  change(change: Partial<Preferences>): void;
  /** Never rejects: the tab shows the result. */
  run(command: Command): Promise<void>;
}
