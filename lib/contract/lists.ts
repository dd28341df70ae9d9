/** A list that has at least one item. */
export type NonEmpty<Item> = readonly [Item, ...Item[]];

export const isNonEmpty = <Item>(list: readonly Item[]): list is NonEmpty<Item> => list.length > 0;

/** The item at an index that was made for this list, such as an argument's depth. */
export function itemAt<Item>(list: ArrayLike<Item>, index: number): Item {
  const item = list[index];
  if (item === undefined) throw new RangeError(`classargs has lost item ${index} of a list. Please report this.`);
  return item;
}
