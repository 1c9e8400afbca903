import { translator } from '../shared/translate.js';

export const strings = {
  sourceTooLong: 'The source has {count} characters, and limits.characters allows {limit}.',
  sourceCure:
    'Put the source in a <pre> or a <script type="text/vnd.mermaid"> inside the element, or in a file named by src.',
  sourceCureTags:
    'Write < as &lt;, or put the source in a <script type="text/vnd.mermaid"> inside the element, or in a file named by src.',
  damagedDash:
    'WordPress and some editors write both “ -- ” and “ --- ” as one long dash, so this link could mean either. {cure}',
  damagedCut:
    'The source is cut short at a blank line, where WordPress and Markdown end the tag and start a paragraph. {cure}',
  damagedOneLine:
    'Several statements stand on one line. A minifier or formatter has probably removed the line breaks. {cure}',
  damagedIndent: 'The indentation that gives this diagram its levels is gone. {cure}',
  damagedTag: 'The browser took “<{tag}” for the start of an HTML tag, and the text after it is lost. {cure}',
  needsZenuml:
    "zenuml needs its plug-in: configure({ mermaid: { plugins: [() => import('@mermaid-js/mermaid-zenuml')] } }).",
  wrongKeyword: '“{found}” is not a Mermaid diagram type. The keyword is “{keyword}”.',
  textBeforeKeyword:
    'The diagram starts at “{found}”. Only front matter, and after it comments with %%, may stand before that.',
  notMermaid: 'This is {language}, not Mermaid.',
  notOneDiagram: 'This is Markdown with a diagram in it. Give the element only the text inside one fence.',
  onlyComments:
    'The source has only comments, and no diagram. A diagram starts with a type, such as “flowchart LR”.',
  noKeyword: 'The source has no diagram. It must start with a type, such as “flowchart LR”.',
  srcInvalid: 'src is not a valid URL: {url}',
  srcScheme: 'src cannot use {scheme} URLs. Give it an http or https address.',
  srcMissing: '{url} was not found (HTTP {status}). Check the path in src.',
  srcStatus: '{url} could not be fetched: the server answered HTTP {status}.',
  srcNetwork:
    '{url} could not be fetched. The network may be down, or CORS or the Content Security Policy may forbid it.',
  srcLocal: '{url} could not be fetched: browsers do not let a page read local files. Serve both over HTTP.',
  srcHtml:
    '{url} answered with an HTML page, not Mermaid text. Check that src is the address of the raw file.',
  srcEmpty: '{url} is empty.',
  srcBinary: '{url} is not a text file.',
  srcEncoding:
    '{url} is not valid {encoding}. Save it as UTF-8, or have the server name its charset in Content-Type.',
  srcTooLarge: '{url} is larger than the {limit} bytes that limits.srcBytes allows.',
  srcTooSlow: '{url} did not arrive within the {limit} ms that limits.srcTimeout allows.',
};

export const t = translator(strings);
