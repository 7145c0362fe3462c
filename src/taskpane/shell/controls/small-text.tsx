import { Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  quiet: { ...typographyStyles.caption1, margin: 0, color: tokens.colorNeutralForeground3, overflowWrap: "anywhere" },
  link: { alignSelf: "flex-start", fontSize: tokens.fontSizeBase200, overflowWrap: "anywhere" },
});

/** A hint or an explanation. */
export function Quiet({ children }: { children: ReactNode }): ReactElement {
  return <p className={useStyles().quiet}>{children}</p>;
}

interface SmallLinkProps {
  children: ReactNode;
  /** Within a sentence, where it is underlined. */
  inline?: boolean;
  title?: string;
  onClick(): void;
}

export function SmallLink(props: SmallLinkProps): ReactElement {
  return <Link className={useStyles().link} {...props} />;
}
