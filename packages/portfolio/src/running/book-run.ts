import type { Batch } from "@cadangan/files";
import { blockIn, blockMemory, State, type Block, type BlockMemory } from "../block";
import type { Setup } from "../setup";
import { PARTS } from "../valuing/like-with-like";
import type { Ledger } from "../writing/ledger";
import type { Written } from "../writing/row-writer";
import { idOf, Lane, type LaneTotals } from "./lane";
import { RemoteLane, type BookThread } from "./threads";

/** A batch, kept until its rows have been written, and the other thread that holds it, if one does. */
interface Held {
  readonly batch: Batch;
  readonly first: number;
  remote: RemoteLane | undefined;
}

/** How many rows a block takes, by the numbers that each has, and the room kept for one batch more. */
const SLOTS = 6_600_000;
const LARGEST_BATCH = 300_000;
/** About how many bytes of the file a block may hold on to, and how many a cell takes once it is split out. */
const MOST_HELD = 100_000_000;
const CELL_BYTES = 40;
/** The styles of the columns are learnt from this many first rows, and after that only at the end of a block. */
const LEARNING_ROWS = 5000;
/** A smaller book is done before a thread would be of use. */
const ROWS_FOR_THREADS = 30_000;
const MOST_BACKLOG = 3;

/** Takes a book through its three stages a block at a time, on as many lanes as it has: read, value, write. */
export class BookRun {
  private readonly memory: BlockMemory;
  private readonly block: Block;
  private readonly capacity: number;
  private readonly own: Lane;
  private readonly remotes: RemoteLane[] = [];
  private held: Held[] = [];
  private heldBytes = 0;
  private length = 0;
  private written = 0;

  constructor(
    private readonly setup: Setup,
    private readonly ledger: Ledger,
    outputs: number,
    private readonly threads?: { readonly more: number; start(): BookThread },
  ) {
    this.capacity = Math.floor(SLOTS / (3 + outputs));
    this.memory = blockMemory(this.capacity + LARGEST_BATCH, outputs, threads !== undefined);
    this.block = blockIn(this.memory);
    this.own = new Lane(setup, this.block);
  }

  /** The rows read so far. */
  get rows(): number {
    return this.written + this.length;
  }

  /** The rows' worth of work done, counting each stage as a third. */
  progress(valued = 0, written = 0): number {
    return this.written + Math.floor((this.length + valued + written) / 3);
  }

  hasRoomFor(batch: Batch): boolean {
    return this.heldBytes < MOST_HELD && this.length + batch.length <= this.capacity;
  }

  read(batch: Batch): void {
    const { own, remotes, threads, length: first } = this;
    if (batch.length === 0) return;
    while (threads && this.rows >= ROWS_FOR_THREADS && remotes.length < threads.more)
      remotes.push(new RemoteLane(threads.start(), this.setup, this.memory));
    // Rows that are already split cost more to send than to read.
    const remote = Array.isArray(batch) ? undefined : remotes.find(({ backlog }) => backlog < MOST_BACKLOG);
    own.reader.learning = this.rows < LEARNING_ROWS;
    if (remote) void remote.call("read", batch, first, own.reader.learner.settled);
    else own.read(batch, first, own.reader.learner.settled);
    this.held.push({ batch, first, remote });
    this.length += batch.length;
    this.heldBytes += Array.isArray(batch)
      ? batch.reduce((sum, { cells }) => sum + cells.length * CELL_BYTES, 0)
      : batch.text.length;
  }

  /** Values and writes the rows held, pausing often with the progress so far and anything that is ready to go out. */
  async *flush(): AsyncGenerator<{ done: number; written?: Written }> {
    const { block, own, remotes, ledger, length } = this;
    await this.settleStyles();

    block.nextPart[0] = 0;
    const theirs = remotes.map((remote) => remote.call("value", length));
    const findings = [];
    for (const part of own.value(length)) {
      findings.push(part);
      yield { done: this.progress((length * part[0]) / PARTS) };
    }
    findings.push(...(await Promise.all(theirs)).flat());
    for (const [, found] of findings.sort(([a], [b]) => a - b)) ledger.noteFindings(found);

    const { settled } = own.reader.learner;
    const replies = this.held.map(({ remote, first }) => remote?.call("write", first, settled));
    ledger.expect(length);
    for (const [k, { batch, first }] of this.held.entries()) {
      const written = (await replies[k]) ?? own.write(first, settled);
      replies[k] = undefined;
      ledger.noteWritten(written, block, first, batch.length, (row) =>
        idOf(this.setup, batch, row - first, block, row),
      );
      yield { done: this.progress(length, first + batch.length), written };
    }
    this.written += length;
    [this.held, this.heldBytes, this.length] = [[], 0, 0];
  }

  /** Learns from the rows that are waiting for a column's style, in their order, and has them read again. */
  private async settleStyles(): Promise<void> {
    const { block, own } = this;
    await Promise.all(this.remotes.map((remote) => remote.call("read", [], this.length, {})));
    const waiting = this.held.filter(({ batch, first }) =>
      block.state.subarray(first, first + batch.length).includes(State.waiting),
    );
    for (const { batch, first } of waiting) own.learnFrom(batch, first);
    own.reader.learning = false;
    own.reader.learner.settle();
    const { settled } = own.reader.learner;
    await Promise.all(
      waiting.map(({ batch, first, remote }) =>
        remote ? remote.call("read", batch, first, settled, true) : own.read(batch, first, settled, true),
      ),
    );
  }

  async close(): Promise<LaneTotals[]> {
    return [this.own.close(), ...(await Promise.all(this.remotes.map((remote) => remote.call("close"))))];
  }

  stop(): void {
    for (const remote of this.remotes) remote.stop();
  }
}
