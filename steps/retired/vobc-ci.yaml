# Both ends
the CI link carries a {string} from the device: the device sends a "$1"
the CI link carries nothing but a {string} from the device, every cycle:
  control message: the device periodically sends only a "$1" at least every 1000 ms
  VOBC heartbeat: the device periodically sends only a "$1" at least every 1000 ms
  deregistration request: the device periodically sends only a "$1" at least every 1000 ms
  deregistration reply: the device periodically sends only a "$1" for the repetition time
  '*': the device periodically sends only a "$1"
the CI link carries nothing but a {string} from the device, beyond the timeout:
  control message: the device periodically sends only a "$1" at least every 1000 ms for the timeout + 2 × the allowance
  VOBC heartbeat: the device periodically sends only a "$1" at least every 1000 ms for the timeout + 2 × the allowance
  '*': the device periodically sends only a "$1" for the timeout + 2 × the allowance
the device's period on the CI link is 300 to 1000 ms: |
  the device keeps a period of 300 ms to 1000 ms
  every "packet" of the device has
  | period | 300 ms to 1000 ms |
the tester sends nothing but CI link packets that hold {string}: the tester sends nothing but packets with "$1"

# A CI under test
the train calls the CI from a platform with doors: the train stands at a platform with doors
the train calls the CI from a platform with doors on {int} side(s): the train stands at a platform with doors on $1 sides
the train calls the CI from a place without platform doors: the train stands at a place without platform doors
the train calls the CI from the turnback track: the train stands at the turnback track
the train reports to the CI from a platform with doors: the train runs to a platform with doors further on
the bench's platform doors follow the CI: the profile declares "door time (ci.doorTime)" as known
the train sends the CI the door commands {string}: the train sends a "control message" whose "door commands" is $1
the CI reports the doors as {string}: the CI steadily sends a "status message" whose "door states" is $1
the CI goes on reporting the doors as {string}: the CI goes on sending a "status message" whose "door states" is $1
the bench shows the CI the train's side {int} as {word}: the bench sets "platform doors of side $1" to $2
the train sends the CI nothing but open commands whose "open code" is {word}: the tester sends nothing but a "control message" whose "PSD 1 command" is open and whose "open code" is $1
the train goes on sending the CI open commands whose "open code" is {word}: the tester goes on with a "control message" whose "PSD 1 command" is open and whose "open code" is $1
the train goes on sending the CI door commands whose {string} is {word}:
  PSD 2 command: |
    the train sends a "control message" whose "door command of side 2" is $2
    the tester goes on with a "control message"
  '*': |
    the train sends a "control message" whose "door command of side 1" is $2
    the tester goes on with a "control message"
the train sends to the CI every {int} ms: the bench sets "train's period" to $1 ms
the train calls the CI with heartbeats: the train sends a "VOBC heartbeat"
the train calls the CI with {word} packets that echo nothing:
  heartbeat: |
    the tester goes on with packets with "default echoes"
    the train sends a "VOBC heartbeat"
  control: |
    the tester goes on with packets with "default echoes"
    the train sends a "control message"
the train sends the CI control messages: |
  the tester goes on with packets with "the usual echoes"
  the train sends a "control message"
the train asks the CI to deregister it: the train sends a "deregistration request"
the CI answers with a heartbeat or a status message: the CI sends a "heartbeat or status message"
the CI has answered the heartbeats: Given the CI sends a "CI heartbeat"
the replies of the CI end by its timeout once the train is silent: |
  the train falls silent
  the CI sends no "deregistration reply" once the link has timed out
