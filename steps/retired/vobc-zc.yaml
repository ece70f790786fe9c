# The VOBC on its ZC link.
the played ZC waits to be called: Given the VOBC sends a "first message"
the VOBC asks the played ZC to register it: Given the VOBC sends a "request to register"
the VOBC has just registered with the played ZC, which sends {string}: |
  Given the ZC registers the VOBC, and gets a position report
  the bench sets "ZC's answer" to $1
the played ZC sends {string}: the bench sets "ZC's answer" to $1
the VOBC's first message to the ZC is a request to register, with default echoes: every "first message" whose "request" is register and whose "peer sequence number" is default of the VOBC has
the VOBC goes on asking the ZC to register it, and reports no position: |
  When the VOBC sends no "position report" for the timeout + the allowance
  the VOBC sends a "repeated request to register"
  the VOBC has sent no "later position report"
the VOBC reports its position once the played ZC registers it: |
  the ZC registers the VOBC, and gets a position report
  When the ZC sends a "train control message"
the VOBC no longer asks the ZC to register it: |
  the VOBC sends no "request to register" for the quiet time
  Given the VOBC sends a "position report"
the VOBC sends the ZC a position report in each of {int} cycles: the VOBC periodically sends a "position report" in every packet for $1 cycles
the train is taken out of service, and so has to leave every ZC: the bench sets "service" to out
the VOBC asks the played ZC to deregister it: the VOBC sends a "first request to deregister"
the VOBC gives the played ZC the reason {string}: the VOBC sends a "first request to deregister" whose "deregistration reason" is $1
the VOBC gives the next ZC the reason {string}: the VOBC sends to the next ZC a "first request to deregister" whose "deregistration reason" is $1
the train under the played ZC stands at its place {string}: the train stands at the place $1
the train under the played ZC stands at its place {string}, facing the other way: the train stands at the place $1, facing the other way
the VOBC tells the ZC that its {string} is {word}: the VOBC sends a "position report" whose "$1" is $2
the VOBC keeps telling the ZC that its {string} is {word}: the VOBC goes on sending a "position report" whose "$1" is $2 for the watching time
the VOBC tells the ZC the declared length of the train: the VOBC sends a "position report" whose "train length" is the train's length
the envelope that the ZC gets holds the train where it stands: |
  the VOBC sends a "position report" with
  | running direction | the true direction |
  | maximum safe front | at least the true front |
  | minimum safe front | at most the true front |
  | maximum safe rear | at least the true rear |
  | minimum safe rear | at most the true rear |
the VOBC tells the ZC a position on its track: the VOBC sends a "position report" whose "place" is not unknown
the train under the played ZC loses its integrity: the bench sets "train integrity" to incomplete
the VOBC names the played ZC as controlling: the VOBC sends a "position report" whose "controlling ZC ID" is the ZC's id
the VOBC tells the ZC the nearest signal that faces it: |
  When the ZC sends a "train control message" whose "end" is at the next signal
  the VOBC sends a "position report" whose "signal ID" is the next signal's id
the train stands before a point, short of which the played ZC ends every authority: |
  the train stands at a point with a signal beyond it
  Given the ZC registers the VOBC, and gets a position report
  Given the VOBC sends a "position report" whose "place" is not unknown
  When the ZC sends a "train control message" whose "protection point" is 1 m behind the toe of that point
the train under the played ZC loses its position: the bench sets "position" to lost
the VOBC sends the ZC defaults for its position and stop guarantee, or leaves: the "answer to the lost position" is defaults throughout or a deregistration or silence
the played ZC reacts with {string} until the link would have timed out: |
  the bench sets "ZC's answer" to $1
  the ZC keeps that up until the link would have timed out
