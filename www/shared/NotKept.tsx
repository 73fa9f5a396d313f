import type { JSX } from "preact";
import { Notice } from "./Notice.tsx";
import type { Stored } from "./stored.ts";

/** Says so if something, such as "Your practice", will be gone when the page closes. */
export function NotKept<T>({ what, stored }: { what: string; stored: Stored<T> }): JSX.Element {
  const { fault } = stored;
  return (
    <Notice>
      {fault === "unreadable" ? (
        <>
          {what} from an earlier visit cannot be read, so nothing new is stored in its stead.{" "}
          <button type="button" onClick={() => stored.discardUnreadable()}>
            Discard it
          </button>
        </>
      ) : (
        fault && `${what} lasts only until this page closes, as the browser's storage is ${fault}.`
      )}
    </Notice>
  );
}
