import type { MinecraftStep } from '@viahost/minecraft'
import { splashes } from '../v1_11/splashes'
import { bedColors } from '../v1_12/bed-colors'
import { operatorBlocks } from '../v1_13/operator-blocks'
import { flattenedTerrain } from '../v1_13/terrain'
import { litTerrain } from '../v1_14/terrain'
import { biomeCells } from '../v1_15/biome-cells'
import { trustedTerrain } from '../v1_16/terrain'
import { sectionChanges } from '../v1_16_2/section-changes'
import { wholeChunks } from '../v1_17/whole-chunks'
import { joinedChunks } from '../v1_18/joined-chunks'
import { digVerdicts } from '../v1_19/dig-verdicts'
import { doorsAndJukeboxes } from '../v1_19_4/world-events'
import { relitTerrain } from '../v1_20/terrain'
import { terrain } from '../v1_9/terrain'
import { worldEvents } from '../v1_9/world-events'
import { listedBlockEntities } from '../v1_9_3/block-entities'

export const features: MinecraftStep[] = [
  terrain,
  worldEvents,
  listedBlockEntities,
  splashes,
  bedColors,
  flattenedTerrain,
  operatorBlocks,
  litTerrain,
  biomeCells,
  trustedTerrain,
  sectionChanges,
  wholeChunks,
  joinedChunks,
  digVerdicts,
  doorsAndJukeboxes,
  relitTerrain,
]
