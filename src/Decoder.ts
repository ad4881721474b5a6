/** Reads enumaps from saves and other outside data. */
export { decoder, type Decoder } from './decoder/decoder.js'
export type { Options } from './decoder/options.js'
export type { Fault, Validator } from './decoder/validator.js'
