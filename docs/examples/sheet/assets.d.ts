declare module '*.csv?url&inline' {
  const dataUrl: string
  export default dataUrl
}
