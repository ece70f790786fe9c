/** Imports point one way; see docs/architecture.md. Imports of types alone vanish at run time, and are not followed. */

const top = ['cli', 'analysis', 'campaign', 'pack', 'api', 'wireshark', 'vocabulary']
const belowBench = [...top, 'report', 'bench', 'tester', 'reference']

const layers = {
  common: [...belowBench, 'link', 'wire', 'line'],
  wire: [...belowBench, 'link', 'line'],
  wireshark: [...belowBench.filter((name) => name !== 'wireshark'), 'link'],
  link: belowBench,
  line: belowBench,
  capture: [...belowBench, 'wire'],
  bench: [...top, 'report', 'tester', 'reference'],
  tester: [...top, 'reference'],
  vocabulary: [...top.filter((name) => name !== 'vocabulary'), 'reference'],
  report: [...top, 'tester', 'reference'],
  reference: [...top, 'report', 'tester'],
  analysis: ['cli', 'reference'],
  campaign: ['cli'],
}

const rule = (name, from, to) => ({ name, severity: 'error', from: { path: from }, to })

module.exports = {
  forbidden: [
    rule('no-circle', '^(support|steps)/', { circular: true }),
    rule('core-names-no-interface', '^(support/(?!interfaces/)|steps/common/)', {
      path: '^(support/interfaces/|steps/(?!common/))',
    }),
    rule('reference-shares-no-behaviour', '/reference/', { path: '/tester/|^steps/|^support/vocabulary/' }),
    rule('tester-shares-no-behaviour', '/tester/|^steps/', { path: '/reference/' }),
    ...Object.entries(layers).map(([layer, above]) =>
      rule(`${layer}-layer`, `^support/${layer}/`, { path: `^support/(${above.join('|')})/` }),
    ),
  ],
  options: { includeOnly: '^(support|steps)/', tsConfig: { fileName: 'tsconfig.json' }, tsPreCompilationDeps: false },
}
