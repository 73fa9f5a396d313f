// What the Lab's tests share.

import { writeLink } from "../../www/address/link.ts";
import { expect } from "./test.js";

export const GAP_RULE = "0 < (S2 - S1)/2 < b(2m+1) - b(2m)";

export const lab = (params) => writeLink("lab", params);
export const field = (page) => page.getByLabel("Cut the branch when");
export const region = (page, name) => page.getByRole("region", { name, exact: true });
export const step = (page, name) =>
  page.getByRole("navigation", { name: "Challenges" }).getByRole("link", { name });

export function expectVerdict(page, verdict) {
  const panel = page.locator(".verdict[data-finished]");
  return expect(panel).toHaveAttribute("data-verdict", verdict, { timeout: 120_000 });
}
