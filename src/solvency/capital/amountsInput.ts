// A list of amounts whose labels are known. One that is left out or empty is 0.
import type { Argument } from "../../cells/argument";
import { isBlank } from "../../cells/cell";
import { numberOf, readItems, refuseRepeats } from "../../cells/list";
import type { Item } from "../../cells/list";
import { NOT_NEGATIVE } from "../../cells/quantities";
import type { Quantity } from "../../cells/quantities";
import type { Choices } from "../../cells/values";
import { camelCase } from "../../core/text";
import { Vocabulary } from "../wordsInput";

interface KnownAmounts<Label extends string> {
  amounts: Record<Label, number>;
  /** The labels that stand in the list, whatever their amounts. */
  listed: ReadonlySet<Label>;
}

export class AmountList<Label extends string> {
  private readonly vocabulary: Vocabulary<Label>;

  /** An amount is at least 0, unless `quantities` says otherwise. */
  constructor(
    private readonly labels: Choices<Label>,
    private readonly quantities: Partial<Record<NoInfer<Label>, Quantity>> = {},
  ) {
    this.vocabulary = new Vocabulary("label", labels);
  }

  /** The workings know each amount as `argument.label`, in camel case. */
  read(argument: Argument): KnownAmounts<Label> {
    const items = readItems(argument, (label) => this.vocabulary.find(label) !== undefined);
    const found = items.map(({ label, labelPlace }) => this.vocabulary.read(label, labelPlace));
    refuseRepeats(items, found);
    const amounts = {} as Record<Label, number>;
    for (const label of Object.keys(this.labels) as Label[])
      amounts[label] = this.readAmount(argument, label, items[found.indexOf(label)]);
    return { amounts, listed: new Set(found) };
  }

  private readAmount(argument: Argument, label: Label, item: Item | undefined): number {
    const amount = item && !isBlank(item.cell) ? numberOf(item, this.quantities[label] ?? NOT_NEGATIVE) : 0;
    argument.call.record?.(() => {
      const origins = item ? [argument.origin(item.row, 1, amount)] : [];
      const input = argument.input([amount], origins, camelCase(label), label);
      return { steps: [{ ...input, shape: "value", flag: item ? undefined : "Default" }] };
    });
    return amount;
  }
}
