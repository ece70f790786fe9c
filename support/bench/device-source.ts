import type { Profile } from './profile/profile'

export interface RunningDevice {
  /** With the addresses of this instance. */
  profile: Profile
  stop(): Promise<void>
}

/** Where the instances of one device under test come from. */
export interface DeviceSource {
  profile: Profile
  maxInstances: number
  start(): Promise<RunningDevice>
  /** Releases whatever the instances have in common. */
  close(): Promise<void>
}

/** A device that somebody else runs, at the addresses in its profile. */
export function alreadyRunning(profile: Profile): DeviceSource {
  const leaveRunning = async (): Promise<void> => {}
  return { profile, maxInstances: 1, start: async () => ({ profile, stop: leaveRunning }), close: leaveRunning }
}
