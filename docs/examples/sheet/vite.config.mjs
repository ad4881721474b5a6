// Inside this repository, tsconfig.json maps `enumap` to its source. A copy of this example needs no config.
export default { resolve: { tsconfigPaths: true } }
