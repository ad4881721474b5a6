import * as EM from 'enumap'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Doc } from 'yjs'
import { Pool, stats, type Fields } from './support.js'

test('Yjs: a shared map refuses an enumap, and takes its record', () => {
  assert.throws(() => new Doc().getMap().set('stats', stats), /Unexpected content type/)
  const shared = new Doc().getMap<Fields>()
  assert.deepEqual(EM.fromRecord(Pool)(shared.set('stats', EM.toRecord(stats))), stats)
})
