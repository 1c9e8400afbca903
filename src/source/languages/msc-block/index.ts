/** Msc-generator's Block language as a Mermaid block diagram. */
import { quote } from '../common/escape.js';
import { Progress } from '../common/progress.js';
import { Writer } from '../common/writer.js';
import { t } from '../strings.js';
import type { Translation, Translator } from '../translation.js';
import { Arrangement } from './grid/arrange.js';
import { isSpace, type Cell } from './grid/cell.js';
import { crossingsOf } from './grid/crossings.js';
import { formatLabel, type Label } from './labels.js';
import { arrowText, blockCss, bracketsOf, checkBrokenLines, OVAL, UNSEEN } from './styles.js';
import type { Block, Labelled } from './model.js';
import { Reader, type Diagram } from './read/statements.js';

class BlockDiagram {
  #out: Writer;
  #labels = new Map<Labelled, Label>();
  #ids = new Map<Block, string>();
  #ends: Set<Block>;
  /** These are drawn half clear, so that the arrow behind is seen to go on. */
  #crossed = new Set<Block>();

  constructor(
    private readonly progress: Progress,
    private readonly diagram: Diagram,
  ) {
    this.#out = new Writer(progress);
    this.#ends = new Set(diagram.arrows.flatMap(({ from, to }) => [from, to]));
  }

  write(): Translation {
    const { progress } = this;
    const { root, arrows, names } = this.diagram;
    const textOf = (item: Labelled): string => this.#labelOf(item).text;
    const cell = new Arrangement({ names, progress, arrows, ends: this.#ends, textOf }).cellOf(root);
    for (const [{ labels }, blocks] of crossingsOf(cell, arrows)) {
      progress.leaveOut(t('languageDetour'), labels[0].line);
      for (const block of blocks) this.#crossed.add(block);
    }
    this.#out.write(0, 'block', root.line);
    this.#content(cell.block || isSpace(cell) ? { columns: 1, rows: [[cell]] } : cell, 1, root.line);

    for (const arrow of arrows) {
      const ids = [arrow.from, arrow.to].map((end) => this.#ids.get(end)!);
      const labels = arrow.labels.map((item) => this.#labelOf(item));
      this.#out.write(1, arrowText(arrow, ids, labels, progress), arrow.labels[0].line);
    }
    checkBrokenLines(arrows, progress);
    return this.#out.finish();
  }

  #labelOf(item: Labelled): Label {
    if (!this.#labels.has(item)) {
      const label = formatLabel(item, this.diagram.names, this.progress);
      const { copies } = item as Block;
      // Mermaid cannot draw the pile, so the label says that there are several.
      if (copies) this.progress.leaveOut('multi', item.line);
      const count = copies ? ` ×${copies}` : '';
      this.#labels.set(item, { ...label, markup: label.markup + count, text: label.text + count });
    }
    return this.#labels.get(item)!;
  }

  #content({ columns, rows }: Pick<Cell, 'columns' | 'rows'>, depth: number, line: number): void {
    if (rows.length > 1 || rows[0]!.length < columns) this.#out.write(depth, `columns ${columns}`, line);
    for (const row of rows) {
      // A row goes on one line, as far as its containers allow.
      let words: string[] = [];
      const flush = (): void => {
        if (words.length) this.#out.write(depth, words.join(' '), line);
        words = [];
      };
      for (const cell of row) {
        if (cell.rows.length) flush();
        if (!words.length) line = cell.block?.line ?? line;
        const head = this.#head(cell, line) + (cell.span > 1 ? `:${cell.span}` : '');
        if (!cell.rows.length) words.push(head);
        else {
          this.#out.write(depth, `block:${head}`, line);
          this.#content(cell, depth + 1, line);
          this.#out.write(depth, 'end', line);
        }
      }
      flush();
    }
  }

  /** A cell's id, with its label and shape. */
  #head(cell: Cell, line: number): string {
    const { block } = cell;
    if (isSpace(cell)) return 'space';
    if (!block) {
      const id = this.#out.id('', 'frame');
      this.#out.style(id, UNSEEN, line, 'unseen');
      return id;
    }
    const label = this.#labelOf(block);
    const id = this.#out.id(this.diagram.names.of(block) || label.text, block.kind);
    this.#ids.set(block, id);
    const css = {
      ...blockCss(block, label, this.progress),
      'fill-opacity': this.#crossed.has(block) && '0.5',
    };
    this.#out.style(id, css, block.line);
    // An oval is not stretched to its row's height, so an arrow meets the words and not empty space.
    const isPointedAt = block.kind === 'text' && !cell.rows.length && this.#ends.has(block);
    const [open, close] = isPointedAt ? OVAL : bracketsOf(block, this.diagram.shapes, this.progress);
    // With no brackets, a block shows its id and a container shows nothing.
    const isImplied = open === '[' && label.markup === (cell.rows.length ? '' : id);
    return isImplied ? id : `${id}${open}${quote(label.markup)}${close}`;
  }
}

export const translateMscBlock: Translator = (source, context) => {
  const progress = new Progress(source, context);
  return new BlockDiagram(progress, new Reader(progress).read()).write();
};
