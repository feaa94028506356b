/** Each note, in the order in which a group lists them, and what its reader should check. */
export const DOUBTS = {
  "Onerous contracts added": "New contracts are onerous, yet join a group with a CSM. Check their grouping (16, 47).",
  "Profitable contracts added": "New contracts are profitable, yet join an onerous group. Check their grouping (16).",
  "No actuals": "No group has an actual or a closing run, so the period is taken to have gone as expected.",
  "No units provided": "Claims were incurred, but no coverage units were provided, so nothing is released.",
  "No underlying return": "Without it the CSM takes the whole change in PVFCF. Give Underlying return in amounts.",
  "No risk release": "Claims were expected and a risk adjustment remains, but none of it is released.",
  "No risk adjustment": "Claims are outstanding or still to come, without a risk adjustment.",
  "Negative premiums": "A run's premiums add up to less than 0. Enter premiums, ceded ones too, as positive.",
  "Negative claims": "A run's claims and expenses add up to less than 0. Enter them, and recoveries, as positive.",
  "Actual premiums unexpected": "The period's premiums are far from expected. Check for missing or repeated rows.",
  "Actual claims unexpected":
    "The period's claims are far from expected. Check for repeated rows, and that the closing run has those still unpaid.",
  "Actual units unexpected": "The units provided are far from expected. Check that all runs count them alike.",
  "Future premiums unexpected": "Future premiums are far from expected. Check for a missing or a repeated run.",
  "Future claims unexpected": "Future claims are far from expected. Check for a missing or a repeated run.",
  "Future units unexpected": "The units remaining are far from expected. Check that all runs count them alike.",
  "Cover ends early": "The last coverage units come much sooner than expected. Check that the closing run is complete.",
  "Units assumed":
    "The expected units are taken as provided, though those remaining have changed. Give the units in the actual run.",
  "No past claims paid":
    "Earlier periods' claims were due, but all payments are dated in this one. Give each payment the Date on which its claim was incurred.",
  "Risk adjustment twice": "It is given both in amounts and as flows, and the two are added.",
  "Risk adjustment high":
    "It is more than a third of the claims. As a flow, give what is released on each date, not the balance.",
  "No covers":
    "An issued group is onerous, and this cover recovers none of it. If it should, give its Share in covers.",
  "Loss recovery differs":
    "The loss-recovery component is not the covered share of the losses. Check the Share, and that the cover's own flows moved with the claims.",
  "Policy changed":
    "A policy in groups is not that of the last close. A change of accounting policy falls under IAS 8.",
  "Locked curve changed":
    "The locked curve is not that of the last close. Only new contracts may change it (B73). Check Locked curve and Locked date.",
  "Curve shared": "Groups of two currencies are discounted on one curve. Give each currency its own (36, B79).",
  "Earlier may be last year's":
    "The period starts at a year-end, and earlier has no From date. If a new year has begun, leave earlier out.",
  "No time value":
    "The opening or new run has a time value, and the closing run none, so all of it is released. Give the closing one.",
  "No investment component":
    "There is an underlying return, but no investment component, so payouts of funds count as revenue (85, B111).",
  "Margin against return":
    "The margin moves against the underlying return. Check that the closing run starts from the same funds.",
  "Return unexplained": "The underlying items' opening value, cash and return do not add up to their closing value.",
} as const;
export type Doubt = keyof typeof DOUBTS;
