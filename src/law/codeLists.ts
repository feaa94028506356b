// Readings of the reporting codes that were not checked against the instructions. A result that uses one says so.

export interface CodeReading {
  /** What a code is taken to mean. */
  reading: string;
  /** What that rests on. */
  source: string;
}

export const UNCONFIRMED = {
  otherGovernment: {
    reading: "CIC 16 is a government covered bond, and 19 any other public bond",
    source: "EIOPA Q&As 659 and 2975; the CIC table itself was not seen",
  },
  swapDirection: {
    reading: "FX-FL pays the fixed rate, and FL-FX receives it",
    source: "the labels in one filer's program",
  },
  cdsBuyer: { reading: "the Buyer of a CDS is protected", source: "from memory" },
  tranches: {
    reading: "in TPT column 56, e1 is a senior securitisation, e2 any other, and e3 one that loses everything",
    source: "a validator's notes on version 8; e3 from memory",
  },
  noInfrastructure: {
    reading: "in TPT column 132, 5 is no qualifying infrastructure",
    source: "a validator's notes on version 8",
  },
} satisfies Record<string, CodeReading>;
