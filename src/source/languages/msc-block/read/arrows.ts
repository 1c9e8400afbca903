import { fault, type Progress } from '../../common/progress.js';
import type { Scanner } from '../../common/scanner.js';
import { layered, type Arrow, type Labelled, type Scope, type Style } from '../model.js';
import type { Names } from '../names.js';
import type { AttributeReader } from './attributes.js';
import { addByUse, ITEM_COST } from './blocks.js';
import { assignNumber } from './numbering.js';
import { ARROW, takeName } from './tokens.js';

/** What may follow a block's name at an arrow's end: a port, a direction, or an offset. */
const PORT = /@-?[\w.]*\w|[+-][xy]?\d+(?:\.\d+)?%?/y;
/** What opens a further label or a marker on the arrow before it. */
const ALONG = /(?:mark\s+)?(?:extend\s+)?[+-]?\d[\d.]*%?(?:\s*[+-]\s*\d[\d.]*)?/iy;

/** Each takes its style from the forward symbol. */
const BACKWARD: Record<string, string> = { '<-': '->', '<=': '=>', '<': '>', '<<': '>>' };
const TWO_WAY: Record<string, string> = { '<->': '->', '<=>': '=>', '<>': '>', '<<>>': '>>' };

type Pending = Omit<Arrow, 'from' | 'to'> & { ends: string[] };

export class ArrowReader {
  #all: Pending[] = [];
  #latest: Pending[] = [];

  constructor(
    private readonly scanner: Scanner,
    private readonly attributes: AttributeReader,
    private readonly names: Names,
    private readonly progress: Progress,
  ) {}

  /** A list of names, each perhaps with a port. */
  ends(): string[] {
    const { scanner } = this;
    return scanner.list(() => {
      const { line } = scanner;
      if (scanner.peek('(')) throw fault('languageCoordinate', line);
      const name = takeName(scanner) || scanner.fail();
      while (scanner.peek(PORT))
        this.progress.leaveOut(scanner.take(PORT)![0] === '@' ? '@port' : '+offset', line);
      return name;
    });
  }

  /** The rest of a chain, from the symbol after its first ends. */
  chain(starts: string[], scope: Scope): void {
    const { scanner } = this;
    while (scanner.peek(ARROW)) {
      const { line } = scanner;
      const symbol = scanner.take(ARROW)!;
      const ends = this.ends();
      for (const name of [...starts, ...ends])
        if (!this.names.find(name, scope.prefix, line))
          addByUse({ name, style: {}, scope, line }, this.names, this.progress);
      const refinement = scope.styles[BACKWARD[symbol] ?? TWO_WAY[symbol] ?? symbol];
      const style = layered(
        scope.text,
        scope.styles.arrow,
        refinement,
        scope.arrows,
        this.attributes.all(scope),
      );
      const heads = TWO_WAY[symbol] ? 2 : /[<>]/.test(symbol) ? 1 : 0;
      this.progress.checkLimit('edges', this.#all.length + starts.length * ends.length, line);
      this.#latest = starts.flatMap((start) =>
        ends.map((end): Pending => {
          const labels: Arrow['labels'] = [this.#label(style, scope, line)];
          return { ends: BACKWARD[symbol] ? [end, start] : [start, end], heads, labels };
        }),
      );
      for (const arrow of this.#latest) this.#all.push(arrow);
      starts = ends;
    }
  }

  /** Reads the next statement if it adds a label or a marker to the latest arrows, and says whether it did. */
  along(scope: Scope): boolean {
    const { line } = this.scanner;
    const place = this.#latest.length && this.scanner.take(ALONG);
    if (!place) return false;
    this.progress.leaveOut(/^mark/i.test(place) ? 'mark' : 'label.align', line);
    const style = layered(scope.text, scope.styles.label, this.attributes.all(scope));
    for (const { labels } of this.#latest) labels.push(this.#label(style, scope, line));
    this.scanner.expect(';');
    return true;
  }

  /** An end may be defined below its arrow, so the names are looked up last. */
  resolve(): Arrow[] {
    return this.#all.map(({ ends, ...arrow }) => {
      const [{ scope, line }] = arrow.labels;
      const [from, to] = ends.map((name) => this.names.need(name, scope.prefix, line));
      return { ...arrow, from: from!, to: to! };
    });
  }

  #label(style: Style, scope: Scope, line: number): Labelled {
    this.progress.spend(ITEM_COST, line);
    const label = { style, scope, line };
    assignNumber(label, scope.numbering);
    return label;
  }
}
