import type { Format } from '../archive/paragraph.ts';

/** The styles that Word, LibreOffice and pandoc have for code. A font alone says nothing: screenplays use Courier. */
const CODE_STYLE =
  /^(?:(?:source|inline|html) ?code|code(?: ?(?:block|char))?|verbatim ?char|source text|teletype|(?:html )?preformatted(?: text)?)$/i;
const MAX_ANCESTORS = 32;

export interface Style {
  parent?: string;
  readonly format: Format;
}

export function isCodeStyle(name: string): boolean {
  return CODE_STYLE.test(name.replace(/_20_|[_-]/g, ' '));
}

/** A document's styles, each of which may be based on another. */
export class Styles {
  private readonly styles = new Map<string, Style>();
  private readonly resolved = new Map<string, Format>();

  /** Returns the new style, for the caller to fill in. */
  define(id: string): Style {
    const style = { format: {} };
    this.styles.set(id, style);
    this.resolved.clear();
    return style;
  }

  /** With what the style inherits. */
  formatOf(id: string): Format {
    let format = this.resolved.get(id);
    if (format) return format;
    format = {};
    // Styles may be based on one another in a circle.
    for (let style = this.styles.get(id), i = 0; style && i < MAX_ANCESTORS; i++) {
      format = { ...style.format, ...format };
      style = style.parent === undefined ? undefined : this.styles.get(style.parent);
    }
    this.resolved.set(id, format);
    return format;
  }
}
