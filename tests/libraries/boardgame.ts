import type { Game } from 'boardgame.io'
import { Client } from 'boardgame.io/client'
import * as EM from 'enumap'
import { pipe } from 'fp-ts/function'
import assert from 'node:assert/strict'
import { test } from 'node:test'
import { Pool, stats, type Fields, type Stats } from './support.js'

const afterResting = <G>(game: Game<G>) => {
  const client = Client({ game, debug: false })
  client.moves.rest()
  return client.getState()?.G
}

test('boardgame.io: an enumap in G is not serializable', () => {
  const game: Game<{ stats: Stats }> = {
    setup: () => ({ stats }),
    moves: { rest: ({ G }) => void (G.stats = pipe(G.stats, EM.add({ mana: 1 }))) },
  }
  assert.throws(() => afterResting(game), /state is not JSON/)
})

test('boardgame.io: toRecord in G, and fromRecord in a move', () => {
  const game: Game<{ stats: Fields }> = {
    setup: () => ({ stats: EM.toRecord(stats) }),
    moves: { rest: ({ G }) => void (G.stats = pipe(G.stats, EM.fromRecord(Pool), EM.add({ mana: 1 }), EM.toRecord)) },
  }
  assert.deepEqual(afterResting(game), { stats: { health: 10, mana: 5 } })
})
