/** Reads reStructuredText with blocks.ts, either as it is or as it was compiled to WebAssembly. */
import { writeUtf16 } from '../../../text/bytes.ts';
import { Twin, type WasmInstance, WasmModule } from '../../../text/wasm.ts';
import type { MaskedText } from '../../masked-text.ts';
import { PortableText } from '../../portable-text.ts';
import type { ReadAs } from '../../reader.ts';
import { BlockReader } from './blocks.ts';
import * as layout from './layout.ts';
import { RST_CODE } from './rst-code.ts';

interface Exports {
  read(length: number): void;
}

/** What WebAssembly leaves to TypeScript: other readers, and letters outside ASCII. */
type Calls = Pick<PortableText, 'embedCodeSpan' | 'embedExample' | 'embedPython'>;

/** Starting it takes as long as reading about this many units without it. */
const WASM_AFTER = 1 << 15;

export class RstReader {
  private readonly twin: Twin<WasmInstance<Exports>>;
  /** The text that is in the memory. One inside it is read without the twin. */
  private current: PortableText | undefined;

  constructor(wasmAfter: number = WASM_AFTER) {
    const calls: Calls = {
      embedCodeSpan: (start, end) => this.current?.embedCodeSpan(start, end),
      embedExample: (start, end, name, nameEnd) => this.current?.embedExample(start, end, name, nameEnd),
      embedPython: (start, end) => this.current?.embedPython(start, end),
    };
    this.twin = new Twin('rst', wasmAfter, () => new WasmModule<Exports>(RST_CODE, calls).start(layout.MEMORY_SIZE));
  }

  read(masked: MaskedText, readAs: ReadAs): void {
    const { length } = masked.text;
    const instance = this.current || length > layout.CAPACITY ? undefined : this.twin.for(length);
    if (!instance) {
      new BlockReader(new PortableText(masked, readAs)).read();
      return;
    }
    const { buffer, exports } = instance;
    const regions = new Uint8Array(buffer, layout.REGIONS_AT, length);
    regions.set(masked.regions);
    writeUtf16(masked.text, new Uint8Array(buffer, layout.UNITS_AT, 2 * length));
    masked.readIn(new Uint8Array(buffer, layout.BYTES_AT, length), regions, (copy) => {
      this.current = new PortableText(copy, readAs);
      try {
        exports.read(length);
      } finally {
        this.current = undefined;
      }
    });
  }
}
