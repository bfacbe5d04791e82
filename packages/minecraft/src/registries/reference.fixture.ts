/** The true order of each registry (from ViaVersion/Mappings), if that is beside the checkout. */
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'

const FOLDER = join(__dirname, '../../../../../shared/registries')

export const files = existsSync(FOLDER) ? readdirSync(FOLDER).map((file) => file.replace('.json.gz', '')) : []
export const read = (file: string): Record<string, any> =>
  JSON.parse(gunzipSync(readFileSync(join(FOLDER, `${file}.json.gz`))).toString())

const SIDES = ['north', 'east', 'south', 'west']

/** How the game changed properties, as the reference's own text. */
export function withNewestProperties(state: string, file: string): string {
  if (/^\w+_wall\[/.test(state))
    return state.replace(/(north|east|south|west)=true/g, '$1=low').replace(/(north|east|south|west)=false/g, '$1=none')
  if (state.startsWith('jigsaw[facing'))
    return state.replace(
      /facing=(\w+)/,
      (_, side: string) => `orientation=${{ up: 'up_north', down: 'down_south' }[side] ?? `${side}_up`}`,
    )
  if (state === 'torchflower_crop[age=2]') return 'torchflower'
  if (state.startsWith('cauldron[')) return state.includes('level=0') ? 'cauldron' : `water_${state}`
  if (state.startsWith('redstone_wire') && /^1\.1[2-5]/.test(file)) {
    const joined = SIDES.filter((side) => !state.includes(`${side}=none`))
    const across = SIDES[SIDES.indexOf(joined[0]) ^ 2]
    return joined.length === 1 ? state.replace(`${across}=none`, `${across}=side`) : state
  }
  if (!state.startsWith('creaking_heart')) return state
  const states: Record<string, string> = {
    disabled: 'uprooted',
    dormant: 'dormant',
    false: 'dormant',
    active: 'awake',
    true: 'awake',
  }
  return state.replace(/\b(?:creaking|active)=(\w+)/, (_, old) => `creaking_heart_state=${states[old]}`)
}
