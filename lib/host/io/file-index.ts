import { fileIdentity, type PathOrDescriptor } from './identity';

/**
 * Items that each belong to an ordinary file, and are found by any path or descriptor of that file. The system is
 * asked about an item's file only at the next search, so thousands of items cost little.
 */
export class FileIndex<Item> {
  readonly #unsorted = new Map<Item, PathOrDescriptor>();
  readonly #identities = new Map<Item, string>();
  readonly #byIdentity = new Map<string, Map<Item, PathOrDescriptor>>();

  add(item: Item, file: PathOrDescriptor): void {
    this.delete(item);
    this.#unsorted.set(item, file);
  }

  delete(item: Item): void {
    const identity = this.#identities.get(item) ?? '';
    this.#unsorted.delete(item);
    this.#identities.delete(item);
    const items = this.#byIdentity.get(identity);
    if (items?.delete(item) && items.size === 0) this.#byIdentity.delete(identity);
  }

  itemsOf(file: PathOrDescriptor): Item[] {
    this.#sort();
    const identity = this.#byIdentity.size > 0 ? fileIdentity(file) : undefined;
    const items = [...(this.#byIdentity.get(identity ?? '') ?? [])];
    // The system gives the inode of a removed file to the next new one.
    return items.filter(([, itsFile]) => fileIdentity(itsFile) === identity).map(([item]) => item);
  }

  #sort(): void {
    for (const [item, file] of this.#unsorted) {
      const identity = fileIdentity(file);
      if (identity === undefined) continue;
      const items = this.#byIdentity.get(identity) ?? new Map<Item, PathOrDescriptor>();
      this.#byIdentity.set(identity, items.set(item, file));
      this.#identities.set(item, identity);
    }
    this.#unsorted.clear();
  }
}
