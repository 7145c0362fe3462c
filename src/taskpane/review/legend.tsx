import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { SIGNS } from "../../features/report/segments";
import { SegmentText } from "./excerpt-text";

const useStyles = makeStyles({
  legend: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "1fr 1fr",
    gap: "2px 8px",
    padding: "8px",
    borderRadius: tokens.borderRadiusMedium,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  colours: { gridColumn: "1 / -1", marginBottom: "4px" },
  row: { display: "flex" },
  sign: { flex: "0 0 18px", fontWeight: tokens.fontWeightBold },
});

export function Legend(): ReactElement {
  const styles = useStyles();
  return (
    <section className={styles.legend} aria-label="What the signs mean">
      <div className={styles.colours}>
        <SegmentText kind="removed" text="to be removed" /> <SegmentText kind="added" text="to be added" />{" "}
        <SegmentText kind="marked" text="the text in question" />
      </div>
      {SIGNS.map(([sign, meaning]) => (
        <div key={sign} className={styles.row}>
          <span className={styles.sign}>{sign}</span> {meaning}
        </div>
      ))}
    </section>
  );
}
