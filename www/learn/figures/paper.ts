// Tables 1 and 2 of Hercher and Niedermeyer, arXiv:2307.00303, to show beside our own figures.
// Their times are for one core of an 11th-generation Intel i9.

import type { Preset } from "../../shared/rules.tsx";

export interface PaperFigures {
  calls: number;
  seconds: number;
}

export const PAPER: Record<Preset, Record<number, PaperFigures>> = {
  naive: {
    8: { calls: 435083, seconds: 0.016 },
    9: { calls: 4567652, seconds: 0.146 },
    12: { calls: 88.0e8, seconds: 308 },
  },
  basic: {
    8: { calls: 49059, seconds: 0.002 },
    9: { calls: 401092, seconds: 0.018 },
    12: { calls: 3.77e8, seconds: 19 },
  },
  theorem2: {
    8: { calls: 39793, seconds: 0.001 },
    9: { calls: 307826, seconds: 0.011 },
    12: { calls: 2.49e8, seconds: 10 },
  },
  theorem3: {
    8: { calls: 36103, seconds: 0.001 },
    9: { calls: 287085, seconds: 0.011 },
    12: { calls: 2.43e8, seconds: 10 },
  },
};

/** From this n on, the paper gives whole millions of calls, rounded down. */
export const ROUNDED_FROM = 12;
