import type { Locator, Page } from "playwright-core";
import { serializePreset } from "../../src/operations/presets";
import { showDocx } from "../support/markup";
import { button, wordBytes } from "./harness";

/** Goes on from the first screen, unless the options show already. */
export async function openOptions(page: Page): Promise<void> {
  await button(page, "All options").or(button(page, "Presets…")).waitFor();
  if (await button(page, "All options").count()) await button(page, "All options").click();
}

/** A row of the review. */
export function row(page: Page, name: string | RegExp): Locator {
  return page.getByRole("treeitem", { name }).first();
}

export function tick(page: Page, name: string | RegExp): Promise<void> {
  return row(page, name).locator("[data-tick]").click();
}

/** Switches the operation on, and gives its part of the form. */
export async function switchOn(page: Page, label: string): Promise<Locator> {
  await openOptions(page);
  await page.getByRole("switch", { name: label }).check();
  return page.getByRole("group", { name: label, exact: true });
}

/** For the simulated Word's `settings`: a document that carries these operations, which saves filling in the form. */
export function carrying(options: Record<string, object>): Record<string, string> {
  const operations = Object.fromEntries(
    Object.entries(options).map(([id, each]) => [id, { enabled: true, options: each }]),
  );
  return { "DocumentFixer.preset": serializePreset({ name: "Test", settings: { operations } } as any) };
}

export function heading(page: Page, name: string): Promise<void> {
  return page.getByRole("heading", { name, exact: true }).waitFor();
}

export async function inWord(page: Page): Promise<string[]> {
  return showDocx(await wordBytes(page));
}

/** Makes Word sit on its next batch until the returned function is called. */
export async function holdWord(page: Page): Promise<() => Promise<unknown>> {
  await page.evaluate(`{
    const held = new Promise((resolve) => (window.releaseWord = resolve));
    simulatedWord.beforeSync = () => ((window.isWordHeld = true), held);
  }`);
  return () => page.evaluate("releaseWord()");
}
