/** A value for each time t = 0 to the term: a balance at t, or a flow of the year that ends at t. */
export type Line = number[];

/** Builds lines of one length. */
export class Timeline {
  constructor(private readonly term: number) {}

  /** At every time. */
  each(value: (t: number) => number): Line {
    return this.roll(value(0), (_, t) => value(t));
  }

  /** For years 1 to the term, and 0 at time 0. */
  yearly(value: (t: number) => number): Line {
    return this.roll(0, (_, t) => value(t));
  }

  roll(opening: number, next: (previous: number, t: number) => number): Line {
    const line = [opening];
    for (let t = 1; t <= this.term; t++) line.push(next(line[t - 1], t));
    return line;
  }

  /** The sum of the flows after each time. */
  future(flows: Line): Line {
    const line = flows.map(() => 0);
    for (let t = this.term - 1; t >= 0; t--) line[t] = line[t + 1] + flows[t + 1];
    return line;
  }

  /** The value at each time of the flows after it. */
  value(flows: Line, discountFactor: Line): Line {
    const atOutset = this.future(this.each((t) => flows[t] * discountFactor[t]));
    return this.each((t) => atOutset[t] / discountFactor[t]);
  }
}
