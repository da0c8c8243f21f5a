import { State, type Block } from "../block";

/** Gives a row the two hashes of its id. */
export function hashId(block: Block, row: number, text: string, from: number, to: number): void {
  let first = 0x811c9dc5 | 0;
  let second = 0x2545f491;
  for (let k = from; k < to; k++) {
    first = Math.imul(first ^ text.charCodeAt(k), 0x01000193);
    second = Math.imul((second << 5) + (second >>> 27) + text.charCodeAt(k), 0x5bd1e995);
  }
  block.idHash[row] = first ^ (first >>> 15);
  block.idHash2[row] = second || 1;
}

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

  /** Notes the ids of the valued rows among some, and returns the rows whose ids had been met before. */
  repeats({ state, idHash, idHash2 }: Block, from: number, to: number): number[] {
    this.expect(to - from);
    const repeated: number[] = [];
    for (let row = from; row < to; row++) {
      if (state[row] === State.rejected) continue;
      if (this.place(idHash[row]!, idHash2[row]!)) this.count++;
      else repeated.push(row);
    }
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
