/** What the closed-loop steps build on. */

export * from './closed-loop'
export * from './course'
export * from './runs'
export * from './staging'
