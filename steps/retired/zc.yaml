# The line and the train's place on it
the ZC has the function {word}: the profile declares "zc.$1" as true
the ZC lacks the function {word}: the profile declares "zc.$1" as false
the ZC supports turnback on {word} connections: the profile declares "$1 turnback" as true
a hold closes the starting signal of the platform: the profile declares "waysideAtp.holdClosesSignal" as true
the ZC starts up with its stored restrictions: the profile declares "waysideAtp.restrictionsAfterRestart" as stored
the train is not on a turnback track: the profile declares "start off the turnback track" as present
the train stands at its place {word}: ~
the train stands at a platform with unattended turnback: ~
the train stands before a buffer stop: the train stands at its place before a buffer stop
the train stands where another vehicle could hide ahead of it: the train stands at a place where another vehicle could hide ahead of it
the train is back in its place: the train stands at its usual place
the train moves up by more than its rollback distance: the train moves up by the rollback distance + 2 m
the routes end at a signal whose overlap is {word}: |
  the routes are set up to a signal with an overlap
  the bench sets "route from the signal" to cancelled
  the bench sets "overlap of the signal" to $1
the routes end at a signal that has no overlap: |
  the routes are set up to a signal without an overlap
  the bench sets "route from the signal" to cancelled
the route from the signal ahead is {word}: |
  the routes are set up to a signal
  the bench sets "route from the signal" to $1
the PSD is {word}: the bench sets "PSD" to $1
the ESB is {word}: the bench sets "ESB" to $1
the turnback button is {word}: the bench sets "turnback button" to $1
the ZC has a reason to brake the train: the bench sets "reason to brake the train" to present
the neighbouring ZC's packets are delayed by {int} ms: the bench sets "delay of the neighbouring ZC's packets" to $1 ms

# The authority
the authority covers a platform with a(n) {word}: ~
the authority covers at least two points: ~
the authority {word} the ZC boundary:
  reaches: the authority covers the track up to the ZC boundary
  crosses: the authority covers the track beyond the ZC boundary
the authority ends short of any ZC boundary: Given the "number of ZC boundaries within the authority" is 0
the ZC sends an authority in each of the next {int} cycles: the ZC periodically sends a "train control message" in every packet for $1 cycles
the authority's {string} is {word}: the ZC steadily sends a "movement authority" whose "$1" is $2
the authority runs in the train's direction: the ZC steadily sends a "train control message" whose "MA direction" is the train's direction and whose "protection point" is more than the minimum safe rear
the authority starts at the minimum safe rear, or up to the rollback distance behind it: the ZC steadily sends a "movement authority" whose "MA start" is the rollback distance behind the minimum safe rear to the minimum safe rear
the overlap is valid, with the obstacle at the signal: the ZC steadily sends a "movement authority" whose "overlap validity" is valid and whose "obstacle" is the signal
the protection point lies within the overlap: |
  the ZC steadily sends a "movement authority" whose "protection point" is the signal to the signal + its overlap
  the ZC goes on sending a "movement authority" whose "protection point" is the signal to the signal + its overlap
the authority ends at or before the signal, with no overlap and no obstacle: |
  the ZC steadily sends a "movement authority" whose "protection point" is at most the signal and whose "overlap validity" is not valid and whose "obstacle section" is default
  the ZC goes on sending a "movement authority" whose "protection point" is at most the signal and whose "overlap validity" is not valid and whose "obstacle section" is default
the authority repeats the signal that the train reported: |
  the profile declares "signal ahead of the train" as present
  the ZC steadily sends a "movement authority" whose "signal ID" is the signal ahead
the authority gives a ZC to ZC delay of at least {int} ms: the ZC steadily sends a "movement authority" whose "ZC to ZC delay" is at least $1 ms
the authority shows the PSD as {word}:
  interlockReleased: the ZC steadily sends a "movement authority" whose "state of that PSD" is $1 or closed in a ZC without that function
  '*': the ZC steadily sends a "movement authority" whose "state of that PSD" is $1
