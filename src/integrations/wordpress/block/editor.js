/** The block's editor. It is written against WordPress's globals, so it needs no build. */
(({ blockEditor, blocks, components, element, i18n }, assets) => {
  const { InspectorControls, PlainText, useBlockProps } = blockEditor;
  const { PanelBody, SelectControl, TextControl, ToggleControl } = components;
  const { createElement: h, RawHTML } = element;
  const { __ } = i18n;
  const NAME = 'mermaid-diagram/diagram';

  /** The editor's canvas may be an iframe, which has custom elements of its own. */
  function loadElement(node) {
    const page = node?.ownerDocument;
    if (!page || page.getElementById('mermaid-diagram-js')) return;
    page.head.append(
      Object.assign(page.createElement('script'), { id: 'mermaid-diagram-js', src: assets.script }),
      Object.assign(page.createElement('link'), { rel: 'stylesheet', href: assets.palettes }),
    );
  }

  const PASSED_ON =
    'source caption alt reflow keep-direction folded highlight tour controls engine fit language palette theme'.split(
      ' ',
    );

  function Preview(attributes) {
    const { steps, groups } = attributes;
    const set = PASSED_ON.map((name) => [name, attributes[name]]);
    return h('mermaid-diagram', {
      ...Object.fromEntries(set.filter(([, value]) => value)),
      steps: steps ? groups : undefined,
      ref: loadElement,
    });
  }

  function Settings({ attributes, setAttributes }) {
    const bind = (name, label) => ({ label, onChange: (value) => setAttributes({ [name]: value }) });
    const text = (name, label, help) =>
      h(TextControl, { ...bind(name, label), value: attributes[name], help });
    const toggle = (name, label) => h(ToggleControl, { ...bind(name, label), checked: attributes[name] });
    const select = (name, label, choices) =>
      h(SelectControl, {
        ...bind(name, label),
        value: attributes[name],
        options: Object.entries(choices).map(([value, label]) => ({ value, label })),
      });

    return h(
      InspectorControls,
      null,
      h(
        PanelBody,
        { title: __('Diagram', 'mermaid-diagram') },
        text('caption', __('Caption', 'mermaid-diagram')),
        text(
          'alt',
          __('Alternative text', 'mermaid-diagram'),
          __('What the diagram shows, for screen readers.', 'mermaid-diagram'),
        ),
        select('theme', __('Colours', 'mermaid-diagram'), {
          '': __('Follow the page', 'mermaid-diagram'),
          system: __('Follow the reader’s system', 'mermaid-diagram'),
          light: __('Light', 'mermaid-diagram'),
          dark: __('Dark', 'mermaid-diagram'),
        }),
        text(
          'palette',
          __('Palette', 'mermaid-diagram'),
          __('A name such as github, solarized or catppuccin.', 'mermaid-diagram'),
        ),
        select('fit', __('Size', 'mermaid-diagram'), {
          '': __('Natural', 'mermaid-diagram'),
          fill: __('Fill the width', 'mermaid-diagram'),
          scroll: __('Scroll sideways if wide', 'mermaid-diagram'),
        }),
        select('controls', __('Buttons', 'mermaid-diagram'), {
          '': __('All', 'mermaid-diagram'),
          'zoom fullscreen': __('Zoom and fullscreen', 'mermaid-diagram'),
          none: __('None', 'mermaid-diagram'),
        }),
        select('engine', __('Engine', 'mermaid-diagram'), {
          '': __('Automatic', 'mermaid-diagram'),
          pele: 'Pele',
          mermaid: 'Mermaid',
        }),
        select('language', __('Language', 'mermaid-diagram'), {
          '': 'Mermaid',
          blockdiag: 'blockdiag',
          'msc-block': 'Msc-generator Block',
        }),
        toggle('reflow', __('May turn in a narrow column', 'mermaid-diagram')),
        toggle('keep-direction', __('Never turn or stack', 'mermaid-diagram')),
        text(
          'folded',
          __('Folded groups', 'mermaid-diagram'),
          __('Ids of groups, or * for all of them.', 'mermaid-diagram'),
        ),
        text(
          'highlight',
          __('Highlight', 'mermaid-diagram'),
          __('Ids of the nodes or groups that stand out.', 'mermaid-diagram'),
        ),
        toggle('steps', __('Uncover step by step', 'mermaid-diagram')),
        attributes.steps &&
          text(
            'groups',
            __('Steps', 'mermaid-diagram'),
            __('Groups of ids, such as “a b, c”. Empty means source order.', 'mermaid-diagram'),
          ),
        attributes.steps && toggle('tour', __('Highlight each step and hide nothing', 'mermaid-diagram')),
      ),
    );
  }

  function Edit(props) {
    const { attributes, setAttributes, isSelected } = props;
    const isEmpty = !attributes.source.trim();
    return h(
      'div',
      useBlockProps(),
      h(Settings, props),
      (isSelected || isEmpty) &&
        h(PlainText, {
          className: 'mermaid-diagram-source',
          value: attributes.source,
          onChange: (source) => setAttributes({ source }),
          placeholder: 'flowchart LR\n  Write --> Review --> Publish',
          'aria-label': __('Mermaid source', 'mermaid-diagram'),
          spellCheck: false,
          dir: 'ltr',
        }),
      !isEmpty && h(Preview, attributes),
    );
  }

  /** WordPress's own escaping lets a typed entity through, and leaves shortcodes and URLs to be expanded. */
  const escape = (text) => text.replace(/[&<>"[]|:(?=\/\/)/g, (char) => `&#${char.charCodeAt(0)};`);

  /** Stored as a code listing, which is what readers see if the plug-in is ever removed. */
  function save({ attributes: { source, caption, alt, groups, folded, highlight } }) {
    const data = (name, value) => (value ? ` data-${name}="${escape(value)}"` : '');
    const kept =
      data('alt', alt) + data('steps', groups) + data('folded', folded) + data('highlight', highlight);
    const listing = `<pre${kept}><code>${escape(source)}</code></pre>`;
    const legend = caption ? `<figcaption>${escape(caption)}</figcaption>` : '';
    return h('figure', useBlockProps.save(), h(RawHTML, null, listing + legend));
  }

  function fromCode({ content = '' }) {
    const html = String(content).replace(/<br\s*\/?>/g, '\n');
    const { body } = new DOMParser().parseFromString(`<pre>${html}</pre>`, 'text/html');
    return blocks.createBlock(NAME, { source: body.textContent });
  }

  blocks.registerBlockType(NAME, {
    edit: Edit,
    save,
    transforms: {
      from: [{ type: 'block', blocks: ['core/code', 'core/preformatted'], transform: fromCode }],
    },
  });
})(window.wp, window.mermaidDiagramAssets);
