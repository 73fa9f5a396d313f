// Inside a worker: the trial or the map of one of the Lab's rules, a round for each call.

import {
  type MapView,
  mapRule,
  RuleTrial,
  type SearchMap,
  workRule,
} from "./generated/plain/core.js";

let trial: RuleTrial;
let map: SearchMap;

export const labWorker = {
  workRule,

  openTrial(rule: string, rules: string, challenge?: string): void {
    trial = new RuleTrial(rule, rules, challenge);
  },
  advanceTrial: (milliseconds: number) => trial.advance(milliseconds),

  openMap(rule: string | undefined, rules: string, n: number): void {
    map = mapRule(rule, rules, n);
  },
  advanceMap: (view: MapView, milliseconds: number) => map.advance(view, milliseconds),
  picture: (view: MapView) => map.picture(view),
};
