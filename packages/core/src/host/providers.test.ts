import { ProviderKey, Providers } from '../index'

const Greeting = new ProviderKey<string>('Greeting')

test('use overrides the registered default, in either order', () => {
  const providers = new Providers()
  providers.register(Greeting, 'default')
  expect(providers.require(Greeting)).toBe('default')
  providers.use(Greeting, 'mine')
  providers.register(Greeting, 'later default')
  expect(providers.get(Greeting)).toBe('mine')
})

test('a missing provider is null, or an error that names it', () => {
  class Clock {}
  expect(new Providers().get(Greeting)).toBeNull()
  expect(() => new Providers().require(Clock)).toThrow('No Clock is set')
})
