// A pack keeps the carried view on two sheets, Closing and Policies, which the next close joins again.
import { Argument } from "../../src/cells/argument";
import { listed } from "../../src/core/text";
import { joinColumns } from "../../src/files/joinedSheet";
import type { JoinedSheet } from "../../src/files/joinedSheet";
import { LOCKED_FACTOR, POLICY_WORDS } from "../../src/ifrs17/close/carried";
import { packFormatOf } from "../../src/ifrs17/close/packFormatInput";

export const POLICIES: JoinedSheet = {
  sheet: "Policies",
  headers: ["Group", ...Object.keys(POLICY_WORDS), LOCKED_FACTOR],
};

/** A pack that is given as a file has been joined already. */
export function openingWithPolicies(opening: Argument, policies: Argument): Argument {
  if (policies.isOmitted) {
    const isJoined = opening.grid.some((row) => row.includes(LOCKED_FACTOR));
    if (packFormatOf(opening) > 1 && !isJoined)
      opening.warn("it is a pack's Closing sheet alone, so a changed policy would pass unseen. Give policies too.");
    return opening;
  }
  const grid =
    joinColumns(opening.grid, policies.grid, POLICIES.headers) ??
    policies.refuse(`it needs the columns ${listed(POLICIES.headers, "and")}, and an opening table without them.`);
  const { firstRow, usualMark, merged } = opening;
  return Object.assign(new Argument(opening.name, grid, opening.call), { firstRow, usualMark, merged });
}
