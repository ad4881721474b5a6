/** Reads enumaps from saves, copies and other outside data. */
export { decoder } from './decoder/decoder.js'
export { revive } from './decoder/revive.js'
export type { Codec } from './decoder/codec.js'
export type { Decoder } from './decoder/standard.js'
export type { Options } from './decoder/options.js'
export type { Fault, Validator } from './decoder/validator.js'
