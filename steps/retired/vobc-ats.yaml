# Both ends
the project uses the ATS function {string}: the profile declares "function $1" as used
the project does without the ATS function {string}: the profile declares "function $1" as unused
the {string} keeps coming on the ATS link: the device periodically sends a "$1" for the timeout + the allowance

# An ATS under test
a train of the timetable that {string}: ~
the ATS has answered a train that sends only its train information: ~
the ATS names the {string} up to each boundary of the trip: ~
'the ATS commands, row by row:': ~
the played train approaches platform {word}: the train approaches platform $1
the played train enters platform {word}: the train enters platform $1
the played train nears the mark of platform {word}: the train nears the mark of platform $1
the played train stops on the mark of platform {word}: the train stops on the mark of platform $1
the played train stops short of the mark of platform {word}: the train stops short of the mark of platform $1
the played train dwells at platform {word}: the train dwells at platform $1
the played train starts from platform {word}: the train starts from platform $1
the played train passes the mark of platform {word}: the train passes the mark of platform $1
the played train nears the end of platform {word}: the train nears the end of platform $1
the played train noses out of platform {word}: the train noses out of platform $1
the played train leaves platform {word}: the train leaves platform $1
the played train stops on a transfer track, heading {string} the depot: the train runs to a transfer track, heading $1 the depot
the played train runs on to the turnback track: the train runs to the turnback track
'the ATS commands:': |
  the ATS steadily sends an "ATO command" with
  $columns
the ATS commands {word} as the {string}: the ATS steadily sends an "ATO command" whose "$2" is $1
the ATS repeats the dwell time instead of counting it down: |
  When the timeout passes
  the "number of different dwell times meanwhile" is 1 or 2
the ATS {word} holds trains at {word}: the $1 sets the hold at $2
the ATS {word} cancels the hold at {word}: the $1 cancels the hold at $2
the ATS centre cancels every hold of the line: the dispatcher presses "cancellation of all holds"
the ATS station forces the hold at {word} off while it is cut off from the centre: |
  the bench sets "link between centre and station" to failed
  the station forces off the hold at $1
  the bench sets "link between centre and station" to working
the ATS station tries to force the hold at {word} off: the station forces off the hold at $1
the ATS is told to skip platform {word}: the dispatcher sets "skip of platform $1" to set
the ATS is told not to skip platform {word} after all: the dispatcher sets "skip of platform $1" to cancelled
the ATS shows the hold at {word} as the {word}'s alone: the ATS shows "hold at platform $1" as the $2's alone
the played train sends the ATS nothing but the {string} with {string} {word}: the train sends nothing but a "$1" whose "$2" is $3, all else in keeping
the played train goes on sending the ATS the {string} with {string} {word}: the train goes on with a "$1" whose "$2" is $3, all else in keeping
the played train sends the ATS nothing but mode {word} at level {word}: the train sends nothing but a "train information" whose "control level" is $2 and whose "driving mode" is $1, all else in keeping
the played train goes on sending the ATS mode {word} at level {word}: the train goes on with a "train information" whose "control level" is $2 and whose "driving mode" is $1, all else in keeping
the played train sends the ATS nothing but 8 alarms under a count of {int}: the tester sends nothing but an "on-board alarm report" whose "number of alarms" is $1
the played train sends the ATS nothing but packets without train information: the tester sends nothing but packets with "no train information"
the played train adds a daily check report to its packets: the tester goes on with packets with "a daily check report added"
the played train starts sending its ATO status: the train sends an "ATO status"
the heartbeat of the ATS follows local time: |
  the "gain of the heartbeat's clock in 6 s or more" is 0 s ± 1 s + the allowance
  the "heartbeat's time zone less the profile's" is 0 h
the ATS clears the ATO status in the configured time once the train stops sending it: |
  the profile declares "status timeout" as more than 0 s
  the train sends a "train information" whose "driving mode" is CM
  the train sends an "ATO status" whose "ATO mode" is notEstablished
  the answer time passes
  Given the ATS shows "train's ATO status" as held
  When the bench sets "train's ATO status" to withheld
  the ATS keeps the ATO status for the status timeout, give or take 2 cycles
  Given the ATS sends a "heartbeat or ATO command"
