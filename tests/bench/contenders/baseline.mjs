// Another build of enumap, such as an earlier release: ENUMAP_BASELINE is the path of its dist/esm/index.js.
import { pathToFileURL } from 'node:url'
import { contenderOf } from './any-enumap.mjs'

const EM = await import(pathToFileURL(process.env.ENUMAP_BASELINE))

export const { setUp, toRecord } = contenderOf(EM, EM.schema)
