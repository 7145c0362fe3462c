import { Button } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { formatCount } from "../../../core/helpers/strings";

const SHOWN_AT_FIRST = 50;

interface LongListProps<Item> {
  className: string;
  items: readonly Item[];
  children(item: Item, index: number): ReactNode;
}

/** A list of items of any height, which draws more of them on request. */
export function LongList<Item>({ className, items, children }: LongListProps<Item>): ReactElement {
  const [limit, setLimit] = useState(SHOWN_AT_FIRST);
  return (
    <ul className={className}>
      {items.slice(0, limit).map((item, index) => (
        <li key={index}>{children(item, index)}</li>
      ))}
      {items.length > limit && (
        <li style={{ listStyleType: "none" }}>
          <Button size="small" onClick={() => setLimit(limit * 2)}>
            Show more ({formatCount(items.length - limit)} left)
          </Button>
        </li>
      )}
    </ul>
  );
}
