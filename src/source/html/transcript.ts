/** Text under construction, which knows whether it has stopped inside a label. */
export class Transcript {
  text = '';
  /** The last character. */
  last = '';
  /** Whether the present line has nothing but indentation. */
  atLineStart = true;
  /** Whether anything but white space has been written. */
  hasWords = false;
  inQuotes = false;
  #depth = 0;

  get inLabel(): boolean {
    return this.inQuotes || this.#depth > 0;
  }

  write(text: string): void {
    for (const char of text) {
      if (char === '\n') this.#depth = 0;
      else if (char === '"') this.inQuotes = !this.inQuotes;
      else if (char === '[' || char === '(') this.#depth++;
      else if ((char === ']' || char === ')') && this.#depth) this.#depth--;
      this.atLineStart = char === '\n' || (this.atLineStart && !char.trim());
      this.last = char;
    }
    this.hasWords ||= /\S/.test(text);
    this.text += text;
  }

  /** Starts a new line, unless one has just been started. */
  endLine(): void {
    if (this.last && this.last !== '\n') this.write('\n');
    this.inQuotes = false;
  }
}
