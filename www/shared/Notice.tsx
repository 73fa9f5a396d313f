import type { ComponentChildren, JSX } from "preact";

interface Props {
  children?: ComponentChildren;
  isError?: boolean;
}

/** A message, or nothing if there is none. */
export function Notice({ children, isError }: Props): JSX.Element | null {
  return children ? (
    <p class={isError ? "notice error" : "notice"} role={isError ? "alert" : "status"}>
      {children}
    </p>
  ) : null;
}
