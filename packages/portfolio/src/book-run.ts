import { contractTypes } from "@cadangan/contracts";
import { CadanganError } from "@cadangan/core";
import { RowCursor, type Batch } from "@cadangan/files";
import type { CalendarDate } from "@cadangan/files/values";
import type { BasisModels } from "@cadangan/scenario";
import { Block } from "./block";
import { elapsedUntil, type Elapsed } from "./calendar";

import type { BookTotals, Ledger } from "./ledger";
import type { PolicyRecord, RecordReader } from "./record";
import { Valuer } from "./valuer";

/** A batch, kept until its rows have been written. `ids` holds where each row's id starts and ends in its text. */
interface Held {
  readonly batch: Batch;
  readonly firstRow: number;
  readonly ids: Int32Array;
}

/** About how many bytes of the file a block may hold on to, and how many a cell takes once it is split out. */
const MOST_HELD = 100_000_000;
const CELL_BYTES = 40;

/** Takes a book through its three stages, a block at a time: read, value, write. */
export class BookRun {
  private readonly block: Block;
  private readonly valuer: Valuer;
  private readonly since: (issued: CalendarDate) => Elapsed;
  private readonly cursor = new RowCursor();
  private held: Held[] = [];
  private heldBytes = 0;
  private written = 0;

  constructor(
    private readonly reader: RecordReader,
    private readonly idColumn: number,
    private readonly ledger: Ledger,
    basis: BasisModels,
    date: CalendarDate,
  ) {
    this.block = new Block(basis.methods.length);
    this.valuer = new Valuer(basis);
    this.since = elapsedUntil(date);
  }

  /** The rows read so far. */
  get rows(): number {
    return this.written + this.block.length;
  }

  /** The rows' worth of work done, counting each stage as a third. */
  progress(valued = 0, written = 0): number {
    return this.written + Math.floor((this.block.length + valued + written) / 3);
  }

  hasRoomFor(batch: Batch): boolean {
    return this.heldBytes < MOST_HELD && this.block.length + batch.length <= this.block.capacity;
  }

  read(batch: Batch): void {
    const { cursor, block } = this;
    const firstRow = block.length;
    block.makeRoom(batch.length);
    const ids = new Int32Array(2 * batch.length);
    let count = 0;
    for (cursor.open(batch); cursor.next();) {
      block.add(this.recordIfGood());
      cursor.locate(this.idColumn);
      ids[count++] = cursor.from;
      ids[count++] = cursor.to;
    }
    this.held.push({ batch, firstRow, ids });
    this.heldBytes += Array.isArray(batch)
      ? batch.reduce((sum, { cells }) => sum + cells.length * CELL_BYTES, 0)
      : batch.text.length;
  }

  /** A bad row's reason is not kept: it is found again when the row's turn comes to be written. */
  private recordIfGood(): PolicyRecord | undefined {
    try {
      return this.reader.read(this.cursor);
    } catch (error) {
      if (error instanceof CadanganError) return undefined;
      throw error;
    }
  }

  /** Values and writes the rows held, pausing often with the progress so far. */
  *flush(): Generator<number> {
    const { block } = this;
    this.reader.settle();
    for (const valued of block.value(this.valuer, this.since)) yield this.progress(valued);
    this.ledger.expect(block.length);
    for (const held of this.held) {
      this.write(held);
      yield this.progress(block.length, held.firstRow + held.ids.length / 2);
    }
    this.written += block.length;
    [this.held, this.heldBytes, block.length] = [[], 0, 0];
  }

  private write({ batch, firstRow, ids }: Held): void {
    const { block, cursor, ledger, valuer } = this;
    cursor.open(batch);
    for (let k = 0, reached = 0; 2 * k < ids.length; k++) {
      const row = firstRow + k;
      const id = (
        Array.isArray(batch)
          ? String(batch[k]!.shown?.[this.idColumn] ?? batch[k]!.cells[this.idColumn] ?? "")
          : batch.text.slice(ids[2 * k], ids[2 * k + 1])
      ).trim();
      if (block.isAlone(row)) {
        for (; reached <= k; reached++) cursor.next();
        this.writeAlone(id);
      } else {
        block.copyReserves(row, valuer.reserves);
        ledger.accept(
          id,
          block.product(row),
          block.sumInsured(row),
          block.term(row),
          this.since(block.issued(row)),
          valuer.reserves,
        );
      }
    }
    ledger.countRepeats();
  }

  private writeAlone(id: string): void {
    const { cursor, valuer, ledger } = this;
    try {
      const record = this.reader.read(cursor)!;
      const elapsed = this.since(record.issued);
      valuer.takeUp(record);
      valuer.value(record.sumInsured, record.grossPremium, elapsed);
      ledger.accept(
        id,
        contractTypes.indexOf(record.product),
        record.sumInsured,
        record.term,
        elapsed,
        valuer.reserves,
      );
    } catch (error) {
      if (!(error instanceof CadanganError)) throw error;
      ledger.reject(cursor.line, cursor.cells(), error);
    }
  }

  close(): BookTotals {
    return this.ledger.close(this.valuer.fallBacks, this.valuer.warnings);
  }
}
