/**
 * The ids met so far, as 64-bit hashes in an open table: 8 bytes a slot, where a Set of strings would take ten times that.
 * Among ten million ids, the chance that two share a hash is about three in a million, and it would only add to a warning.
 */
export class SeenIds {
  private slots = new Int32Array(1 << 16);
  private count = 0;

  /** Notes an id, and says whether it had been met before. */
  repeats(id: string): boolean {
    let [first, second] = [0x811c9dc5 | 0, 0x2545f491];
    for (let k = 0; k < id.length; k++) {
      const code = id.charCodeAt(k);
      first = Math.imul(first ^ code, 0x01000193);
      second = Math.imul((second << 5) + (second >>> 27) + code, 0x5bd1e995);
    }
    if (!place(this.slots, first ^ (first >>> 15), second || 1)) return true;
    if (++this.count > this.slots.length * 0.35) {
      const old = this.slots;
      this.slots = new Int32Array(2 * old.length);
      for (let at = 0; at < old.length; at += 2) if (old[at + 1] !== 0) place(this.slots, old[at]!, old[at + 1]!);
    }
    return false;
  }
}

/** Puts a hash in the first free slot from its own. False if it is already there. */
function place(slots: Int32Array, first: number, second: number): boolean {
  const mask = slots.length - 1;
  let at = (first << 1) & mask;
  for (; slots[at + 1] !== 0; at = (at + 2) & mask) if (slots[at] === first && slots[at + 1] === second) return false;
  slots[at] = first;
  slots[at + 1] = second;
  return true;
}
