/** Every release, with the commit that it was made from. */
export const RELEASES = [
  { version: '0.1.0', commit: 'cecf3e0ff606296f396894b1e17043bfdaf74dcd' },
  { version: '0.2.0', commit: '03925951c1d8cba6ac69139a2e12dfbe8df0f6c1' },
  { version: '0.3.0', commit: '40a31492cd921011e3fcbadc55136e3d862d106b' },
  { version: '0.4.0', commit: '5662128d4e52f95c00f0b4470f0a36133cb36c65' },
  { version: '0.5.0', commit: '61e48fd6a19466b93ccf88427310c24d1be5dffb' },
  { version: '0.6.0', commit: '186528a250a15abf7e19ee8d9045dc4e83c8bb94' },
  { version: '0.7.0', commit: '5c9fd94053d53a9ae0950cb26a278f680679592d' },
]
