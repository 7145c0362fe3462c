export const PLATFORMS = ["windows", "mac", "web", "2019"] as const;
export type Platform = (typeof PLATFORMS)[number];

/** A bare version is WordApi's. */
export type ApiSet = `1.${number}` | `${"Desktop" | "HiddenDocument"} 1.${number}`;

const COMMON = { CompressedFile: "1.1", File: "1.1", Settings: "1.1", DocumentEvents: "1.1" };
const SUBSCRIPTION = { ...COMMON, WordApi: "1.9", DialogApi: "1.2", SharedRuntime: "1.1", KeyboardShortcuts: "1.1" };
const DESKTOP = { ...SUBSCRIPTION, WordApiDesktop: "1.4", WordApiHiddenDocument: "1.5", OpenBrowserWindowApi: "1.1" };

/** The highest version of each requirement set, and the value of `Office.context.platform`. */
export const PROFILES: Record<Platform, { platformType: string; sets: Record<string, string> }> = {
  windows: { platformType: "PC", sets: DESKTOP },
  mac: { platformType: "Mac", sets: DESKTOP },
  web: { platformType: "OfficeOnline", sets: SUBSCRIPTION },
  2019: { platformType: "PC", sets: { ...COMMON, WordApi: "1.3", WordApiHiddenDocument: "1.3", DialogApi: "1.1" } },
};

export function isSetSupported(platform: Platform, name: string, version: string | number = "1.1"): boolean {
  const highest = Object.entries(PROFILES[platform].sets).find(([set]) => set.toLowerCase() === name.toLowerCase());
  return highest !== undefined && rank(String(version)) <= rank(highest[1]);
}

function rank(version: string): number {
  const [major, minor] = version.split(".");
  return Number(major) * 100 + Number(minor ?? 0);
}

export function fullName(set: ApiSet): string {
  return set.includes(" ") ? `WordApi${set}` : `WordApi ${set}`;
}

const answers = new Map<string, boolean>();

export function supports(platform: Platform, set: ApiSet): boolean {
  const key = platform + set;
  if (!answers.has(key)) answers.set(key, isSetSupported(platform, ...(fullName(set).split(" ") as [string, string])));
  return answers.get(key)!;
}
