import { toPlain, toTag } from '../game/nbt'
import { vanillaRegistries } from '../game/vanilla-registries'
import type { ScriptedClient } from '../scripted/client'

/** As the game reads them: the namespace is optional, and a float has no more digits than this. */
export const normalized = (body) =>
  JSON.parse(
    JSON.stringify(body, (_, value) => (typeof value === 'number' ? +value.toFixed(4) : value)).replaceAll(
      'minecraft:',
      '',
    ),
  )

export const bodiesOf = (client: ScriptedClient, registry: string) =>
  Object.fromEntries(
    (client.judge.model.registries.get(registry) ?? []).map(({ name, body }) => [name, normalized(body)]),
  )

export const namesOf = (client: ScriptedClient, registry: string) =>
  client.judge.model.registries.get(registry).map(({ name }) => name)

export const vanillaBodies = (version: string, registry: string) =>
  Object.fromEntries(
    [...(vanillaRegistries(version).get(registry) ?? [])].map(([name, body]) => [name, normalized(toPlain(body))]),
  )

/** Vanilla's registries with a data pack's entries, which are given in plain values and without a namespace. */
export function withDataPack(version: string, pack: Record<string, Record<string, object>>) {
  const registries = new Map([...vanillaRegistries(version)].map(([name, entries]) => [name, new Map(entries)]))
  for (const [registry, entries] of Object.entries(pack)) {
    if (!registries.has(registry)) registries.set(registry, new Map())
    for (const [name, body] of Object.entries(entries)) registries.get(registry).set(name, toTag(body))
  }
  return { server: { registries } }
}

export function membersOf(client: ScriptedClient, registry: string, tag: string): string[] | undefined {
  const { model, game } = client.judge
  const names = model.registries.has(registry) ? namesOf(client, registry) : game.names(registry)
  return model.tags
    .get(registry)
    ?.get(tag)
    ?.map((id) => names[id])
}
