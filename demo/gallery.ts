import { diagramData } from '@mermaid-js/examples';

/** The one type for which Mermaid ships no example. */
const AGENT_FLOW = {
  name: 'Agent Flow',
  code: `agentflow-beta TB
  flow review["Review a change"]
    read["Read the diff"] --> check["Run the checks"] --> report["Write the report"]
  end`,
};

export function fillGallery(): void {
  const gallery = document.querySelector('.gallery')!;
  const examples = [
    ...diagramData.map(({ name, examples }) => ({ name, code: examples[0]!.code })),
    AGENT_FLOW,
  ];
  for (const { name, code } of examples) {
    const card = gallery.appendChild(Object.assign(document.createElement('article'), { className: 'card' }));
    card.append(
      Object.assign(document.createElement('h3'), { textContent: name }),
      Object.assign(document.createElement('mermaid-diagram'), { source: code, alt: name }),
    );
  }

  const engine = document.querySelector<HTMLSelectElement>('#gallery-engine')!;
  engine.addEventListener('change', () => {
    for (const diagram of gallery.querySelectorAll('mermaid-diagram'))
      diagram.setAttribute('engine', engine.value);
  });
}
