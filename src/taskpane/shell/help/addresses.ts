/** Releases attach it and people pass it on, so its name never changes. */
export const ONE_FILE = "DocumentFixer.html";

/** The one file holds the site's pages as templates. Its boot script shows the one that the address names. */
export function addressInOneFile(name: string): string {
  return name === "index.html" ? "?" : `?page=${name}`;
}

function isOneFile(): boolean {
  return document.getElementById("app-script") instanceof HTMLScriptElement;
}

export function isSiteRoot(): boolean {
  return /\/(index\.html)?$/.test(location.pathname) && !isOneFile();
}

/** `page` is a file of docs/ without its extension, and may end in a heading's `#anchor`. */
export function manualAddress(page: string): string {
  const name = `docs/${page.replace(/#|$/, ".html$&")}`;
  return isOneFile() ? addressInOneFile(name) : name;
}
