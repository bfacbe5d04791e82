import { V } from '../game/versions'
import type { Court, Report } from '../judge/rule-set'
import type { Params } from '../schema/codec'

interface HandlerExceptions {
  readLoginSuccess(params: Params): void
  /** A violation where an exception in a packet handler disconnects, and a warning where it is only logged. */
  report: Report
}

export function handlerExceptions({ protocol, report, warn }: Court): HandlerExceptions {
  let fatal = protocol >= V.v1_20_5
  return {
    readLoginSuccess: ({ strictErrorHandling }) => void (fatal = strictErrorHandling ?? fatal),
    report: (rule, detail) => (fatal ? report : warn)(rule, detail),
  }
}