the authority shows the ESB as {word}: the ZC steadily sends a "movement authority" whose "state of that ESB" is $1
the authority is not shortened: the ZC sends no "control message" whose "protection point" is absent or less than the earlier protection point

# Registration
the train asks to register with default echo fields: |
  the tester goes on with packets whose "peer sequence number" is default and whose "sequence number at last receipt" is default
  the train asks to register
the ZC answers with an empty packet whose echo fields are valid: |
  the ZC sends an "empty packet" whose "echo" is valid
  meanwhile the ZC has sent no "packet" whose "application data length" is not 0
the ZC sends no message while the echo fields stay default: the ZC sends no "packet" whose "application data length" is not 0 for the quiet time
the train asks to register again on the same connection: the train sends a "registration request" whose "request" is register
the train asks to deregister with the reason {word}: the train sends a "registration request" whose "request" is deregister and whose "deregistration reason" is $1
the ZC confirms the registration and goes on confirming it: |
  the ZC sends a "registration response" whose "response" is registered within 2 × the answer time
  the ZC periodically sends a "registration response" whose "response" is registered with gaps under the quiet time for the time left before the timeout - the allowance
the ZC has sent no control message: the ZC has sent no "control message"
the ZC turns from confirming to control messages: the ZC sends a "control message" whose "registration response beside it" is absent
the ZC gives no authority: the ZC sends no "train control message"
the ZC confirms the deregistration: the ZC sends a "registration response" whose "response" is deregistered and whose "deregistration request beside it" is absent
the ZC repeats its deregistration request and takes nothing else: |
  When the ZC periodically sends a "ZC deregistration request" with gaps under the quiet time for the repetition time
  meanwhile the ZC has sent no "control message"
  meanwhile the ZC has sent no "registration response" whose "response" is registered
the ZC repeats its deregistration {word} until the timeout, and no longer:
  request: |
    the ZC periodically sends a "ZC deregistration request" with gaps under the quiet time for the time left before the timeout - 2 × the allowance
    after the timeout the ZC sends no "ZC deregistration request"
  response: |
    the ZC periodically sends a "registration response" whose "response" is deregistered with gaps under the quiet time for the time left before the timeout - 2 × the allowance
    after the timeout the ZC sends no "registration response" whose "response" is deregistered

# Reports
the train registers and reports in RM: ~
the train reports its position: When the train sends a "position report"
the train reports its position with {string} {word}: When the train sends a "position report" whose "$1" is $2
the train reports its position at level {word} in mode {word}: When the train sends a "position report" whose "control level" is $1 and whose "driving mode" is $2
the train reports that it does not know its position: When the train sends a "position report" whose "position" is default
the train reports a position outside the ZC's data: When the train sends a "position report" whose "section of the whole train" is one outside the ZC's data
the train sends nothing but reports at level {word} in mode {word}: the tester sends nothing but a "position report" whose "control level" is $1 and whose "driving mode" is $2
'the train sends nothing but reports with these values:': |
  the tester sends nothing but a "position report" with
  $rows
the train sends nothing but reports with no position but a stop guarantee answer: |
  its reports carry a stop guarantee answer
  the tester sends nothing but a "position report" whose "position" is default
the train sends nothing but a request to {word} whose {string} is {word}: the tester sends nothing but a "registration request" whose "request" is $1 and whose "$2" is $3
the train adds a request to {word} to every position report: the tester sends nothing but packets with "a request to $1 added"
the ZC deregisters the train, or falls silent, or brakes it by special control: |
  When the ZC sends no "train control message" for the answer time + the quiet time
  meanwhile the ZC has sent no "special control message" whose "emergency brake command" is absent or not yes
  the result says how the ZC reacted
the ZC deregisters the train, or falls silent, or uses the old position until the timeout: |
  after the timeout the ZC sends no "control message"
  the result says how the ZC reacted
the ZC deregisters the train, or falls silent, or sends only special control: |
  the answer time passes
  the ZC sends no "train control message" for the quiet time
  the result says how the ZC reacted
the ZC has sent special control: Given the ZC sends a "special control message"

# The stop guarantee
a route is set from a signal whose overlap is locked: |
  the routes are set up to a signal with an overlap
  the bench sets "route from the signal" to set
  the bench sets "overlap of the signal" to locked