the ATS link supports turnback on {word} connections: the profile declares "turnback on $1 connections" as used
the played train changes ends on its one ATS connection: the driver presses "change of ends"
the rear end of the played train calls the ATS in the AR state: the rear end sends a "train information" whose "AR state" is AR and whose "active end" is inactive
the ATS sends both ends the same commands: |
  the answer time passes
  the ATS periodically sends to the rear end an "ATO command" for the timeout + the allowance
  the ATS periodically sends to the train an "ATO command" for the timeout + the allowance
  the "difference between the two ends' commands" is none
the front end of the played train leaves the ATS, and the rear end takes over: |
  the bench sets "front end's link" to ended
  the rear end sends a "train information" whose "AR state" is notAR and whose "active end" is active
the ATS goes on commanding the new front end beyond the old one's timeout: |
  the timeout passes
  the ATS periodically sends to the rear end an "ATO command" for the timeout + the allowance

# A VOBC under test
a link with a played ATS that sends only the {string}: a link with an ATS that sends only a "$1"
the played ATS goes on sending the {string} with {string} {word}: the ATS goes on with a "$1" whose "$2" is $3, all else in keeping
the played ATS sends only heartbeats from now on: the bench sets "ATS's messages" to heartbeats only
the train that the played ATS supervises stands {string}:
  at its start: the train stands at its start
  at its start, facing the other way: the train stands at its start, facing the other way
  on the mark: the train stands at the mark of a platform
  short of the mark: the train stands at a point 5 m short of the mark
  on the turnback track: the train stands at the turnback track
  on a transfer track: the train stands at a transfer track
the train that the played ATS supervises stands {string} in AM:
  at its start: |
    the train stands at its start
    the driver sets "driving mode" to AM
  at its start, facing the other way: |
    the train stands at its start, facing the other way
    the driver sets "driving mode" to AM
  on the mark: |
    the train stands at the mark of a platform
    the driver sets "driving mode" to AM
  short of the mark: |
    the train stands at a point 5 m short of the mark
    the driver sets "driving mode" to AM
  on the turnback track: |
    the train stands at the turnback track
    the driver sets "driving mode" to AM
  on a transfer track: |
    the train stands at a transfer track
    the driver sets "driving mode" to AM
the supervised train is put in AM where it stands: the driver sets "driving mode" to AM
the played ATS has got that command across: the answer time passes
the platform of the supervised train allows unattended turnback: the profile declares "unattended turnback at this platform" as possible
'the played ATS commands:': |
  the ATS sends an "ATO command" with
  $columns
the played ATS commands {word} as the {string}: the ATS sends an "ATO command" whose "$2" is $1
the ATO status repeats the command: the VOBC steadily sends an "ATO status" whose "fields that differ from the command" is none
the ATO status goes on repeating the command beyond the link timeout: the VOBC goes on sending an "ATO status" whose "fields that differ from the command" is none for the timeout + the answer time
the ATO status has defaults wherever it would repeat a command: |
  the driver sets "driving mode" to one with an ATO status
  the VOBC goes on sending an "ATO status" for 0 s
  every "ATO status" of the VOBC has
  | service number | default |
  | origin line | default |
  | trip number | default |
  | destination line | default |
  | destination code | default |
  | run adjustment | default |
  | skip state | default |
  | hold state | default |
  | next stop platform | default |
  | skip platform | default |
  | hold platform | default |
  | dwell time | default |
  | door strategy | default |
the display of the supervised train shows {string}: the VOBC shows "$1 indication" as on
the display of the supervised train does not show {string}: |
  the answer time passes
  the VOBC goes on showing "$1 indication" as off
the VOBC leaves the ATS once the train has been driven over the ATS boundary: |
  the train stands at a point 10 m before the ATS boundary
  the answer time passes
  the train runs to the point where its minimum safe rear is past the ATS boundary
  the answer time passes
  the VOBC sends nothing for the quiet time
  the driver sets "speed" to 0 km/h
  the train stands at its start
the supervised train has {word} connections with the ATS: the profile declares "connections of the two ends" as $1
the supervised train changes ends: the driver presses "change of ends"
the ATS is told the new direction by the active end: |
  When 0 s pass
  the VOBC steadily sends to the new-end ATS a "train information" whose "running direction" is the new end's and whose "active end" is active within the turnback time
