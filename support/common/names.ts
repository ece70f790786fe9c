export const ROLES = ['zc', 'vobc', 'ats', 'ci', 'cab-radio'] as const
export type Role = (typeof ROLES)[number]

export const INTERFACES = ['vobc-zc', 'vobc-ats', 'vobc-ci', 'ats-ats', 'cab-radio'] as const
export type InterfaceName = (typeof INTERFACES)[number]

/** T/CAMET 04011.2 as printed, or with Amendment No. 1. */
export const EDITIONS = [2018, 2024] as const
export type Edition = (typeof EDITIONS)[number]
