/** Runs assembly/source.ts, which reads the plain comments and strings that make up most of a source file. */
import { encodeLatin1, writeUtf16 } from '../../text/bytes.ts';
import { Twin, type WasmInstance, WasmModule } from '../../text/wasm.ts';
import { type MaskedText, NO_APOSTROPHE, STRING } from '../masked-text.ts';
import type { ExampleFinder } from './examples.ts';
import type { Construct, Openers } from './languages.ts';
import { SOURCE_CODE } from './source-code.ts';
import * as layout from './source-layout.ts';

export interface SourceLoops extends ExampleFinder {
  /** Reads from an offset in code. Returns where it met something that is not plain, or else the end of the text. */
  readPlain(from: number): number;
}

interface Exports extends SourceLoops {
  /** To be called once the text is in the memory. */
  begin(length: number): void;
}

const MODULE = new WasmModule<Exports>(SOURCE_CODE);
/** A shorter text is read sooner than it is copied. */
const SHORTEST = 64;
let shared: WasmInstance<Exports> | undefined;

/** All languages share it. None of them embeds another, so it has one text at a time. */
function sharedInstance(): WasmInstance<Exports> | undefined {
  shared ??= MODULE.start(layout.MEMORY_SIZE);
  return shared;
}

function writeRow(row: Uint8Array, opener: string, construct: Construct | undefined): void {
  row.set(encodeLatin1(opener));
  row[layout.LENGTH] = opener.length;
  if (!construct) return;
  const { close, region = STRING, escapes, isOneLine } = construct;
  if (typeof close === 'string') row.set(encodeLatin1(close), layout.CLOSER);
  row[layout.REGION] = region | (close === "'" ? NO_APOSTROPHE : 0);
  row[layout.TRAITS] =
    layout.IS_PLAIN |
    (escapes ? layout.HAS_ESCAPES : 0) |
    (isOneLine ? layout.IS_ONE_LINE : 0) |
    (region === STRING ? layout.HAS_MNEMONICS : 0);
}

function tableOf({ plain, others }: Openers): Uint8Array {
  const table = new Uint8Array(layout.TABLE_SIZE);
  const openers = [...Object.keys(plain), ...others].sort((a, b) => b.length - a.length);
  for (const [i, opener] of openers.entries()) writeRow(table.subarray(i * layout.ROW_SIZE), opener, plain[opener]);
  const firsts = [...new Set(openers.map((opener) => opener[0]))].join('');
  table.set(encodeLatin1(firsts.padEnd(6, firsts)), layout.FIRSTS_AT);
  return table;
}

export class PlainSource {
  private readonly table: Uint8Array;
  private readonly twin: Twin<WasmInstance<Exports>>;

  /** It declines texts until their lengths add up to `warmUp`. */
  constructor(names: string, openers: Openers, warmUp: number) {
    this.table = tableOf(openers);
    // A language needs no copy of its own, so each is a kind.
    this.twin = new Twin(names, warmUp, sharedInstance);
  }

  /** Calls `read` with a copy of the text that the loops work on too. Returns false if it declines to. */
  read(masked: MaskedText, read: (copy: MaskedText, loops: SourceLoops) => void): boolean {
    const { length } = masked.text;
    const instance = this.twin.for(length);
    if (!instance || length < SHORTEST || length > layout.CAPACITY) return false;
    const { buffer, exports } = instance;
    new Uint8Array(buffer, layout.ROWS_AT, layout.TABLE_SIZE).set(this.table);
    writeUtf16(masked.text, new Uint8Array(buffer, layout.TEXT_AT, 2 * length));
    exports.begin(length);
    const bytes = new Uint8Array(buffer, layout.BYTES_AT, length);
    masked.readIn(bytes, new Uint8Array(buffer, layout.REGIONS_AT, length), (copy) => read(copy, exports));
    return true;
  }
}
