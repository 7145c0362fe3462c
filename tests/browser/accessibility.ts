import axe from "axe-core";
import type { Page } from "playwright-core";

/** What axe rates serious or critical, and whatever sticks out of the page or is cut off without an ellipsis. */
export async function accessibilityProblems(page: Page): Promise<string[]> {
  // axe reads the page over many tasks, so a button that is disabled meanwhile looks faint. A real problem stays.
  const problems = await audit(page);
  return problems.length === 0 ? problems : audit(page);
}

async function audit(page: Page): Promise<string[]> {
  if (await page.evaluate("typeof axe === 'undefined'")) await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ exclude: ['iframe'] }, { resultTypes: ['violations'], iframes: false })",
  );
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`));
  return [...serious, ...(await page.evaluate(clippedElements))];
}

function clippedElements() {
  return [...document.querySelectorAll<HTMLElement>("main *")]
    .filter((element) => {
      const box = element.getBoundingClientRect();
      const style = getComputedStyle(element);
      if (box.width <= 1 || element.matches("input, textarea, select") || style.textOverflow === "ellipsis")
        return false;
      const scrollsSideways = style.overflowX !== "visible" && element.scrollWidth > element.clientWidth + 1;
      return box.left < -0.5 || box.right > innerWidth + 0.5 || scrollsSideways;
    })
    .map((element) => `clipped: <${element.localName}> ${element.textContent?.slice(0, 60)}`);
}