that route is set again: |
  the bench sets "route from the signal" to set
  Given the ZC sends a "movement authority" whose "stop guarantee request" is no
the protection point of the request lies no further than the overlap: |
  the ZC steadily sends a "movement authority" whose "protection point" is at most the signal + its overlap
  the ZC goes on sending a "movement authority" whose "protection point" is at most the signal + its overlap
the new request has another number: the "number of the latest request" is not that of the first request
the train answers {string}:
  with another number: the train sends a "stop guarantee answer" whose "stop guarantee answer number" is another
  for another protection point: the train sends a "stop guarantee answer" whose "guaranteed protection point offset" is another
  for the same offset in another section: the train sends a "stop guarantee answer" whose "guaranteed protection point section" is another
  that it cannot stop: the train sends a "stop guarantee answer" whose "stop guarantee answer" is cannotStop
the train guarantees to stop as asked: the train sends a "stop guarantee answer" whose "stop guarantee answer" is as usual and whose "stop guarantee answer number" is as usual and whose "guaranteed protection point offset" is as usual and whose "guaranteed protection point section" is as usual
the route is unlocked at once: the ZC shows "route from the signal" as unlocked within 3 s + 1 cycle
the route stays locked: the ZC goes on showing "route from the signal" as locked
a matching answer would have unlocked it: |
  the train sends a "stop guarantee answer" whose "stop guarantee answer" is as usual and whose "stop guarantee answer number" is as usual and whose "guaranteed protection point offset" is as usual and whose "guaranteed protection point section" is as usual
  Given the ZC shows "route from the signal" as unlocked

# Turnback
the train reports from its other end: When the train sends a "position report" whose "running direction" is the opposite direction
the ZC gives no authority in the new direction: |
  the ZC sends no "train control message" whose "MA direction" is the train's direction
  the train stands at its usual place
'{word} reports {word} and {word}': the $1 sends a "position report" whose "active end" is $2 and whose "turnback state" is $3
'{word} gets the authority, and any other end special control': ~
VOBC2 keeps its authority: the ZC goes on sending to the VOBC2 a "control message" whose "MA direction" is the train's direction for the answer time + the quiet time

# Restrictions
a restriction to {int} km\/h is set from behind the authority to ahead of the train: the bench sets "restriction from 10 m behind the MA start to 20 % of the way" to $1 km/h
all restrictions are lifted: the bench sets "restrictions" to none
the authority restricts each of those stretches to its speed or less: the ZC steadily sends a "movement authority" whose "excess over the set speeds" is 0 km/h
the authority restricts no section that those stretches leave free: |
  the authority covers a section that is not restricted
  the ZC steadily sends a "movement authority" whose "number of other restricted sections" is 0
  the ZC goes on sending a "movement authority" whose "number of other restricted sections" is 0
the authority gives no speed under {int} km\/h: the ZC steadily sends a "movement authority" whose "lowest speed limit" is at least $1 km/h
the authority holds no restriction: the ZC steadily sends a "movement authority" whose "restriction count" is 0
the ATS sends a {word} command to {word} the restriction: the ATS sends the $1 command to $2 45 km/h on stretch 1
the ZC acknowledges the {word} command to {word} a restriction: |
  the ATS sends the $1 command to $2 45 km/h on stretch 1
  the "command" is acknowledged
a restriction that the ATS has set in two steps: |
  the ATS sends the first command to set 45 km/h on stretch 1
  the ATS sends the second command to set 45 km/h on stretch 1
  the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h
the restriction comes into force: the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h
the restriction goes out of force: the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is more than 45 km/h
the restriction stays {word} force:
  in: the ZC goes on sending a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h for the answer time + the quiet time
  without: the ZC goes on sending a "movement authority" whose "speed limit on stretch 1" is more than 45 km/h for the answer time + the quiet time
the ZC reports the restriction to the ATS as {word}:
  set: the ZC shows "speed limit on stretch 1, as told to the ATS" as at most 45 km/h
  lifted: the ZC shows "speed limit on stretch 1, as told to the ATS" as more than 45 km/h
