import { teamsHighContrastTheme, webDarkTheme, webLightTheme, type Theme } from "@fluentui/react-components";
import { Store } from "../state/store";

export const THEMES = { light: webLightTheme, dark: webDarkTheme, contrast: teamsHighContrastTheme } satisfies Record<
  string,
  Theme
>;

export type ThemeName = keyof typeof THEMES;

interface Appearance {
  officeTheme?: Partial<Pick<Office.OfficeTheme, "bodyBackgroundColor" | "bodyForegroundColor" | "isDarkTheme">>;
  prefersDark: boolean;
}

/** Office's theme where it gives one, else the system's. Windows' contrast themes recolour either through CSS. */
export function themeFor({ officeTheme, prefersDark }: Appearance): ThemeName {
  const background = brightness(officeTheme?.bodyBackgroundColor);
  if (background === undefined) return (officeTheme?.isDarkTheme ?? prefersDark) ? "dark" : "light";
  if (background === 0 && brightness(officeTheme?.bodyForegroundColor) === 1) return "contrast";
  return background < 0.5 ? "dark" : "light";
}

/** From 0 for black to 1 for white. */
function brightness(color = ""): number | undefined {
  const channels = /([0-9a-f]{2})([0-9a-f]{2})([0-9a-f]{2})$/i.exec(color)?.slice(1);
  return channels && channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) / (3 * 255);
}

export function watchTheme(): Store<ThemeName> {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const current = (): ThemeName =>
    themeFor({ officeTheme: globalThis.Office?.context?.officeTheme, prefersDark: dark.matches });
  const theme = new Store(current());
  const update = (): void => theme.set(current());
  dark.addEventListener("change", update);
  // Word has no event for a change of theme, so look again whenever the user comes back to the pane.
  addEventListener("focus", update);
  document.addEventListener("visibilitychange", update);
  document.documentElement.addEventListener("pointerenter", update);
  return theme;
}
