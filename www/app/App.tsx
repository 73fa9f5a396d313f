import type { JSX } from "preact";
import { useEffect, useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { isEmbedded, linkedView, linkFault, reload, restoreScroll } from "../address/address.ts";
import type { View } from "../address/link.ts";
import { messageOf } from "../engine/attempt.ts";
import { isTouring } from "../explore/tour/entry.ts";
import { Tour } from "../explore/tour/Tour.tsx";
import { isFramed } from "../offline/register.ts";
import { dismissSaveRemark, saveRemark } from "../shared/download.ts";
import { Notice } from "../shared/Notice.tsx";
import { NotKept } from "../shared/NotKept.tsx";
import { OwnTab } from "../shared/OwnTab.tsx";
import { Header } from "./Header.tsx";
import { theme } from "./theme.ts";
import { PAGES } from "./views.ts";

export function App(): JSX.Element {
  const view = isEmbedded.value ? "explore" : linkedView.value;
  const name = view === "explore" && isTouring.value ? "tour" : view;
  useEffect(() => {
    document.title = `${PAGES[view].title} · sumtriples`;
  }, [view]);
  // The first view keeps the place that it was loaded at.
  const shown = useRef(name);
  useLayoutEffect(() => {
    if (shown.current !== name) restoreScroll();
    shown.current = name;
  }, [name]);
  return (
    <>
      {!isEmbedded.value && <Header />}
      <main key={name} class={name}>
        <Notice>{linkFault.value}</Notice>
        {!isEmbedded.value && theme.fault === "unreadable" && (
          <NotKept what="The choice of light or dark" stored={theme} />
        )}
        {saveRemark.value && (
          <div class="save-remark">
            <Notice>
              {saveRemark.value} {isFramed && <OwnTab hasAddress />}{" "}
              <button type="button" class="small" onClick={dismissSaveRemark}>
                Close
              </button>
            </Notice>
          </div>
        )}
        <Page name={name} />
      </main>
    </>
  );
}

function Page({ name }: { name: View | "tour" }): JSX.Element {
  const [error] = useErrorBoundary();
  const Content = name === "tour" ? Tour : PAGES[name].Content;
  if (!error) return <Content />;
  return (
    <Notice isError>
      This view could not be shown ({messageOf(error)}).{" "}
      <button type="button" onClick={reload}>
        Reload
      </button>
    </Notice>
  );
}
