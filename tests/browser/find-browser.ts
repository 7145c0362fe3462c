import fs from "node:fs";
import os from "node:os";
import path from "node:path";

const ON_WINDOWS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];
const ON_PATH = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"];

function candidates() {
  const { env, platform } = process;
  const each = (folders, names) =>
    folders.filter(Boolean).flatMap((folder) => names.map((name) => path.join(folder, name)));
  if (platform === "win32") return each([env.PROGRAMFILES, env["PROGRAMFILES(X86)"], env.LOCALAPPDATA], ON_WINDOWS);
  if (platform !== "darwin") return each((env.PATH ?? "").split(path.delimiter), ON_PATH);
  const apps = ON_MAC.map((name) => `${name}.app/Contents/MacOS/${name}`);
  return each(["/Applications", path.join(os.homedir(), "Applications")], apps);
}

/** CHROME_PATH, or else the first Chrome, Edge or Chromium in the usual places. */
export function findBrowser(): string | undefined {
  return process.env.CHROME_PATH || candidates().find((file) => fs.existsSync(file));
}
