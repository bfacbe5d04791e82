export { COLOR_NAMES } from '../text/colors'
export { readLegacyText, styleAtEnd, writeLegacyText } from '../text/section-signs'
export { plainText, truncated } from '../text/text'
export { readText } from '../text/read'
