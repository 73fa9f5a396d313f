// Tables 1 and 2 of Hercher and Niedermeyer, arXiv:2307.00303, to show beside our own figures.
// Their times are for one core of an 11th-generation Intel i9.

/** By n, with a column for each of the four algorithms. Table 2 has "calls" for sets searched. */
export const PAPER: Record<"searched" | "seconds", Record<number, number[]>> = {
  searched: {
    8: [435083, 49059, 39793, 36103],
    9: [4567652, 401092, 307826, 287085],
    12: [88.0e8, 3.77e8, 2.49e8, 2.43e8],
  },
  seconds: {
    8: [0.016, 0.002, 0.001, 0.001],
    9: [0.146, 0.018, 0.011, 0.011],
    12: [308, 19, 10, 10],
  },
};

/** From this n on, the paper gives whole millions of calls, rounded down. */
export const ROUNDED_FROM = 12;
