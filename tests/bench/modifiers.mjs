// Twelve items of whole amounts on six stats, with no rules.
import * as EM from 'enumap'
import * as Mod from 'enumap/Modifier'
import { keysFor, recordsFor } from './data.mjs'
import { picker, termsFor, WHOLE } from './items.mjs'
import { serve, setup } from './serve.mjs'

/** The same stacking over plain lists of terms, with no checks, no freezing, no stages and no fixed order. */
const byHand = (keys) => {
  const count = (stat, { kind, amount }) => {
    if (kind === 'flat') stat.flat += amount
    else if (kind === 'percent') stat.percent += amount
    else if (kind === 'times') stat.times *= amount
    else if (kind === 'atLeast') stat.floor = Math.max(stat.floor, amount)
    else stat.cap = Math.min(stat.cap, amount)
  }
  const isPenalty = ({ kind, amount }) => amount < (kind === 'times' ? 1 : 0)
  const contest = (best, term) => {
    const at = best.findIndex(
      (other) => other.type === term.type && other.kind === term.kind && isPenalty(other) === isPenalty(term),
    )
    if (at < 0) best.push(term)
    else if (isPenalty(term) ? term.amount < best[at].amount : term.amount > best[at].amount) best[at] = term
  }
  return {
    base: (record) => record,
    item: (terms) => terms.map((term) => ({ ...term })),
    apply: (base, items) => {
      const stats = {}
      for (const key of keys) stats[key] = { flat: 0, percent: 0, times: 1, floor: -Infinity, cap: Infinity, best: [] }
      for (const item of items) {
        for (const term of item) {
          if (term.type === undefined) count(stats[term.key], term)
          else contest(stats[term.key].best, term)
        }
      }
      const totals = {}
      for (const key of keys) {
        const stat = stats[key]
        for (const term of stat.best) count(stat, term)
        const total = (((base[key] + stat.flat) * (100 + stat.percent)) / 100) * stat.times
        totals[key] = Math.min(Math.max(total, stat.floor), stat.cap)
      }
      return totals
    },
  }
}

const withEnumap = (applyIn) => (keys) => {
  const schema = EM.schema(keys)
  return {
    base: EM.fromRecord(schema),
    item: (terms) =>
      EM.fromEntries(
        schema,
        Mod.Monoid,
      )(terms.map(({ key, kind, amount, source, type }) => [key, Mod[kind](amount, { source, type })])),
    apply: applyIn(schema),
  }
}

const ways = {
  'by-hand': byHand,
  enumap: withEnumap(() => (base, items) => Mod.applyAll(items)(base)),
  'fold and apply': withEnumap((schema) => {
    const fold = EM.concatAll(schema, Mod.Monoid)
    return (base, items) => Mod.apply(fold(items))(base)
  }),
}

const prepare = (keys, count) => {
  const { base, item, apply } = ways[setup.name](keys)
  const pick = picker()
  const items = termsFor(keys, WHOLE, pick).map(item)
  const bases = recordsFor(keys, 'integers', count).map(base)
  const dozens = bases.map(() => Array.from({ length: 12 }, () => pick(items)))
  return (n) => apply(bases[n], dozens[n])
}

const others = [3, 4, 5, 8, 12].map((length, n) => prepare(keysFor('abcde'[n], length), 20))
for (let round = 0; round < 2000; round++) for (const totalsAt of others) totalsAt(round % 20)

serve({ 'totals of 12 items': [64, prepare(keysFor('stat', 6), 64)] })
