/** Compiles a regular expression for assembly/patterns, whose layout.ts describes the result. */
import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';
import * as layout from '../assembly/patterns/layout.ts';

/** Its integers. Until they are laid out, a link is the block that it leads to. */
type Block = (number | Block)[];

/** The matcher doubles it, to count bytes. */
const UNBOUNDED = 2 ** 29;
const ALL_UNITS = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join('');
const sets = new Map<string, Block>();

/** JavaScript's own engine says which units a letter or a class stands for. */
function setOf({ raw }: AST.Node, flags: string): Block {
  const pattern = new RegExp(`(?:${raw})+`, flags.includes('i') ? 'gi' : 'g');
  let set = sets.get(String(pattern));
  if (set) return set;
  const ascii = new Uint8Array(layout.RANGES);
  const ranges: number[] = [];
  for (const { index, 0: run } of ALL_UNITS.matchAll(pattern)) {
    const last = index + run.length - 1;
    for (let unit = index; unit <= Math.min(last, 0x7f); unit++) ascii[unit & 15] |= 1 << (unit >> 4);
    if (last > 0x7f) ranges.push(Math.max(index, 0x80), last);
  }
  set = [...new Int32Array(ascii.buffer), ...ranges, 0];
  sets.set(String(pattern), set);
  return set;
}

const isOneUnit = ({ type }: AST.Node): boolean => type.startsWith('Character');

class Compiler {
  private readonly pattern: RegExp;
  private readonly accept: Block = [layout.ACCEPT];
  private isInLoop = false;
  private isBackwards = false;

  constructor(pattern: RegExp) {
    this.pattern = pattern;
  }

  compile(): Block {
    if (/[^giy]/.test(this.pattern.flags)) throw this.refusal('its flags');
    return this.anyOf(parseRegExpLiteral(this.pattern).pattern.alternatives, this.accept);
  }

  private anyOf(alternatives: readonly AST.Alternative[], next: Block): Block {
    return alternatives
      .map(({ elements }) => (this.isBackwards ? elements : elements.toReversed()))
      .map((lastFirst) => lastFirst.reduce((rest, element) => this.nodeFor(element, rest), next))
      .reduceRight((later, branch) => [layout.CHOICE, later, branch]);
  }

  private nodeFor(element: AST.Element, next: Block): Block {
    if (isOneUnit(element))
      return [this.isBackwards ? layout.UNIT_BEFORE : layout.UNIT, next, setOf(element, this.pattern.flags)];
    if (element.type === 'Group' || element.type === 'CapturingGroup') return this.anyOf(element.alternatives, next);
    if (element.type === 'Quantifier') return this.repeat(element, next);
    if (element.type !== 'Assertion' || element.kind === 'word') throw this.refusal(element.raw);
    if (element.kind === 'lookahead' || element.kind === 'lookbehind') return this.look(element, next);
    return [element.kind === 'start' ? layout.START : layout.END, next];
  }

  private repeat({ element, min, max, greedy, raw }: AST.Quantifier, next: Block): Block {
    const most = Math.min(max, UNBOUNDED);
    if (greedy && min === 0 && max === 1) return [layout.CHOICE, next, this.nodeFor(element, next)];
    if (greedy && isOneUnit(element))
      return [this.isBackwards ? layout.RUN_BEFORE : layout.RUN, next, setOf(element, this.pattern.flags), min, most];
    // Each turn takes a frame of the stack, and one that matched nothing would not end the loop.
    if (this.isInLoop || max > 1000 || new RegExp(`^(?:${element.raw})$`).test('')) throw this.refusal(raw);
    const loop: Block = [greedy ? layout.GREEDY_LOOP : layout.LAZY_LOOP, next, 0, min, most];
    this.isInLoop = true;
    loop[layout.OTHER / 4] = this.nodeFor(element, loop);
    this.isInLoop = false;
    return loop;
  }

  private look({ kind, alternatives, negate }: AST.LookaroundAssertion, next: Block): Block {
    const { isBackwards } = this;
    this.isBackwards = kind === 'lookbehind';
    const inside = this.anyOf(alternatives, this.accept);
    this.isBackwards = isBackwards;
    return [negate ? layout.UNLESS : layout.IF, next, inside];
  }

  private refusal(part: string): Error {
    return new Error(`${this.pattern} cannot be matched in WebAssembly, because of ${part}`);
  }
}

/** The bits for ASCII of what a match from a node may start with. If it may be empty, it may start anywhere. */
function firstUnitsOf([kind, next, other, least]: Block): number[] {
  if (kind === layout.ACCEPT) return [-1, -1, -1, -1];
  const isSet = kind === layout.UNIT || kind === layout.RUN;
  const leadsOn = kind === layout.CHOICE || kind === layout.GREEDY_LOOP || kind === layout.LAZY_LOOP;
  const own = isSet ? (other as number[]) : leadsOn ? firstUnitsOf(other as Block) : [];
  const isNeeded = kind === layout.UNIT || ((isSet || leadsOn) && Number(least) > 0);
  const later = isNeeded ? [] : firstUnitsOf(next as Block);
  return [0, 1, 2, 3].map((i) => own[i] | later[i]);
}

export function compilePattern(pattern: RegExp): Int32Array {
  const starts = new Map<Block, number>();
  let length = 0;
  const place = (block: Block): void => {
    if (starts.has(block)) return;
    starts.set(block, length);
    length += block.length;
    for (const field of block) if (typeof field !== 'number') place(field);
  };
  const first = new Compiler(pattern).compile();
  place(firstUnitsOf(first));
  place(first);
  return Int32Array.from(
    [...starts].flatMap(([block, start]) =>
      block.map((field) => (typeof field === 'number' ? field : 4 * ((starts.get(field) ?? 0) - start))),
    ),
  );
}
