// Every name that the prose in text/ may use, as in `<Map n={4} rules="basic" />`.

export { Formula } from "../shared/Formula.tsx";
export { Begin } from "./Contents.tsx";
export { Orders, Theorem3Gains } from "./figures/bars.tsx";
export { Endings } from "./figures/Endings.tsx";
export { GroupCounts, Groups, OwnTable } from "./figures/groups.tsx";
export { Counterexample } from "./figures/lastSix.tsx";
export { Gains, SmallMap as Map } from "./figures/maps.tsx";
export { Race } from "./figures/Race.tsx";
export { Leftovers, Sequences } from "./figures/relatives.tsx";
export { ByHand, Calls, NoRoom } from "./figures/searches.tsx";
export { Scores, Shortcut, Totals } from "./figures/signs.tsx";
export { TrySet } from "./figures/TrySet.tsx";
export { Algorithms, Contributions } from "./figures/tables.tsx";
export { FirstFiring, Fold, Go, Part, RuleTag as Rule, Statement } from "./parts.tsx";
export { Practice } from "./practice/Practice.tsx";
export { Quiz } from "./practice/Quiz.tsx";
