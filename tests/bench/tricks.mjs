// Each piece of code in src that is odd only for speed, with the plain code that would replace it, and the rows of the
// benchmark that it is for. docs/architecture.md gives the gains. An edit is [file in src, the trick, the plain code].
const records = (only, size, form) => ({ file: 'records.mjs', only, size, form })
const calls = (only, size) => ({ file: 'calls.mjs', only, size })

export const TRICKS = [
  { name: 'private tuple', row: records(/^addAll/), edits: [['storage/named.ts', 'WithTuple.read(u)', 'undefined']] },
  {
    name: 'unfrozen tuple',
    row: records(/^(set|addAll)/),
    edits: [['storage/named.ts', 'this.#tuple = tuple', 'this.#tuple = Object.freeze(tuple)']],
  },
  {
    name: 'layout in the tuple',
    row: records(/^(set|addAll)/),
    edits: [
      [
        'storage/tuple.ts',
        'tuple ? layoutInTuple(tuple) : layoutOfEnumap(caller, self)',
        'layoutOfEnumap(caller, self)',
      ],
      ['storage/tuple.ts', 'layoutInTuple(tuple) === layout', 'findLayout(u) === layout'],
    ],
  },
  {
    name: 'room for fields',
    row: records(/^set/, 24),
    edits: [['storage/named.ts', 'withRoomFor(table.names.length,', 'withRoomFor(1,']],
  },
  { name: 'dummy instance', row: records(/^(set|dot)/), edits: [['storage/named.ts', ', model: wrap(blank)', '']] },
  {
    name: 'blank of strings',
    row: records(/^(concatAll of 12|fromRecord|concat$)/),
    edits: [['storage/tuple.ts', '(layout.blank ?? layout.names).slice()', 'new Array(layout.names.length)']],
  },
  {
    name: 'unfrozen names',
    row: records(/^(set|get)/),
    edits: [['schema/table.ts', '{ ...members, slots, schema }', '{ ...members, ...schema, slots, schema }']],
  },
  {
    name: 'copy by apply',
    row: records(/^set/, 64, 'compact'),
    edits: [['support/lists.ts', 'list.length > 1024', 'true']],
  },
  {
    name: 'concat looked up once',
    row: records(/^(concat$|concatAll of 12)/),
    edits: [['instances/combine.ts', 'concat.call(monoid, ', 'monoid.concat(']],
  },
  {
    name: 'own loop in concat',
    row: records(/^concat$/),
    edits: [
      [
        'instances/combine.ts',
        '{ concat: combine, empty }',
        `{ empty, concat: (first, second) => {
      const theirs = readMatchingValues('concat', layout, second)
      return mapValues('concat', inForm('concat', layout, first), (mine, slot) => concat.call(monoid, mine, theirs[slot]))
    } }`,
      ],
    ],
  },
  {
    name: 'plain loop in addAll',
    row: records(/^addAll/, 24),
    edits: [
      [
        'operations/arithmetic.ts',
        "for (let slot = 0; slot < size; slot++) totals[slot] += asNumber('addAll', theirs[slot])",
        "layout.names.forEach((_, slot) => (totals[slot] += asNumber('addAll', theirs[slot])))",
      ],
    ],
  },
  { name: 'half', row: records(/^addAll/, 24), edits: [['operations/arithmetic.ts', '[0.5]', '[]']] },
  {
    name: 'unboxed totals',
    row: records(/^addAll/),
    edits: [
      [
        'operations/arithmetic.ts',
        'totals[slot] === (totals[slot] | 0) ? totals[slot] | 0 : totals[slot]',
        'totals[slot] + 0',
      ],
    ],
  },
  {
    name: 'literal of names',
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
    edits: [
      ['operations/effects.ts', 'BATCH = 256', 'BATCH = Infinity'],
      [
        'operations/effects.ts',
        'Math.ceil(values.length / BATCH), (batch) => batchFrom(batch * BATCH)',
        '1, () => batchFrom(0)',
      ],
    ],
  },
  {
    name: 'one shape of fraction',
    row: calls(/^applyAll, (dec|irr)/),
    edits: [['modifier/numbers/fraction.ts', '  big: undefined,\n', '']],
  },
  {
    name: 'bigCompare',
    row: calls(/^applyAll, dec/),
    edits: [
      [
        'modifier/numbers/fraction.ts',
        ': bigCompare(a, b)',
        ': areFinite(a, b) ? B.compare(toBig(a), toBig(b)) : a.numerator - b.numerator',
      ],
    ],
  },
  {
    name: 'small denominators',
    row: calls(/^applyAll, (whole|dec)/),
    edits: [['modifier/numbers/running.ts', 'mine * theirs > SMALL_DENOMINATOR', 'true']],
  },
  {
    name: 'no shift of 0',
    row: calls(/^applyAll, irr/),
    edits: [['modifier/numbers/big.ts', 'bits === 0 ? n : ', '']],
  },
  {
    name: 'loop over terms',
    row: calls(/^(list the|applyOne)/),
    edits: [
      [
        'modifier/terms/data.ts',
        'for (const run of runsOf(modifier)) for (let i = 0; i < run.length; i++) terms.push(run[i])',
        'return runsOf(modifier).flat()',
      ],
    ],
  },
  {
    name: 'interned',
    row: calls(/^applyAll, (whole|loaded)/),
    edits: [['modifier/totals/step.ts', 'interned(groupOf(term))', 'groupOf(term)']],
  },
  {
    name: 'insertion sort',
    row: calls(/^applyAll, dec/),
    edits: [['modifier/totals/stages.ts', 'steps.length > FEW', 'true']],
  },
  {
    name: 'reused numbers',
    row: calls(/^applyAll, (whole|dec)/),
    edits: [
      ['modifier/totals/stages.ts', '(spare ?? new Running())', 'new Running()'],
      ['modifier/totals/stages.ts', 'const percent =', 'let percent ='],
      ['modifier/totals/stages.ts', 'percent.read(100)', 'percent = new Running().read(100)'],
    ],
  },
  {
    name: 'no rivals',
    row: calls(/^applyAll, (whole|dec)/),
    edits: [['modifier/totals/winners.ts', 'hasNoRivals(steps) ? steps : ', '']],
  },
  {
    name: 'totals of names',
    row: calls(/^applyAll, (whole|dec)/),
    edits: [['modifier/totals/solver.ts', 'table.names.slice()', 'new Array(table.names.length)']],
  },
  {
    name: 'first step apart',
    row: calls(/^applyAll, (whole|dec)/),
    edits: [
      [
        'modifier/totals/items.ts',
        'else gathered[slots[i]] = [steps[i]]',
        'else (gathered[slots[i]] = []).push(steps[i])',
      ],
    ],
  },
  {
    name: 'proxy for totals',
    row: calls(/^applyAll, formula/),
    edits: [
      [
        'modifier/totals/view.ts',
        '  return new Proxy(record, {',
        `  const view = {}
    slots.forEach((slot, field) => Object.defineProperty(view, field, { get: () => solver.totalAt(slot) }))
    return Object.freeze(view)
    return new Proxy(record, {`,
      ],
    ],
  },
  {
    name: 'assigned class fields',
    row: calls(/^applyAll, (whole|dec)/),
    useDefineForClassFields: true,
    edits: [
      ['modifier/totals/solver.ts', 'class Solver', 'class Solver'],
      ['modifier/numbers/running.ts', 'class Running', 'class Running'],
    ],
  },
  {
    name: 'NOT short lists',
    row: calls(/^applyAll, (whole|dec)/),
    edits: [
      [
        'modifier/totals/items.ts',
        'if (list) list.push(steps[i])',
        'if (list?.length === 1) gathered[slots[i]] = [list[0], steps[i]]\nelse if (list?.length === 2) gathered[slots[i]] = [list[0], list[1], steps[i]]\nelse if (list) list.push(steps[i])',
      ],
    ],
  },
]
