/** A percentage as a decimal. Dividing by 100 would not always give the double that is nearest to it. */
export const share = (percent: number): number => Number(`${percent}e-2`);
