// Part names are zip entry names, without the leading slash. The package itself is "".

export function folderOf(part: string): string {
  return part.slice(0, part.lastIndexOf("/") + 1);
}

export function relationshipsPartOf(part: string): string {
  return `${folderOf(part)}_rels/${part.slice(folderOf(part).length)}.rels`;
}

export function resolveTarget(source: string, target: string): string {
  const path = target.replaceAll("\\", "/");
  const segments: string[] = [];
  for (const segment of (path.startsWith("/") ? path : folderOf(source) + path).split("/")) {
    if (segment === "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments.join("/");
}

export function targetFrom(source: string, part: string): string {
  return part.startsWith(folderOf(source)) ? part.slice(folderOf(source).length) : `/${part}`;
}

/** Part names are compared without regard to case or percent-encoding (ECMA-376 part 2, §6.2.2). */
export function partKey(part: string): string {
  const plain = part.replaceAll("\\", "/").replace(/^\//, "");
  try {
    return decodeURIComponent(plain).toLowerCase();
  } catch {
    return plain.toLowerCase();
  }
}
