import type { ComponentType } from "preact";
import { loadReader } from "../engine/reader.ts";
import { useLoaded } from "../shared/useLoaded.ts";

/** A view whose code loads when it is first opened, and with it the plain wasm build. */
export function lazy(loadView: () => Promise<ComponentType>): ComponentType {
  const load = () => Promise.all([loadView(), loadReader()]);
  return function Lazy() {
    const [Content] = useLoaded(load) ?? [];
    return Content ? (
      <Content />
    ) : (
      <p class="splash" aria-busy="true">
        Loading…
      </p>
    );
  };
}