the train under the played ZC finds its position again: the train stands at the place start
the played ZC's authority holds {string}: the ZC sends a "train control message" whose "content" is $1
the played ZC goes on with a fitting authority whose {string} is {word}: the ZC sends a "fitting authority" whose "$1" is $2
the played ZC goes on with {string} whose {string} is {word}:
  an authority: the ZC puts a "train control message" whose "$2" is $3 in place of its usual messages
  a registration success: the ZC puts a "registration response" whose "$2" is $3 in place of its usual messages
  a refusal: the ZC puts a "registration response" whose "response" is refused and whose "$2" is $3 in place of its usual messages
  a deregistration success: the ZC puts a "registration response" whose "response" is deregistered and whose "$2" is $3 in place of its usual messages
  a deregistration request: the ZC puts a "ZC deregistration request" whose "$2" is $3 in place of its usual messages
  special control without a command: the ZC puts a "special control message" whose "$2" is $3 in place of its usual messages
  special control with a brake command: the ZC puts a "special control message" whose "emergency brake command" is yes and whose "$2" is $3 in place of its usual messages
the played ZC adds to every packet {string} whose {string} is {word}:
  an authority: the ZC adds a "train control message" whose "$2" is $3 to its usual messages
  a registration success: the ZC adds a "registration response" whose "$2" is $3 to its usual messages
  a refusal: the ZC adds a "registration response" whose "response" is refused and whose "$2" is $3 to its usual messages
  a deregistration success: the ZC adds a "registration response" whose "response" is deregistered and whose "$2" is $3 to its usual messages
  a deregistration request: the ZC adds a "ZC deregistration request" whose "$2" is $3 to its usual messages
  special control without a command: the ZC adds a "special control message" whose "$2" is $3 to its usual messages
  special control with a brake command: the ZC adds a "special control message" whose "emergency brake command" is yes and whose "$2" is $3 to its usual messages
the played ZC puts {string} into every packet as well:
  an authority: the ZC adds a "train control message" to its usual messages
  a registration success: the ZC adds a "registration response" to its usual messages
  a refusal: the ZC adds a "registration response" whose "response" is refused to its usual messages
  a deregistration success: the ZC adds a "registration response" whose "response" is deregistered to its usual messages
  a deregistration request: the ZC adds a "ZC deregistration request" to its usual messages
  special control without a command: the ZC adds a "special control message" to its usual messages
  special control with a brake command: the ZC adds a "special control message" whose "emergency brake command" is yes to its usual messages
the played ZC ends the authority {int} m ahead of the train: When the ZC sends a "train control message" whose "protection point" is $1 m ahead of the train
the train stops short of the ZC's protection point: |
  the train runs on until it stands or passes the protection point
  the "overshoot" is at most 0 m
the train under the played ZC stands {int} m before a signal with an overlap: the train stands at $1 m before a signal with an overlap
the train under the played ZC waits at a signal with an overlap: the train stands at a signal with an overlap
the played ZC's authority for that signal ends {string}:
  in its overlap: the ZC sends a "train control message" whose "end" is in the signal's overlap
  short of it: the ZC sends a "train control message" whose "end" is short of the signal
  beyond it, with an obstacle: the ZC sends a "train control message" whose "end" is beyond the signal, with an obstacle
  beyond it, without an obstacle: the ZC sends a "train control message" whose "end" is beyond the signal, without an obstacle
the VOBC lets the ZC release the overlap, and names that signal: the VOBC sends a "position report" whose "overlap release" is yes and whose "signal ID" is the signal's id
the train does not enter the overlap that it let the ZC release, although driven at {int} km\/h: |
  the driver sets "speed" to $1 km/h
  the train runs on until it stands or passes the signal
  the "overshoot" is at most 0 m
the train under the played ZC stands {int} m before a platform with a(n) {word}: the train stands at $1 m before the $2 platform
the played ZC gives it an authority through the platform with the {word}: the ZC sends a "train control message" whose "point covered" is the end of the $1 platform
the played ZC says that the {word} protects the platform:
  PSD: When the ZC sends a "train control message" whose "PSD state" is notClosed
  ESB: When the ZC sends a "train control message" whose "ESB state" is pressed
the train stops short of the platform that the ZC's {word} protects: |
  the train runs on until it stands or passes the middle of the $1 platform
  the "overshoot" is at most 0 m