the new end calls the ATS and reports the AR state: |
  the VOBC sends to the new-end ATS a "train information" within the turnback time
  the VOBC sends to the new-end ATS a "train information" whose "AR state" is AR within 2 × the turnback time
the supervised train has begun an unattended turnback: |
  the driver presses "unattended turnback"
  the VOBC steadily sends a "train information" whose "unattended turnback state" is runningIn or runningOut
the played ATS answers again: the device is still alive
the supervised train goes on with the unattended turnback: the VOBC steadily sends a "train information" whose "unattended turnback state" is runningIn or runningOut
the VOBC's {string} gives the ATS {word} as the {string}: the VOBC steadily sends a "$1" whose "$3" is $2
the VOBC calls the ATS of its own accord: the VOBC sends a "call"
the ATO status gives the unit number of the train: the VOBC steadily sends an "ATO status" whose "unit number" is the train's and whose "unit line" is not default
the ATS is told where the train stands: |
  the VOBC steadily sends a "train information" whose "location state" is yes and whose "running direction" is the train's and whose "number of cars" is the train's with
  | maximum safe front, ahead of the front | 0 m to the train's length ÷ 2 |
  | minimum safe front, behind the front | 0 m to the train's length ÷ 2 |
  | maximum safe rear, ahead of the rear | 0 m to the train's length ÷ 2 |
  | minimum safe rear, behind the rear | 0 m to the train's length ÷ 2 |
the supervised train loses its position: |
  the train stands at its start
  the bench sets "position" to lost
the ATS is told that the train has no position: |
  a link with the VOBC that has no position
  the VOBC steadily sends a "train information" whose "location state" is no and whose "running direction" is default with
  | maximum safe front section | default |
  | maximum safe front offset | default |
  | minimum safe front section | default |
  | minimum safe front offset | default |
  | maximum safe rear section | default |
  | maximum safe rear offset | default |
  | minimum safe rear section | default |
  | minimum safe rear offset | default |
the ATS is told a speed of {int} km\/h when the train is driven at it: |
  When the driver sets "speed" to $1 km/h
  the VOBC steadily sends a "train information" whose "train speed" is $1 km/h ± 70 cm/s or $1 km/h ± 0.2 × $1 km/h within the answer time + $1 × 920 ms
the supervised train opens its doors: the driver sets "doors" to open
the supervised train loses its integrity: the bench sets "integrity" to incomplete
the ATS is told the state of the VOBC's emergency brake output: |
  the answer time passes
  the bench reads the VOBC's outputs
  the VOBC steadily sends a "train information" whose "emergency brake state" is that of the outputs
the ATS is told the level and the mode that the display shows: |
  the answer time + the ZC link's timeout passes
  the bench reads the VOBC's display
  the VOBC steadily sends a "train information" whose "control level" is the level on the display and whose "driving mode" is the mode on the display
the ATS is told of no authority: |
  the ZC link's timeout passes
  the VOBC steadily sends a "train information" whose "protection point section" is default and whose "protection point offset" is default and whose "obstacle section" is default and whose "obstacle offset" is default
that ZC asks the supervised train for a stop guarantee: the bench sets "ZC's stop guarantee request" to on
the ATS is told of a preselected mode that allows AM: the VOBC steadily sends a "train information" whose "preselected mode" is CBTC-AM or ITC-AM
the ATS is told of that authority: |
  the VOBC steadily sends a "train information" with
  | protection point section | the authority's protection point section |
  | protection point offset | the authority's protection point offset |
  | obstacle section | the authority's obstacle section |
  | obstacle offset | the authority's obstacle offset |
  | points | the authority's points |
the alarm report follows the {word} as it fails: |
  the VOBC steadily sends an "on-board alarm report" whose "alarm of the $1" is sound or default
  the bench sets "state of the $1" to faulty
  the VOBC steadily sends an "on-board alarm report" whose "alarm of the $1" is faulty
the ATS gets a daily check report when the check is run: |
  When the driver presses "daily check"
  the VOBC sends a "daily check report"
