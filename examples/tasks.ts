// Where a newcomer starts: what they have to get done, and the examples that lead there.
export interface Task {
  title: string;
  /** One line, for the list of tasks. */
  summary: string;
  steps: string[];
  /** The batch job that it starts with, before its examples. */
  job?: { id: string; title: string; text: string };
  /** Ids, in the order in which they are best read. One that ends in "-" stands for all that start so. */
  examples: string[];
}

export const TASKS: readonly Task[] = [
  {
    title: "Move to the 2027 rules",
    summary: "What 30 January 2027 does to your curve, provisions and solvency ratio.",
    steps: [
      "Open the job below, insert a life or a non-life insurer, and run it.",
      "Put your own assets and cash flows in its place, and run it again. The first sheet has your ratio under both sets of rules.",
      "The first example does the same more roughly, on one live sheet. The others explain the bars of the waterfall.",
    ],
    job: {
      id: "solvency",
      title: "Your whole insurer, under both sets of rules",
      text: "From your own files to the ratio, the templates and the sensitivities. Opens the Batch tab.",
    },
    examples: [
      "solvency-ratio",
      "your-book",
      "new-extrapolation",
      "alpha-near-smith-wilson",
      "va-old-and-new",
      "risk-margin",
      "interest-shocks",
      "asset-list",
    ],
  },
  {
    title: "Close an IFRS 17 quarter",
    summary: "From last quarter's balances to the statements and the journal.",
    steps: [
      "Open the first example: it closes two quarters of a small book.",
      "For a whole book, run the close in the Batch tab. Insert its template to see what it needs.",
    ],
    examples: [
      "quarterly-close",
      "new-cohort",
      "general-model",
      "premium-allocation",
      "reinsurance-held",
      "ra-by-confidence",
    ],
  },
  {
    title: "Reserve for claims",
    summary: "From a triangle to the liability for incurred claims and its risk adjustment.",
    steps: [
      "Open the first example, paste your triangle over the yellow cells, and select factors.",
      "The others build a triangle from payments, and rebuild published figures.",
      "For a whole book, run Claims reserves in the Batch tab. Its results go into the close.",
    ],
    examples: ["your-triangle", "claim-payments", "mack", "one-year-error", "exercise-claims"],
  },
  {
    title: "Use your own export",
    summary: "Say once what each column is, and paste next quarter's file in its place.",
    steps: [
      "Open an example: a mapping stands between the export and the result.",
      "For a file, choose it in the Batch tab, say what its columns are, and keep that as a mapping.",
    ],
    examples: ["custodian-list", "model-export"],
  },
  {
    title: "Audit a workbook",
    summary: "See how a cell got its value, and redo it without the add-in.",
    steps: [
      "Select a result, and open the Trace tab: it shows each step with its article.",
      "There, Write an audit sheet gives the same steps in plain formulas.",
      "The Review tab lists every formula, with its regime and any warnings.",
      "The examples below rebuild published figures, and are good to try this on.",
    ],
    examples: ["euro-curve", "published-templates", "csm-roll-forward", "eiopa-2026"],
  },
  {
    title: "Teach",
    summary: "Short examples to show, and exercises that mark themselves.",
    steps: [
      "Show an example, and change a yellow cell.",
      "Then hand out an exercise: it marks each answer as it is typed.",
    ],
    examples: ["permanent-va", "onerous-contract", "ra-by-confidence", "exercise-"],
  },
];
