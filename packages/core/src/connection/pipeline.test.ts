import { TestChannel } from '../host.fixture'
import type { Handler } from './pipeline'

const append = (message: Buffer, text: string) => Buffer.concat([message, Buffer.from(text)])
const tag = (text: string): Handler => ({
  inbound: (message, context) => context.fireInbound(append(message, text)),
  outbound: (message, context) => context.write(append(message, text)),
})
const splitter: Handler = {
  inbound(message, context) {
    for (const part of message.toString().split(',')) context.fireInbound(Buffer.from(part))
  },
}

test('runs inbound first to last and outbound last to first', () => {
  const channel = new TestChannel()
  channel.pipeline.addLast('c', tag('c')).addFirst('a', tag('a')).addBefore('c', 'b', tag('b'))
  channel.pipeline.addAfter('c', 'd', tag('d')).addAfter('a', 'idle', {})
  channel.receive('>')
  channel.send('<')
  expect(channel.pipeline.names()).toEqual(['a', 'idle', 'b', 'c', 'd'])
  expect([channel.application, channel.wire]).toEqual([['>abcd'], ['<dcba']])
})

test('a handler answers from its own place', () => {
  const channel = new TestChannel()
  channel.pipeline.addLast('a', tag('a')).addLast('echo', { inbound: (message, context) => context.write(message) })
  channel.pipeline.addLast('b', tag('b'))
  channel.receive('>')
  expect([channel.application, channel.wire]).toEqual([[], ['>aa']])
})

test('gets and removes by name, and names what is wrong', () => {
  const { pipeline } = new TestChannel()
  const handler = tag('a')
  pipeline.addLast('a', handler)
  expect(pipeline.get('a')).toBe(handler)
  expect(() => pipeline.addFirst('a', {})).toThrow('already has a handler named "a"')
  expect(() => pipeline.addBefore('x', 'b', {})).toThrow('no handler named "x" (it has: a)')
  expect(() => pipeline.addAfter('x', 'b', {})).toThrow('no handler named "x"')
  expect(pipeline.remove('a')).toBe(handler)
  expect(pipeline.get('a')).toBeNull()
  expect(() => pipeline.remove('a')).toThrow('(it has: none)')
})

test('a change between two frames of one read applies to the second', () => {
  const channel = new TestChannel()
  channel.pipeline.addLast('split', splitter).addLast('control', {
    inbound(message, context) {
      if (message.includes('on')) context.pipeline.addAfter('split', 'z', tag('z'))
      if (message.includes('off')) context.pipeline.remove('z')
      context.fireInbound(message)
    },
  })
  channel.receive('1,on,2,off,3')
  expect(channel.application).toEqual(['1', 'on', '2z', 'offz', '3'])
})

test('a removed handler sends through what now fills its place', () => {
  const channel = new TestChannel()
  channel.pipeline.addLast('a', tag('a')).addLast('old1', tag('!'))
  channel.pipeline.addLast('sniffer', {
    inbound(_message, context) {
      for (const name of ['sniffer', 'old1', 'old2']) context.pipeline.remove(name)
      context.pipeline.addAfter('a', 'n', tag('n'))
      context.fireInbound(Buffer.from('>'))
      context.write(Buffer.from('<'))
    },
  })
  channel.pipeline.addLast('old2', tag('!')).addLast('b', tag('b'))
  channel.receive('')
  expect([channel.application, channel.wire]).toEqual([['>nb'], ['<na']])
})

test('glue holds through a chain, across a handler put in between, and after its base is replaced', () => {
  const { pipeline } = new TestChannel()
  pipeline.addLast('base', {}).addBefore('base', 'g1', { glued: true }).addBefore('g1', 'g2', { glued: true })
  pipeline.addAfter('g1', 'between', {}).addBefore('base', 'first', {})
  pipeline.remove('base')
  pipeline.addLast('base', {}).addBefore('base', 'second', {})
  expect(pipeline.names()).toEqual(['first', 'second', 'g2', 'g1', 'between', 'base'])
})