the train enters the platform, which the ZC's {word} does not protect: |
  the train runs on until it stands or passes 10 m ahead of the start of the $1 platform
  the "overshoot" is more than 0 m
  the "reported brake" is released
the played ZC gives it a clear run: the ZC sends a "train control message" whose "point covered" is 100 m ahead of the train
the VOBC tells the ZC the speed of a train that is driven at {int} km\/h: the train is driven at $1 km/h, and tells the ZC so
the VOBC puts out the emergency brake once the ZC link has timed out: |
  Given the "braking" is none
  the VOBC shows "braking" as not none within the timeout + 2 cycles + 0.75 s
the played ZC gives a ZC to ZC delay that uses up the validity of each authority: When the ZC sends a "train control message" whose "ZC to ZC delay" is the validity time + the allowance
the VOBC puts out the emergency brake once the last valid authority of the ZC has expired: |
  Given the "braking" is none
  the VOBC shows "braking" as not none within the validity time - the tester's cycle + 2 cycles + 0.75 s + 4 s
the played ZC gives a ZC to ZC delay that leaves each authority one cycle, and then falls silent: |
  Given the "braking" is none
  the profile declares "shorter of validity time and timeout" as more than the answer time + 2 cycles
  When the ZC sends a "train control message" whose "ZC to ZC delay" is the validity time - the tester's cycle
  the validity time passes
  the next ZC falls silent
  the tester's cycle passes
  the ZC falls silent
the VOBC puts out the emergency brake once that cycle of the ZC's last authority is over: the VOBC shows "braking" as not none within the tester's cycle + 2 cycles + the response time
the played ZC's authority commands the emergency brake: When the ZC sends a "train control message" whose "emergency brake command" is yes
the played ZC withdraws its brake command: the ZC sends a "train control message" whose "emergency brake command" is as usual
the VOBC tells the ZC that it is braked, and stays in its mode: |
  When the VOBC sends a "position report" whose "emergency brake state" is applied
  the VOBC sends a "report of a standstill"
  the VOBC goes on sending a "position report" whose "emergency brake state" is applied
  the VOBC has sent no "later position report" whose "control level" is not CBTC
the driver cannot release the brake that the ZC commands: |
  the driver presses "brake release"
  the VOBC goes on sending a "position report" whose "emergency brake state" is applied
the VOBC does not brake while the last authority of the ZC is valid: |
  the VOBC sends no "position report" whose "emergency brake state" is applied for the certain validity time
  the VOBC sends a "position report"
the VOBC stays unbraked and connected to the ZC beyond the timeout: the VOBC goes on sending a "position report" whose "emergency brake state" is released for the timeout + the quiet time
the VOBC under the played ZC may roll back: the profile declares "allowed rollback" as more than 0 m
the train rolls back out of an authority that the played ZC starts at its rear: |
  the ZC sends a "train control message" whose "MA start" is the rear of the train
  the driver sets "speed" to a slow roll back
the VOBC lets it roll back a third of the allowed distance beyond the start of the ZC's authority: |
  the VOBC lets the train roll back the allowed rollback ÷ 3 out of its authority
  the "wheel direction while moving" is backward or not moving
a train on the turnback track whose ends have {word} connections with the ZC: |
  the profile declares "connections of the ends" as $1
  the train stands at the place turnback
  the train is at CBTC level under the played ZC, and not braked
the ZC's authority in the new direction will end {string}:
  as usual: the bench sets "length of the new authority" to usual
  1 cm beyond the agreed distance: the bench sets "length of the new authority" to the agreed distance + 1 cm
the ZC will answer the old end's deregistration {word}:
  late: the bench sets "wait for the deregistration success" to the timeout ÷ 2
  never: the bench sets "wait for the deregistration success" to endless
the train changes ends under the played ZC: When the driver presses "change of ends"
the VOBC's reports to the ZC turn to the new direction for good: |
  the VOBC sends a "report of the new end" whose "envelope" is turned
  the VOBC goes on sending a "report of the new end" whose "envelope" is turned for the quiet time
