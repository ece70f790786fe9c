/** The packs say which there are. */
export type Role = string
export type InterfaceName = string

/** T/CAMET 04011.2 as printed, or with Amendment No. 1. */
export const EDITIONS = [2018, 2024] as const
export type Edition = (typeof EDITIONS)[number]