the CI's status repeats what the train sends: the CI steadily sends a "status message" whose "section ID" is as sent and whose "open code" is as sent and whose "signal ID" is as sent and whose "PSD IDs" is as sent and whose "door commands" is as sent
the train names no signal to the CI: the train sends a "control message" whose "signal ID" is default
the CI's route from the signal ahead is {word}: the bench sets "route from the signal ahead" to $1
the CI reports the aspect {word}: the CI steadily sends a "status message" whose "signal ID" is as sent and whose "signal aspect" is $1
the CI reports the aspect that the profile declares for the signal ahead: the CI steadily sends a "status message" whose "signal ID" is as sent and whose "signal aspect" is that in the profile
the CI releases overlaps for trains: the profile declares "overlap release by trains" as used
the train allows the CI to release the overlap: |
  the train sends a "control message" whose "overlap release" is yes
  the tester goes on with a "control message"
the CI releases the overlap: the CI shows "overlap" as released
the CI keeps the overlap locked: the CI goes on showing "overlap" as locked
the train changes ends on its connection to the CI: the driver presses "change of ends"
the old end is silent for the timeout of the CI: |
  the train falls silent
  the timeout + the allowance passes
the new end calls the CI with heartbeats: the new end sends a "VOBC heartbeat"
the CI sends the new end nothing but heartbeats: the CI periodically sends to the new end only a "CI heartbeat"
the CI answers the new end's control messages: |
  the new end sends a "VOBC heartbeat"
  the answer time passes
  the new end sends a "control message"
  the CI steadily sends to the new end a "status message" whose "section ID" is as sent and whose "open code" is as sent and whose "signal ID" is as sent and whose "PSD IDs" is as sent and whose "door commands" is as sent

# A VOBC under test
the train stands on the mark at platform doors: the train stands at the mark of a platform with doors
the train stands on the mark between platform doors: the train stands at the mark of a platform with doors on 2 sides
the train stands {int} m short of the mark at platform doors: the train stands at a point $1 m short of the mark of a platform with doors
the train stands away from platform doors: the train stands at a place without platform doors
the train stands in a CI communication section, facing the other way: the train stands at a place in a communication section, facing the other way
the train stands on a turnback track of the CI: the train stands at the turnback track
the train stands 20 m before a CI communication section: |
  the train stands at a point 20 m before a communication section
  the CI serves the VOBC
the train's maximum safe front stands just {word} the {word} of a CI communication section: |
  the train stands at a point just $1 the $2 of a communication section
  the CI serves the VOBC
the profile has a signal ahead of the train for the CI: the profile declares "signal ahead of the train" as present
the VOBC is at intermittent level, where the CI gives it the aspects: the bench sets "control level" to intermittent
a ZC keeps the VOBC at CBTC level beside its CI link: the bench sets "control level" to CBTC
the CI shows the VOBC a {word} aspect: the CI sends a "status message" whose "signal aspect" is $1
the control message gives the direction, section and signal of the train's place: the VOBC steadily sends a "control message" whose "running direction" is the train's and whose "section ID" is that of the maximum safe front and whose "signal ID" is that of the next facing signal
the control message names the doors of the train's place, and no others: the VOBC steadily sends a "control message" whose "PSD IDs" is those of the train's place
the driver {word} the doors of platform side {int}:
  opens: the driver sets "doors of side $2" to open
  closes: the driver sets "doors of side $2" to closed
the VOBC sends the CI the door commands {string}: the device steadily sends a "control message" whose "door commands" is $1, default
the VOBC goes on sending the CI the door commands {string}: the device goes on sending a "control message" whose "door commands" is $1, default
the VOBC has sent the CI only default door commands, and goes on so: |
  the answer time passes
  the device sends a "control message" whose "door commands" is default
  every "control message" of the device has
  | PSD 1 command | default |
  | PSD 2 command | default |
the VOBC sends the CI {word} open code:
  its: the device steadily sends a "control message" whose "open code" is the train's own
  'no': the device steadily sends a "control message" whose "open code" is default
the CI reports platform side {int} {word}: the CI sends a "status message" whose "door state of side $1" is $2
the CI reports a door of another platform open for two cycles: the tester goes on with packets with "another platform's door open for two cycles"
the VOBC does not end its open command while that link lasts: |
  the VOBC sends no "control message on the same link" whose "door commands" is absent or not open, default for the answer time + the allowance
  Given the VOBC sends a "call"