the ZC asks the ATS to confirm its restrictions: the ZC shows "request to confirm its restrictions" as open
no authority since the restart has left the stretch unrestricted: |
  the answer time + the quiet time passes
  the ZC has sent no "movement authority since the restart" whose "speed limit on stretch 1" is more than the stored or initial one
restrictions can be set again: |
  the answer time passes
  the ATS sends the first command to set 45 km/h on stretch 1
  the "command" is acknowledged
  the ATS sends the second command to set 45 km/h on stretch 1
  the "command" is acknowledged
  the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h

# What is in the way
the ZC keeps the train short of it: the ZC keeps the train short of the obstruction
the authority reaches past that place: the authority reaches past the obstruction
the authority lets the train move up: the authority reaches past the maximum safe front
the ZC gives no authority ahead of the train: the ZC keeps the train short of the maximum safe front
the ZC leaves a clear section behind that train: the ZC keeps the train short of the start of the section before it
the route from that signal is taken back: the bench sets "route from the signal" to cancelled
the ZC's link with the {word} is cut: the bench sets "link with the $1" to cut
the train is held at the platform: the bench sets "hold at the platform" to set
a section within the authority is {word}:
  blocked: |
    the authority covers a section, with a whole one before it
    the bench sets "blocking of that section" to $1
  '*': |
    the authority covers a section, with a whole one before it
    the bench sets "locking of that section" to $1
a point within the authority loses its detection: |
  the authority covers a point ahead of the train
  the bench sets "detection of that point" to lost
an unequipped train stands within the authority: |
  the authority covers a section, with a whole one before it
  the bench sets "detection of that section" to occupied
an unequipped train stands in the next section: |
  the bench sets "detection of the next section" to occupied
  the answer time passes
the authority leads into the platform: the authority covers the stopping place at the platform
the authority goes on leading into the platform, with no brake: |
  When the ZC sends no "control message" whose "emergency brake command" is yes for the answer time + the quiet time
  meanwhile the ZC has sent no "movement authority" whose "protection point" is less than the stopping place
  the ZC sends a "movement authority"
the train is given an authority in RM at its usual place: |
  the link has timed out
  the train stands at its usual place
  the train sends a "position report" whose "control level" is interlocking and whose "driving mode" is RM
  a new link can be set up

# The train ahead
a communicating train stands ahead: a working link to the train ahead
the train ahead moves up: |
  the answer time passes
  the train ahead moves up by the declared distance
the authority follows the train ahead: the ZC steadily sends a "movement authority" whose "protection point" is more than the earlier protection point
no authority has passed the rear of the train ahead: |
  the quiet time passes
  the ZC has sent no "movement authority" whose "gap to the train ahead" is absent or less than 0 m
no authority has come within the rollback distance of the train ahead: |
  the quiet time passes
  the ZC has sent no "movement authority" whose "gap to the train ahead" is absent or less than the rollback distance
the train ahead falls silent, and only train detection sees it: |
  the bench sets "detection under the train ahead" to occupied
  the train ahead falls silent
the ZC still serves the train behind: Given the ZC sends a "control message"

# Response times
a confirmed restriction is in the authority within {int} ms and a cycle: |
  the ATS sends the first command to set 45 km/h on stretch 1
  Given the ZC sends a "movement authority" whose "speed limit on stretch 1" is more than 45 km/h
  When the ATS sends the second command to set 45 km/h on stretch 1
  within $1 ms + 1 cycle of that operation the ZC sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h
a press of the ESB reaches the train within {int} ms: |
  Given the ZC sends a "movement authority" whose "state of that ESB" is absent or not pressed
  When the bench sets "ESB" to pressed
  within $1 ms of that operation the ZC sends a "movement authority" whose "state of that ESB" is pressed
a change in the report shows in the authority within {int} ms and a cycle: |
  the bench sets "train's signal ID" to withheld
  When the train sends a "position report" whose "signal ID" is as usual
  the ZC sends a "movement authority" whose "signal ID" is the signal ahead within $1 ms + 1 cycle
