import { createRequire } from 'node:module';

export const version = (): string => createRequire(import.meta.url)('mermaid-diagram/package.json').version;

export const HELP = `Draws Mermaid diagrams as pictures, text or data, with no browser.

Usage: mermaid-diagram [INPUT...] [options]

  mermaid-diagram flow.mmd                      writes flow.svg
  mermaid-diagram docs -e png --out-dir build   every diagram in a folder
  mermaid-diagram flow.mmd -e txt               prints it as text
  mermaid-diagram README.md --in-place          a picture above each fence
  mermaid-diagram "**/*.md" --check             finds bad diagrams, for CI
  mermaid-diagram docs --fix                    repairs mistakes in the files
  mermaid-diagram -i in.mmd -o out.pdf          as mmdc

INPUT is a file, a folder, a glob, or - for standard input. A file is Mermaid
(.mmd), Markdown or MDX, blockdiag (.diag), Msc-generator (.block), or an SVG
or PNG that this command or <mermaid-diagram> made.

Output
  -e, --format FORMAT   svg (default), png, pdf, txt (text art), json (geometry)
                        or mmd (an export's source; .diag or .block as Mermaid)
  -o, --output FILE     for one input; - is standard output
  -d, --out-dir DIR     writes DIR/name.FORMAT. By default files go beside their
                        input, and txt is printed
      --no-source       leaves the source out of an SVG or a PNG
      --force           overwrites an input, or a file that may hold other work

Appearance
  -s, --scale N         a PNG's pixels per pixel: 2, or 1 when called as mmdc
  -w, --width N         the column to fit: pixels, or characters for txt
      --size N          scales the picture so that its longer side is N pixels
      --pdf-paper-format NAME
                        a sheet for a PDF, such as A4 or Letter
  -b, --background CSS  a colour, or transparent
      --scheme NAME     light, dark, auto (one SVG that switches), or pair
                        (name.svg and name.dark.svg)
      --palette NAME    such as nord, or "github-light github-dark"
      --font FONT       a font-family list, or a font file
      --no-font-embed   leaves a font file out of an SVG
  -t, --theme NAME      one of Mermaid's, such as default, dark or forest
  -c, --config FILE     Mermaid's config, as JSON
      --icons PACK      an installed Iconify package, such as
                        @iconify-json/logos, a JSON file, or prefix#FILE
      --engine NAME     auto (default), pele or mermaid
      --today DATE      the day a gantt chart marks: 2030-03-04, or now
      --ascii           text art in plain ASCII
      --color[=WHEN]    colours text art: auto (on a terminal, unless NO_COLOR
                        is set), always or never

Markdown
  Each fence gives name-1.svg, name-2.svg and so on. With -o FILE.md or
  --out-dir, a copy of the document is written with links in their place.
  A fence may say: \`\`\`mermaid alt="..." caption="..." scale=3 width=600
      --in-place        links the pictures in the document itself, and keeps
                        each source in a <details>. Run it again to redraw
      --hash            names pictures by their content, and draws each once
  -a, --artefacts DIR   where the pictures go
      --fences NAMES    also draws these fences: blockdiag, msc-block

Input
      --language NAME   where the file's name does not tell: mermaid, markdown,
                        mdx, blockdiag or msc-block
      --encoding NAME   for a file that is not Unicode, such as windows-1252
      --root DIR        no path in a document may lead outside it. By default
                        the Git repository, or else the working directory

Running
      --check           writes nothing, and reports file:line: message
      --fix             writes repairs into .mmd files and fences, then checks
                        them. It also draws if given -e, -o, -d or --in-place
      --watch           draws again whenever an input changes
  -j, --jobs N          how many diagrams are under way at once (4)
  -q, --quiet           reports only warnings and errors
  -h, --help    -V, --version

mmdc 12's flags are all accepted, and with -i, names are mmdc's too: in.mmd.svg.
-C and -p are not applied, and no icon pack is downloaded. Maths, "look", ELK
and "themeCSS" need a browser: a diagram is drawn without them, with a warning.
Exit status: 0 if all was drawn, 1 if anything was not, 2 for a wrong call.`;
