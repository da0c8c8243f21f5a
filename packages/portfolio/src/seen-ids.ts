/**
 * The ids met so far, as 64-bit hashes in an open table: 8 bytes a slot, where a Set of strings would take ten times that.
 * Among ten million ids, the chance that two share a hash is about three in a million, and it would only add to a warning.
 */
export class SeenIds {
  private slots = new Int32Array(1 << 12);
  private count = 0;

  /** Makes room for this many more, so that the table grows in few steps. */
  expect(more: number): void {
    const old = this.slots;
    const needed = (this.count + more) / 0.35;
    if (needed <= old.length) return;
    this.slots = new Int32Array(2 ** Math.ceil(Math.log2(needed)));
    for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) this.place(old[at]!, old[at + 1]!);
  }

  /** Notes some ids, and returns those that had been met before. */
  repeats(ids: readonly string[]): string[] {
    this.expect(ids.length);
    // Hashing first leaves a tight loop of look-ups, whose waits for memory overlap.
    const hashes = new Int32Array(2 * ids.length);
    ids.forEach((id, index) => {
      let first = 0x811c9dc5 | 0;
      let second = 0x2545f491;
      for (let k = 0; k < id.length; k++) {
        first = Math.imul(first ^ id.charCodeAt(k), 0x01000193);
        second = Math.imul((second << 5) + (second >>> 27) + id.charCodeAt(k), 0x5bd1e995);
      }
      hashes[2 * index] = first ^ (first >>> 15);
      hashes[2 * index + 1] = second || 1;
    });
    const repeated: string[] = [];
    for (let k = 0; k < ids.length; k++) if (!this.place(hashes[2 * k]!, hashes[2 * k + 1]!)) repeated.push(ids[k]!);
    this.count += ids.length - repeated.length;
    return repeated;
  }

  /** Puts a hash in the first free slot from its own. False if it is already there. */
  private place(first: number, second: number): boolean {
    const { slots } = this;
    const mask = slots.length - 1;
    let at = (first << 1) & mask;
    for (; slots[at + 1] !== 0; at = (at + 2) & mask) if (slots[at] === first && slots[at + 1] === second) return false;
    slots[at] = first;
    slots[at + 1] = second;
    return true;
  }
}
