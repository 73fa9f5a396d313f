import type { JSX } from "preact";
import { addressWith } from "../address/address.ts";

/** The way out of a frame. One that forbids new tabs still lets the address be copied. */
export function OwnTab({ hasAddress }: { hasAddress?: boolean }): JSX.Element {
  const address = addressWith({ embed: undefined });
  return (
    <a href={address} target="_blank" rel="noopener">
      Open in a new tab{hasAddress && `: ${address}`}
    </a>
  );
}
