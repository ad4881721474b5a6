// Each piece of code in src that is odd only for speed, and the row of the benchmark that shows its gain.
// An edit replaces it with plain code: [the file in src, the trick, the plain code]. docs/architecture.md has the gains.
const records = (only, size) => ({ file: 'records.mjs', only, size })
const calls = (only, size) => ({ file: 'calls.mjs', only, size })
const job = { file: 'job.mjs', only: /job/ }

const CONCAT_THROUGH_MAP_VALUES = `{ empty, concat: (first, second) => {
  const theirs = readMatchingValues('concat', layout, second)
  return mapValues('concat', inForm('concat', layout, first), (mine, slot) => concat.call(monoid, mine, theirs[slot]))
} }`

const GETTERS_ON_EACH_VIEW = `const view = {}
  slots.forEach((slot, field) => Object.defineProperty(view, field, { get: () => solver.totalAt(slot) }))
  return Object.freeze(view)
  return new Proxy(`

const ADD_ONE = "totals[slot] += numberAt('addAll', layout, slot, theirs[slot])"

export const TRICKS = [
  { name: 'private tuple', row: records(/^addAll/), edits: [['storage/named.ts', 'WithTuple.read(u)', 'undefined']] },
  {
    name: 'unfrozen tuple',
    row: records(/^set/),
    edits: [['storage/named.ts', 'this.#tuple = tuple', 'this.#tuple = Object.freeze(tuple)']],
  },
  {
    name: 'layout in the tuple',
    row: records(/^addAll/),
    edits: [
      ['storage/tuple.ts', 'tuple ? layoutInTuple(tuple) : ', ''],
      ['storage/tuple.ts', 'layoutInTuple(tuple) === layout', 'findLayout(u) === layout'],
    ],
  },
  {
    name: 'room for fields',
    row: records(/^set/, 64),
    edits: [['storage/named.ts', 'withRoomFor(table.names.length,', 'withRoomFor(1,']],
  },
  {
    name: 'array of strings',
    row: records(/^fromRecord/),
    edits: [['storage/tuple.ts', '(layout.blank ?? layout.names).slice()', 'new Array(layout.names.length)']],
  },
  {
    name: 'unfrozen names',
    row: records(/^set/),
    edits: [['schema/table.ts', '{ ...members, slots, schema }', '{ ...members, ...schema, slots, schema }']],
  },
  {
    name: 'concat read once',
    row: records(/^concat/),
    edits: [['instances/combine.ts', 'concat.call(monoid, ', 'monoid.concat(']],
  },
  {
    name: 'own loop in concat',
    row: records(/^concat$/),
    edits: [['instances/combine.ts', '{ concat: combine, empty }', CONCAT_THROUGH_MAP_VALUES]],
  },
  {
    name: 'plain loop in addAll',
    row: records(/^addAll/, 24),
    edits: [
      [
        'operations/arithmetic.ts',
        `for (let slot = 0; slot < size; slot++) ${ADD_ONE}`,
        `layout.names.forEach((_, slot) => (${ADD_ONE}))`,
      ],
    ],
  },
  {
    name: 'short cut for a literal',
    row: calls(/^subtract/),
    edits: [['operations/partial.ts', 'if (!isLiteral(u)) return', 'return']],
  },
  {
    name: 'fields in order',
    row: calls(/^add, every/, 24),
    edits: [['operations/partial.ts', 'fields[i] === names[i] ? i : ', '']],
  },
  {
    name: 'save in order',
    row: { file: 'saves.mjs', only: /guard/ },
    edits: [['decoder/read.ts', 'name !== plan.layout.names[index]', 'true']],
  },
  {
    name: 'batches',
    row: { file: 'growth.mjs', only: /traverse/, size: 65_000, form: 'traverse with Option' },
    edits: [['operations/effects.ts', 'BATCH = 256', 'BATCH = 65_536']],
  },
  {
    name: 'loop over terms',
    row: calls(/^list the/),
    edits: [['modifier/terms/data.ts', 'const terms: Array<Term> = []', 'return runsOf(modifier).flat()']],
  },
  {
    name: 'insertion sort',
    row: calls(/^applyAll, dec/),
    edits: [['modifier/totals/stages.ts', 'instructions.length > FEW', 'true']],
  },
  {
    name: 'names checked in place',
    row: job,
    edits: [
      [
        'modifier/totals/active.ts',
        'assertNames(scope, key, conditions, term)',
        'for (const name of namesOf(scope, instructions[i])) assertKnown(scope, key, name)',
      ],
    ],
  },
  {
    name: 'one record for totals',
    row: calls(/^applyAll, formula/),
    edits: [['modifier/totals/view.ts', 'return new Proxy(', GETTERS_ON_EACH_VIEW]],
  },
  {
    name: 'shorten by pop',
    row: calls(/^applyAll, types/, 24),
    edits: [['support/lists.ts', 'while (list.length > length) list.pop()', 'list.length = length']],
  },
  {
    name: 'slice of a full array',
    row: { file: 'growth.mjs', only: /numbers/, size: 100_000, form: 'revive of numbers' },
    edits: [['decoder/containers.ts', 'values.length < original.length / 2', 'true']],
  },
]
