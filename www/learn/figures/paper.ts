// Tables 1 and 2 of Hercher and Niedermeyer, arXiv:2307.00303, to show beside our own figures.
// Their times are for one core of an 11th-generation Intel i9.

import type { Preset } from "../../shared/rules.tsx";

export interface PaperFigures {
  /** The paper's "calls". */
  searched: number;
  seconds: number;
}

export const PAPER: Record<Preset, Record<number, PaperFigures>> = {
  naive: {
    8: { searched: 435083, seconds: 0.016 },
    9: { searched: 4567652, seconds: 0.146 },
    12: { searched: 88.0e8, seconds: 308 },
  },
  basic: {
    8: { searched: 49059, seconds: 0.002 },
    9: { searched: 401092, seconds: 0.018 },
    12: { searched: 3.77e8, seconds: 19 },
  },
  theorem2: {
    8: { searched: 39793, seconds: 0.001 },
    9: { searched: 307826, seconds: 0.011 },
    12: { searched: 2.49e8, seconds: 10 },
  },
  theorem3: {
    8: { searched: 36103, seconds: 0.001 },
    9: { searched: 287085, seconds: 0.011 },
    12: { searched: 2.43e8, seconds: 10 },
  },
};

/** From this n on, the paper gives whole millions of calls, rounded down. */
export const ROUNDED_FROM = 12;
