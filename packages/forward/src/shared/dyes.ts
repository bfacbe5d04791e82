/** In the order of their ids. */
export const DYES: readonly string[] =
  'white orange magenta light_blue yellow lime pink gray light_gray cyan purple blue brown green red black'.split(' ')
