import { pathToFileURL } from 'node:url'
import { contenderOf } from './any-enumap.mjs'

const EM = await import(pathToFileURL(process.env.ENUMAP_BASELINE))

export const { setUp, toRecord } = contenderOf(EM, (keys) => EM.compact(EM.schema(keys)))
