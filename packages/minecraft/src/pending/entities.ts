export { objectTypeOf } from '../translation/entity-tracking'
