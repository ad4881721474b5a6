// The decoding of a save whose names match exactly. Zod checks each value with `z.number()`.
import * as N from 'fp-ts/lib/number.js'
import { z } from 'zod'
import { decoder, EM } from './build.mjs'
import { keysFor, recordsFor } from './data.mjs'
import { serve, setup } from './serve.mjs'

const ways = {
  enumap: (keys, value) => {
    const { decode } = decoder(EM.schema(keys), value)
    return (save) => decode(save).right
  },
  zod: (keys) => {
    const Save = z.record(z.enum(keys), z.number())
    return (save) => Save.safeParse(save).data
  },
}

const opening = (keys, value) => {
  const open = ways[setup.name](keys, value)
  const saves = JSON.parse(JSON.stringify(recordsFor(keys, setup.values, 64)))
  return [saves.length, (i) => open(saves[i])]
}

const worksFor = (keys) => ({
  'decode a save': opening(keys, z.number()),
  'decode a save, with a guard': opening(keys, N.isNumber),
})

const others = [3, 4, 5, 8, 12].flatMap((length, n) => Object.values(worksFor(keysFor('abcde'[n], length))))
for (let round = 0; round < 2000; round++) for (const [, call] of others) call(round % 64)

serve(worksFor(keysFor('stat', setup.size)))
