import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PictureFormat } from "../picture/poster.tsx";
import { saveMap } from "./poster.tsx";
import type { ShownMap } from "./useMap.ts";

const FORMATS: PictureFormat[] = ["SVG", "PNG"];

export function SaveMap({ map, hasBars }: { map: ShownMap; hasBars?: boolean }): JSX.Element {
  const [isSaving, setSaving] = useState(false);
  function save(format: PictureFormat): void {
    setSaving(true);
    saveMap(format, map, hasBars).finally(() => setSaving(false));
  }
  return (
    <span class="row screen-only">
      {isSaving ? "Saving the map…" : "Save the map as"}
      {FORMATS.map((format) => (
        <button
          key={format}
          type="button"
          aria-label={`Save the map as ${format}`}
          onClick={() => save(format)}
        >
          {format}
        </button>
      ))}
    </span>
  );
}
