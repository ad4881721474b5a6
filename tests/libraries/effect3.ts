import { Schema } from 'effect3'
import * as EM from 'enumap'
import * as N from 'fp-ts/number'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Pool, stats, type Stats } from './support.js'

test('Effect 3: its equivalence calls equal enumaps different, until it is given getEq', () => {
  const Declared = Schema.declare((u): u is Stats => EM.isEnumap(u))
  const Given = Declared.annotations({ equivalence: () => EM.getEq(N.Eq).equals })
  const twin = EM.fromRecord(Pool)(EM.toRecord(stats))
  assert.equal(Schema.equivalence(Declared)(stats, twin), false)
  assert.deepEqual(
    [twin, EM.negate(twin)].map((other) => Schema.equivalence(Given)(stats, other)),
    [true, false],
  )
})
