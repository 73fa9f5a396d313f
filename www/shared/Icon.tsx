import { memo } from "./memo.ts";

const PATHS = {
  arcs: "M2 18C2 2 15 2 15 18c0-9 7-9 7 0",
  theme: "M12 4a8 8 0 1 0 0 16a8 8 0 1 0 0-16v16M12 8h6M12 12h8M12 16h6",
  start: "M6 5v14M18 5l-7 7 7 7",
  back: "M19 12H5M11 6l-6 6 6 6",
  forward: "M5 12h14M13 6l6 6-6 6",
  over: "M3 15C4 4 18 3 20 14M15 11l5 4 3-6M11 17v1",
  out: "M12 15V4M7 9l5-5 5 5M12 20v1",
  play: "M7 5l12 7-12 7z",
  pause: "M8 5v14M16 5v14",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  plus: "M5 12h14M12 5v14",
  minus: "M5 12h14",
  grow: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  shrink: "M9 4v5H4M20 9h-5V4M15 20v-5h5M4 15h5v5",
  close: "M6 6l12 12M18 6L6 18",
  more: "M4.5 12h1M11.5 12h1M18.5 12h1",
  unfold: "M6 9l6 6 6-6",
  centre: "M12 6a6 6 0 1 0 0 12a6 6 0 1 0 0-12M12 2v6M12 16v6M2 12h6M16 12h6",
};

export type IconName = keyof typeof PATHS;

export const Icon = memo(({ name }: { name: IconName }) => (
  <svg class="icon stroked" viewBox="0 0 24 24" aria-hidden="true">
    <path d={PATHS[name]} />
  </svg>
));
