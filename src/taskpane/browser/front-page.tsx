import { Button, Link, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { manualAddress, ONE_FILE } from "../shell/help/addresses";

const NARROW = "@media (max-width: 860px)";
const PLATFORMS = { Windows: "windows", Mac: "mac", "Word on the web": "word-on-the-web" };

const useStyles = makeStyles({
  page: { flexGrow: 1, overflowY: "auto", backgroundColor: tokens.colorNeutralBackground3 },
  grid: {
    display: "grid",
    gridTemplateColumns: "repeat(3, minmax(0, 1fr))",
    gap: "20px",
    maxWidth: "1080px",
    margin: "0 auto",
    padding: "24px 16px",
    "& p": { margin: 0 },
    [NARROW]: { gridTemplateColumns: "minmax(0, 1fr)", gap: "12px", paddingBlock: "16px" },
  },
  about: { ...typographyStyles.body2, display: "flex", flexDirection: "column", rowGap: "12px", alignSelf: "center" },
  question: { ...typographyStyles.title2, margin: 0 },
  picture: {
    gridColumn: "span 2",
    width: "100%",
    height: "auto",
    borderRadius: tokens.borderRadiusLarge,
    boxShadow: tokens.shadow4,
    [NARROW]: { gridColumn: "auto" },
  },
  way: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    rowGap: "12px",
    padding: "20px 16px",
    textAlign: "center",
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  title: { ...typographyStyles.subtitle1, margin: 0 },
  links: { display: "flex", flexWrap: "wrap", justifyContent: "center", gap: "8px 20px" },
  footer: { gridColumn: "1 / -1" },
});

function Way({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.way} aria-label={title}>
      <h3 className={styles.title}>{title}</h3>
      {children}
    </section>
  );
}

/**
 * What the site's root shows until a document is open. The root is also the browser version, so `children` open
 * documents right here.
 */
export function FrontPage({ children }: { children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.page}>
      <div className={styles.grid}>
        <div className={styles.about}>
          <h2 className={styles.question}>Is this document ready to send?</h2>
          <p>
            DocumentFixer finds what a Word document should not go out with: empty lines, stray spaces, forgotten
            comments, words spelt two ways. It shows each change first, and changes nothing else.
          </p>
          <p>It also marks terms, fills forms, and merges letters, labels and e-mail. It is free.</p>
        </div>
        <img
          className={styles.picture}
          src="docs/images/pane.png"
          width={1080}
          height={560}
          alt="A document with its proposed changes marked, beside the list of what was found"
        />
        <Way title="Use it in this browser">
          <p>Drop Word documents on this page.</p>
          {children}
        </Way>
        <Way title="Add it to Word">
          <p>For Word 2021 or later, or Microsoft 365. A small file, the manifest, tells Word where to find it.</p>
          <Button as="a" href="manifest.xml" download="DocumentFixer-manifest.xml">
            Download the manifest
          </Button>
          <p>Then follow the steps for</p>
          <div className={styles.links}>
            {Object.entries(PLATFORMS).map(([platform, anchor]) => (
              <Link key={anchor} href={manualAddress(`guide/add-to-word#${anchor}`)}>
                {platform}
              </Link>
            ))}
          </div>
        </Way>
        <Way title="Download the one file">
          <p>Double-click it, and it works in your browser, offline. Mail it, or put it on a shared drive.</p>
          <Button as="a" href={ONE_FILE} download>
            Download {ONE_FILE}
          </Button>
        </Way>
        <div className={mergeClasses(styles.footer, styles.links)}>
          <Link href={manualAddress("guide/index")}>Guide</Link>
          <Link href="privacy.html">Privacy</Link>
          <Link href="support.html">Support</Link>
        </div>
      </div>
    </div>
  );
}
