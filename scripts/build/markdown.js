const fs = require("node:fs");
const markdown = require("markdown-it")();

const ADDRESS_ATTRIBUTES = { link_open: "href", image: "src" };

const plainText = (inline) => inline.children.map(({ content }) => content).join("");

/** As GitHub makes it, so that a link to a heading works both there and in the site. */
function anchorOf(heading, taken) {
  const words = heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "");
  const first = words.replaceAll(" ", "-");
  let anchor = first;
  for (let count = 1; taken.includes(anchor); count++) anchor = `${first}-${count}`;
  return anchor;
}

/**
 * A Markdown file's title, its headings' anchors, the addresses of its links and pictures, and its HTML.
 * `readdress` gives the address that each has in the HTML. A link that gets none is left as its text.
 */
function readMarkdown(file, readdress = (address) => address) {
  const tokens = markdown.parse(fs.readFileSync(file, "utf8"), {});
  const headings = [];
  const anchors = [];
  const addresses = [];
  tokens.forEach((token, index) => {
    if (token.type === "heading_open") {
      headings.push(plainText(tokens[index + 1]));
      anchors.push(anchorOf(headings.at(-1), anchors));
      token.attrSet("id", anchors.at(-1));
    }
    for (const child of token.children ?? []) {
      const attribute = ADDRESS_ATTRIBUTES[child.type];
      if (!attribute) continue;
      addresses.push(child.attrGet(attribute));
      const address = readdress(addresses.at(-1));
      if (address === undefined) child.attrs = child.attrs.filter(([name]) => name !== attribute);
      else child.attrSet(attribute, address);
    }
  });
  return { title: headings[0], anchors, addresses, html: markdown.renderer.render(tokens, markdown.options, {}) };
}

module.exports = { escapeHtml: markdown.utils.escapeHtml, readMarkdown };
