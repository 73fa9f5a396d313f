// The calls as a file that stands alone.

import type { Rule } from "../../engine/page.ts";
import type { Subject } from "../map/words.ts";
import { type KeyEntry, saveDrawing } from "../picture/poster.tsx";
import { THEOREMS } from "../rules.tsx";
import { Arrow, Slot, Value } from "./Loop.tsx";
import { describeStep, type Scene } from "./words.ts";

const SIZE = { width: 24, height: 22 };

export function savePicture(
  svg: SVGSVGElement | null,
  search: Subject,
  scene: Scene,
): Promise<void> {
  const marks = scene.calls.flatMap(({ mark, branches }) => [
    mark,
    ...branches.map((it) => it.mark),
  ]);
  const cuts = THEOREMS.flatMap(({ number, parts }): KeyEntry[] => {
    const mark = marks.find((it) => it?.fate === "cut" && parts.includes(it.firing?.[0] as Rule));
    const sign = <Value value={0n} mark={mark} size={SIZE} />;
    return mark && !scene.isAsked ? [[sign, `cut by Theorem ${number}`]] : [];
  });
  const key: KeyEntry[] = [
    [<Value key="found" value={1n} size={SIZE} />, "what that partner's call returned"],
    ...cuts,
    [<Arrow key="open" height={SIZE.height} />, "being tried"],
    [<Slot key="ahead" size={SIZE} />, "to come"],
    [<Slot key="spared" size={SIZE} isStruck />, "ruled out"],
  ];
  const words = describeStep(scene);
  return saveDrawing(svg, {
    name: "calls",
    search,
    notes: [`Each row is an open call. ${words.action}. ${words.title}`],
    key: key.map(([sign, text]) => [
      <g key={text} transform="translate(0 -11)">
        {sign}
      </g>,
      text,
    ]),
  });
}