the new end registers with the ZC and reports its own direction in the AR state: the VOBC sends a "report of the new end" whose "envelope" is turned and whose "turnback state" is AR
every envelope that the ZC gets lies on the turnback track: |
  the VOBC sends no "report of the new end" whose "place" is on other track for the quiet time
  the VOBC has sent no "later position report" whose "place" is on other track
until it has the ZC's authority, the new end reports the level and mode of the old: the "new end's level and mode before its authority" is the old end's
until the new end has the ZC's authority, the two envelopes differ by at most 20 cm: the "gap between the envelopes before the new authority" is at most 20 cm
the old end leaves its connection with the ZC, and the new one goes on: |
  the answer time passes
  the VOBC sends no "packet with a message" for the quiet time
  the VOBC sends to the second connection a "position report" whose "active end" is active
the played ZC and the next one give an authority across their boundary: |
  the next ZC serves the VOBC with the same authority
  the ZC sends a "train control message" whose "point covered" is the train's length + 100 m ahead of the boundary to the next ZC
the train runs on until the VOBC asks the first ZC to deregister it: |
  the bench sets "ZC's answer" to whatever is due
  Given the VOBC sends a "request to deregister on the way"
the VOBC goes on reporting to the next ZC, which it names as controlling: the VOBC goes on sending to the next ZC a "position report" whose "controlling ZC ID" is the ZC's id for 1 cycle + the allowance
the next ZC asks the VOBC to deregister: the next ZC sends a "ZC deregistration request"
the VOBC gives the next ZC the reason "other" if it stays with the first, and "all ZCs" if not: |
  the VOBC has had time to answer the first ZC
  the VOBC sends to the next ZC a "first request to deregister" whose "deregistration reason" is all ZCs if it leaves the first too, else other
the VOBC gives the ZC stop guarantees: the profile declares "stop guarantee" as offered
the played ZC asks for a stop guarantee: When the ZC sends a "train control message" whose "stop guarantee request" is yes
the played ZC withdraws its stop guarantee request: When the ZC sends a "train control message" whose "stop guarantee request" is no
the VOBC answers with the number and the places of the ZC's request: |
  the VOBC sends a "position report" with
  | stop guarantee answer | canStop or cannotStop |
  | stop guarantee answer number | as requested |
  | guaranteed protection point | as requested |
  | guaranteed obstacle | as requested |
  | guaranteed overlap validity | as requested |
the VOBC gives the ZC no stop guarantee answer: |
  the VOBC sends a "position report" whose "number of stop guarantee fields given" is 0
  the VOBC goes on sending a "position report" whose "number of stop guarantee fields given" is 0 for the quiet time

# The on-board ATP in closed loop.
the simulated train stands on open line in {word}: the simulated train starts in $1 at the open line
the simulated train has an ATO: the profile declares "ATO" as fitted
the simulated train runs at {int} km\/h: ~
a careful driver runs {int} m and stops, unhindered: a careful driver stops at $1 m ahead of the true front, unhindered
a careful driver reaches the end of the authority unhindered: a careful driver stops at the careful stop, unhindered
the simulated train cannot be moved: ~
the driver selects and confirms {word}: ~
the simulated train is in {word}: ~
the simulated train stays in {word}: the VOBC goes on showing "mode" as $1
the simulated train is not in RM while it moves: the VOBC goes on showing "mode under way" as not RM
the simulated train stands {int} m before the end of its authority, {}:
  on open line: the simulated train starts in CM with an authority from the open line to $1 m ahead of the open line
  downhill: |
    the bench sets "heading" to downhill
    the simulated train starts in CM with an authority from $1 m behind the foot of the steepest fall to the foot of the steepest fall
  facing the other way: |
    the bench sets "heading" to the other way
    the simulated train starts in CM with an authority from $1 m behind the open line to the open line
