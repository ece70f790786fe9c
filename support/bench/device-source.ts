import type { DeviceLog } from './launch/device-log'
import type { Profile } from './profile/profile'

export interface RunningDevice {
  /** With the addresses of this instance. */
  profile: Profile
  log?: DeviceLog
  /** How it ended, such as `exited with code 139`, once it has. */
  ending?(): Promise<string | undefined>
  stop(): Promise<void>
}

/** Where the instances of one device under test come from. */
export interface DeviceSource {
  profile: Profile
  maxInstances: number
  /** How long a new instance may take to answer. Only a device that the suite can start anew has this. */
  startupMs?: number
  image?: { name: string; digest: string }
  start(): Promise<RunningDevice>
  /** Ends every instance, also one that is still starting. */
  close(): Promise<void>
}

/** A device that somebody else runs, at the addresses in its profile. */
export function alreadyRunning(profile: Profile): DeviceSource {
  const leaveRunning = async (): Promise<void> => {}
  return { profile, maxInstances: 1, start: async () => ({ profile, stop: leaveRunning }), close: leaveRunning }
}