the train creeps {int} m along the platform: |
  the driver sets "speed" to 2 m/s
  $1 × 500 ms passes
  the driver sets "speed" to 0 m/s
the VOBC allows the CI to release the overlap: |
  the profile declares "overlap of the signal ahead" as present
  the VOBC steadily sends a "control message" whose "overlap release" is yes
the VOBC has not allowed the CI to release the overlap, and goes on so: |
  the VOBC goes on sending a "control message" whose "overlap release" is no
  the VOBC has sent no "control message" whose "overlap release" is not no
the VOBC no longer allows the CI to release the overlap: the VOBC steadily sends a "control message" whose "overlap release" is no
the ATP allows forward traction towards the open signal: Given the VOBC shows "forward traction" as allowed
the ATP forbids forward traction towards the released overlap: the VOBC goes on showing "forward traction" as forbidden
the VOBC calls the CI of its own accord: the VOBC sends a "call"
the CI's first heartbeats echo nothing: |
  Given the VOBC sends a "call"
  the tester goes on with packets with "default echoes"
  the CI sends a "CI heartbeat"
  2 × the tester's cycle + 1 cycle passes
  the tester goes on with packets with "the usual echoes"
the VOBC goes on to control messages on that connection: |
  When the CI serves the VOBC
  the VOBC sends a "control message" within 2 × the answer time
  the VOBC has sent no "deregistration request"
  the "connection" is open or absent
the CI goes on serving the VOBC: |
  When the CI serves the VOBC
  the VOBC sends a "control message" within the call time + the answer time
the VOBC sends the CI control messages: |
  When 0 s pass
  the VOBC sends a "control message" within the call time + the answer time
the VOBC sends the CI no control message: |
  the answer time passes
  the VOBC sends no "control message" for the call time
heartbeats come before the control messages as the train runs into the section: |
  the answer time passes
  When the driver sets "speed" to 2 m/s
  the VOBC sends a "control message" within the call time + 30 s
  the driver sets "speed" to 0 m/s
  the "number of heartbeats before the first control message" is at least 1
the VOBC repeats its deregistration request to the CI every cycle: the VOBC periodically sends only a "deregistration request" at least every 1000 ms for the repetition time
the CI sends its deregistration reply: the CI sends a "deregistration reply"
the VOBC stops sending to the CI: |
  the grace time passes
  the VOBC sends nothing for the quiet time
  the "connection" is released or absent
the requests of the VOBC end by its timeout once the CI is silent: |
  the CI falls silent
  the VOBC sends no "deregistration request" once the link has timed out
the train returns to service and to the CI: the bench sets "VOBC's use of the link" to resumed
the ends of the train have {word} connections to the CI: the profile declares "connections of the two ends" as $1
the train may change ends at these platform doors: the profile declares "turnback at this platform" as possible
the train changes ends before the CI: When the driver presses "change of ends"
the train changes ends, and the CI withholds its reply to the old end: |
  the bench sets "CI's answer to the old end" to no reply
  When the driver presses "change of ends"
the new end sends the CI control messages: the VOBC sends a "control message" within the turnback time + the call time
the control messages go on without a break, and turn to the new direction: |
  the VOBC sends a "control message" within the turnback time + the call time
  the "number of packets since the change of ends that break the link or the control messages" is 0
the old end asks the CI to deregister it: the VOBC sends a "deregistration request" within the turnback time
the CI answers the old end a little before its timeout: |
  the timeout - 2 × the allowance - the tester's cycle passes
  the old-end CI sends a "deregistration reply"
the CI falls silent towards the old end: the bench sets "CI's answer to the old end" to nothing
the new end sends control messages only after that reply, or the timeout: the new end's first control message comes after that reply, or no sooner than the timeout