the ZC cuts the authority back to {int} m ahead of the simulated train: When the ZC sends a "train control message" whose "protection point" is $1 m ahead of the train
the VOBC brakes the simulated train within the processing time: the VOBC puts out "emergency or service brake" within 0.75 s
the ZC orders the simulated train to brake: When the ZC sends a "train control message" whose "emergency brake command" is yes
the emergency brake output follows within the command time: the VOBC puts out "emergency brake" within 1 s
the ZC withdraws its order once the simulated train is braked: |
  Given the VOBC puts out "emergency brake"
  When the ZC sends a "train control message" whose "emergency brake command" is no
the emergency brake stays on until the simulated train stands: the "speed at the release of the emergency brake" is 0 km/h
the emergency brake releases by itself at standstill: |
  the driver stops the simulated train
  the VOBC shows "emergency brake" as off within 2 s + the response time
the ZC sends the simulated train {} from now on: the bench sets "ZC's answer" to $1
the VOBC brakes the simulated train when its authority expires: the VOBC puts out "emergency or service brake" within the validity time + 2 cycles + 0.75 s
the VOBC applies the emergency brake when the link has timed out: |
  the VOBC puts out "emergency brake" within the timeout + 2 cycles + 0.75 s
  the driver sets "handle" to braking
the link of the simulated train has timed out: the timeout + the allowance passes
the simulated train stands before a ZC boundary, with an authority across it: |
  the simulated train starts in CM at 20 m behind the ZC boundary
  the next ZC serves the VOBC with the same authority
  the ZC sends a "train control message" whose "protection point" is the end of the next ZC's area
  the VOBC has had time to call the next ZC
a careful driver takes the whole train over the boundary, unhindered and still in CM: |
  a careful driver heads for the careful stop at up to the line speed, and passes the train's length + 40 m ahead of the true front unhindered
  the simulated train is in CM
the simulated train stands {word} a {word} speed limit: ~
the simulated train stands where only its own top speed limits it: the simulated train stands in a train speed limit
full traction brings the emergency brake at the restricted speed, and a stop: |
  Given the "emergency brake" is off
  the driver sets "handle" to full traction
  the emergency brake stops the train, at the latest 0.75 s after it passes the restricted speed + 2 km/h
a careful driver reaches the restricted speed less the margin, unhindered: |
  the simulated train runs at the restricted speed - the margin
  When the VOBC has put out no "intervention" for the reaction time
the driver can exceed the restricted speed: the simulated train runs at the restricted speed + 8 km/h
the simulated train stands at the entry to the CBTC area, without a position: the simulated train starts without a position, at the entry to the CBTC area
the CI serves the simulated train: |
  the profile declares "link to the CI" as present
  the profile declares "PSD of the platform" as present
  a working link to the CI
the VOBC has had time to call the ZC: ~
the VOBC goes up to CM once it has called the ZC: the VOBC goes up to CM within the time to call, by itself or at its prompt
the VOBC goes up to CM, by itself or at its prompt: ~
the simulated train stands before the exit from the CBTC area: |
  the bench sets "heading" to the exit
  the simulated train starts in CM at the approach + 30 m behind the exit
a careful driver sets off towards the exit: a careful driver heads for the careful stop at up to the restricted speed - the margin, and passes 15 m ahead of the true front unhindered
the exit is announced before the careful driver has to stop: at the latest with "standstill", the display has "indication areaExit" as on
the driver's confirmation brings RM, under way or at the stop, and the train leaves the area: |
  the driver asks for RM under way
  the tolerance + the exchange period passes
  the driver stops the simulated train
  the driver selects and confirms RM
  Given the simulated train is in RM
  Given a careful driver stops at 5 m ahead of the exit, unhindered
a careful driver waits {int} s and then reaches the next signal unhindered: |
  the profile declares "intermittent authority" as unlimited
  $1 s pass
  a careful driver stops at the approach behind the signal that ends the block, unhindered
  the VOBC shows "level" as intermittent
  the VOBC shows "mode" as CM
the simulated train stands on the stopping mark: the simulated train starts in CM at the stopping mark
the simulated train stands {int} m before the stopping mark: the simulated train starts in CM at $1 m behind the stopping mark
the simulated train stands {int} m before the platform: the simulated train starts in CM at $1 m behind the start of the platform
the simulated train stands just {word} the stopping window:
  before: the simulated train starts in CM at the stopping window + the uncertainty + 10 cm behind the stopping mark
  beyond: the simulated train starts in CM at the stopping window + the uncertainty + 10 cm ahead of the stopping mark
