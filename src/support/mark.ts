/** Where an enumap's prototype holds its layout. Every copy of the package meets at this symbol, whatever its release. */
export const LAYOUT = Symbol.for('enumap.v1.enumap')
