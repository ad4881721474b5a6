import { pathToFileURL } from 'node:url'
import { setup } from './serve.mjs'

// The package as it is built here, or the other build that this contender was given. A process loads only one: two
// copies would share their schemas, which slows the second.
const load = (entry, file) => import(setup.build ? pathToFileURL(`${setup.build}/${file}`) : entry)

export const EM = await load('enumap', 'index.js')
export const Mod = await load('enumap/Modifier', 'Modifier.js')
export const { decoder, revive } = await load('enumap/Decoder', 'Decoder.js')

/** Gives a schema the form that this contender is named for. */
export const inForm =
  setup.name === 'jit'
    ? (await load('enumap/Jit', 'Jit.js')).jit
    : setup.name === 'compact'
      ? EM.compact
      : (schema) => schema
