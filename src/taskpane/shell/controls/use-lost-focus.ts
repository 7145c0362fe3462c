import { useEffect, useRef, type RefObject } from "react";

/** Gives the element the focus if the button that led to its view has gone, and the focus with it. */
export function useLostFocus<Target extends HTMLElement>(): RefObject<Target | null> {
  const target = useRef<Target>(null);
  useEffect(() => {
    const timer = setTimeout(() => {
      const isLost = document.hasFocus() && document.activeElement === document.body;
      if (isLost) target.current?.focus({ preventScroll: true });
    });
    return () => clearTimeout(timer);
  }, []);
  return target;
}