the starting signal is closed to the simulated train: the ZC sends a "train control message" whose "end" is at the starting signal
the authority lets only half of the simulated train leave the platform: the ZC sends a "train control message" whose "protection point" is the train's length ÷ 2 ahead of the end of the platform
the ZC clears the way out of the platform: the ZC sends a "train control message" whose "protection point" is the end of the clear track and whose "PSD state" is as usual and whose "ESB state" is as usual
the ZC tells the simulated train of {}:
  open platform doors: |
    the profile declares "PSD of the platform" as present
    the ZC sends a "train control message" whose "PSD state" is notClosed
  a pressed emergency stop: |
    the profile declares "ESB of the platform" as present
    the ZC sends a "train control message" whose "ESB state" is pressed
the VOBC has not applied the emergency brake to the standing train: When the VOBC has put out no "emergency brake" for the reaction time
the driver confirms an unattended turnback at its lamp, and leaves the cab: |
  the profile declares "ATO for unattended turnback" as fitted
  the profile declares "unattended turnback" as present
  When the ZC sends a "train control message" whose "end" is in the turnback track
  the driver sets "handle" to coasting
  the VOBC puts out "turnback lamp"
  the driver presses "turnback"
  the driver sets "cab" to none
  When the ZC sends a "train control message" whose "turnback button" is pressed
the simulated train runs into the turnback track by itself: |
  the train shows "true speed" as more than 0 km/h within the turnback time
  When the ZC sends a "train control message" whose "turnback button" is released
  the ATO brings the simulated train to 0 km/h
  the "place of the train" is wholly in the turnback track
  the simulated train has kept to every speed limit
the simulated train starts out of the turnback track by itself: |
  the train shows "distance run back" as more than 10 m within 3 × the turnback time
  the "ATO active" is on
  the "emergency brake" is off
a careful driver stops the simulated train on the mark: a careful driver stops at the stopping mark, unhindered
the simulated train creeps through the stopping window: a careful driver heads for the stopping window + 5 m ahead of the stopping mark at up to 4 km/h, and passes the stopping window ahead of the stopping mark unhindered
the driver takes every brake off the simulated train: |
  the driver sets "handle" to coasting
  the reaction time passes
the driver brakes the standing train again: the driver sets "handle" to braking
the doors were enabled only after 2 s at zero speed: the doors were enabled only after 2 s at 1 km/h or less, measured to within 2 km/h
no door of the simulated train has been enabled: the "door enable at any time" is never
the doors are not enabled unless the VOBC holds the train itself: the "state of the doors" is not enabled or enabled under a brake
the doors of the simulated train {word}:
  lock: the bench sets "door locks" to locked
  open: the bench sets "door locks" to unlocked
  unlock: the bench sets "door locks" to unlocked
the driver opens the doors of the simulated train: the driver presses "open doors"
the ATO start button does not move the simulated train: the simulated train cannot be moved by the ATO
the ATO has brought the simulated train to {int} km\/h: the ATO brings the simulated train to $1 km/h
the driver releases the emergency brake, if it is on: the driver presses "brake release, if needed"
the ATO start button takes the simulated train to the mark, where it is held: |
  When the driver sets "door control" to automatic
  the ATO start button starts the simulated train
  the ATO brings the simulated train to 0 km/h
  the VOBC has put out no "emergency brake"
  the "distance from the stopping mark" is at most the stopping window
  the simulated train has kept to every speed limit
  the VOBC puts out "holding brake"
the VOBC commands the doors open by itself, and closed at the button: |
  the VOBC has put out "door open command"
  When the driver presses "close doors"
  the VOBC has put out "door close command"
