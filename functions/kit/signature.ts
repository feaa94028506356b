/** A function's entry in functions.json. */
export interface Signature {
  id: string;
  description: string;
  parameters: { name: string; description: string; dimensionality?: string; optional?: boolean; repeating?: boolean }[];
}