the cab display shows {string}: the VOBC shows "indication $1" as on
the cab display does not show {string}: the VOBC shows "indication $1" as off
the cab display shows the state of the ATO, if one is fitted: the VOBC shows "state of the ATO" as working or not fitted
the speedometer shows the true speed, and a curve speed between that and the limit: |
  0.75 s pass
  the "shown speed" is the true speed ± 2.5 km/h
  the "curve speed" is the true speed to the speed limit
the speedometer shows a target of 0 km\/h at the end of the authority: |
  the "target speed" is 0 km/h
  the "target distance" is at least the end of the authority - the true front - the approach - the uncertainty - 1 m
  the "target distance" is at most the end of the authority - the true front + 1 m
under full traction the cab display warns of overspeed, at the latest with the emergency brake: |
  Given the "emergency brake" is off
  the driver sets "handle" to full traction
  at the latest with "emergency brake", the display has "indication overspeed" as on
the VOBC's alarms so far are noted: the alarms recorded so far are noted
the VOBC has raised an alarm since: the "alarm, unless the train never moved" is recorded or not needed
the simulated train loses its integrity: the bench sets "train integrity" to incomplete
the {word} of the simulated train fails: the bench sets "failed equipment" to $1
a door of the running train unlocks: the bench sets "door locks" to unlocked
the driver cuts the ATP out: the driver presses "ATP cut-out"
the emergency brake output follows within the failure response time: the VOBC puts out "emergency brake" within 0.75 s
the VOBC cuts traction or applies the emergency brake: the VOBC puts out "emergency brake or traction cut" within the response time
the VOBC brakes, cuts traction or runs on: the "reaction" is a brake or a traction cut or none
the simulated train stands on the steepest rise: |
  the bench sets "heading" to uphill
  the simulated train starts in CM at the steepest rise
the driver lets the simulated train roll: |
  Given the "emergency brake" is off
  the driver sets "handle" to coasting
the driver reverses the simulated train: |
  Given the "emergency brake" is off
  the driver sets "handle" to reversing
the emergency brake comes at the rollback limit, unless the VOBC holds the train: the emergency brake comes within 0.75 s of the allowed rollback or of 5 km/h + 2 km/h, unless the VOBC holds the train
the VOBC is working less than 60 s after power comes back: |
  When the bench presses "power cycle"
  Given the VOBC shows "indication atpWorking" as off
  the VOBC shows "indication atpWorking" as on within 60 s
the daily check applies the emergency brake: |
  Given the "emergency brake" is off
  When the driver presses "daily check"
  the VOBC has put out "emergency brake"
the reported speed is within 2 km\/h at the careful driver's top speed: |
  the simulated train runs at the speed limit - the margin
  the "error of the reported speed" is at most 2 km/h
each step of just over 2 km\/h shows in the reported speed: |
  the reported speed and position are noted
  the simulated train runs at the true speed + 2.1 km/h
  the "rise of the reported speed" is more than 0 km/h
  the simulated train runs at the true speed + 2.1 km/h
  the "rise of the reported speed" is more than 0 km/h
  the simulated train runs at the true speed + 2.1 km/h
  the "rise of the reported speed" is more than 0 km/h
  the simulated train runs at the true speed + 2.1 km/h
  the "rise of the reported speed" is more than 0 km/h
a run of {int} m is measured to within 2 %: |
  the reported speed and position are noted
  a careful driver stops at $1 m ahead of the true front, unhindered
  the "error of the reported distance" is at most 2 %
the reported envelope holds the simulated train: the "reach of the train beyond its envelope" is less than 1 cm
the wheels of the simulated train are worn by 5 %: the bench sets "wheel wear" to 5 %
the wheels turn {int} km\/h {word} than the simulated train runs:
  faster: the bench sets "wheel slip" to $1 km/h
  slower: the bench sets "wheel slip" to -$1 km/h
the wheels grip again after {int} s: |
  $1 s pass
  the bench sets "wheel slip" to 0 km/h
the VOBC has lost no ground, or reports that it has no position: the "reach of the train beyond its envelope" is less than 1 cm or position given up
the VOBC stops the simulated train, or goes on measuring its speed: the "error of the reported speed, unless braked" is braked or at most 2 km/h
