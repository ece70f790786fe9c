the link between the two ATS works: a working link
the two ATS have networks A and B: the profile declares "network B" as present
the {word} has a standby ATS host: the profile declares "$1's standby host" as present
the two ATS are from different vendors: the profile declares "neighbour's vendor" as another
the ATS hands through trains over to its neighbour: the profile declares "handing over of trains" as yes
the ATS receives through trains from its neighbour: the profile declares "receiving of trains" as yes
the two ATS exchange data for {int} cycles: a link is set up and runs for $1 × the data cycle
nothing that the ATS sent to its neighbour breaks this: the monitors find no breach of the rule
the ATS is connected as a {word} on every network, with active and standby host: |
  When 3 × the settling time passes
  the "list of unsteady connections as a $1" is empty
the ATS sends its line's data to the neighbour's active host: the ATS sends a "data frame" whose "receiving host" is active
the ATS sends its line's data on connections that it opened: the ATS sends a "data frame" whose "client" is the ATS
network {word} between the two ATS fails: the bench sets "broken network" to $1
the ATS goes on sending to its neighbour: the ATS goes on sending a "frame" for the settling time
the ATS opens its connections again at once when the neighbour closes them: |
  When the bench sets "connections that the ATS opened" to closed
  the ATS shows "list of connections not yet opened again" as empty within the time that counts as at once
the ATS raises an alarm about its neighbour: the ATS records an alarm
the ATS counts the link to its neighbour as up: the ATS shows "link to the neighbour" as up
the ATS says so too, if the bench can ask it: the ATS shows "link to the neighbour" as up
the neighbouring ATS falls silent: ~
the timeout of the ATS link passes: the timeout + the allowance passes
the ATS counts the link to its neighbour as lost at the timeout: the ATS counts the link as lost no sooner than the timeout - 1 cycle and no later than the timeout + 2 cycles
the ATS keeps the link up on its neighbour's heartbeats alone: |
  the bench sets "neighbour's frames" to heartbeats only
  the ATS goes on showing "link to the neighbour" as up for the timeout + the allowance + 100 ms
the neighbouring ATS speaks again on network {word} alone: the bench sets "network on which the neighbour speaks again" to $1
the ATS reports loss once the neighbour's frames are later than the timeout: |
  the bench sets "final delay of the neighbour's frames" to the timeout + the allowance + the tester's cycle
  the ATS shows "sign of loss" as a lost link or an alarm
the ATS sends each of its frames on both networks: the "list of frames that came on one network only" is empty
the ATS keeps each connection that it opened alive with heartbeats: |
  When the ATS periodically sends a "frame" with gaps under the timeout for the timeout + the settling time
  the ATS sends a "heartbeat"
the ATS numbers its frames from 0, one by one, after every connection has been down: |
  3 × the settling time passes
  When the bench sets "connections between the two ATS" to closed and restored
  the "list of gaps in the dual-network numbers" is empty
the ATS echoes the neighbour's last frame, and the cycle in which that came: |
  Given the declared "timeout" is more than the allowance + 1 cycle
  the tester's cycle + the allowance passes
  the ATS goes on sending a "frame with an echo" for 2 × the allowance with
  | lag of the echo | less than the allowance |
  | error in the cycle of receipt | 0 ms ± the allowance |
  the neighbouring ATS falls silent
  the ATS sends no "frame with an echo" whose "error in the cycle of receipt" is absent or not 0 ms ± the allowance for the timeout - 1 cycle
the neighbouring ATS connects but says nothing: |
  Given the "state of the ATS at the start" is just reset
  the neighbouring ATS falls silent
  a working link
  2 × the settling time passes
the ATS sends its neighbour default echo fields: every "frame" whose "peer sequence number" is default and whose "sequence number at last receipt" is default of the ATS has

the ATS link between {} breaks: the bench sets "link between $1" to broken
the two active ATS hosts lose each other for half the changeover delay: |
  the bench sets "link between the two active hosts" to broken
  the changeover delay ÷ 2 passes
  the bench sets "link between the two active hosts" to restored
the neighbour's active host falls silent towards the active ATS host: the bench sets "link between the two active hosts" to silent
the ATS changes over to its standby, and not before the changeover delay: the ATS changes over no sooner than the changeover delay - the longer cycle and no later than the timeout + the changeover delay + 3 cycles
the new active ATS host connects to the neighbour: |
  When the bench sets "connections between the two ATS" to restored
  the ATS sends a "frame" whose "client" is the ATS and whose "receiving host" is active
the active ATS host tries to reconnect before any changeover: the "first reaction of the active host" is a new connection
the ATS's standby host is out of step with its active host: the bench sets "ATS's standby host" to out of step
the standby ATS host sends the neighbour nothing: the ATS sends no "frame from the standby host" for 0 s

the neighbouring ATS sends a skip-stop command {}:
  for no train: the neighbouring ATS sends a "skip-stop command"
  for every train: the neighbouring ATS sends a "skip-stop command" whose "skip kind" is everyTrain
  for one trip: the neighbouring ATS sends a "skip-stop command" whose "skipping train" is one trip
  for one unit: the neighbouring ATS sends a "skip-stop command" whose "skipping train" is one unit
  with the default skip kind: the neighbouring ATS sends a "skip-stop command" whose "skip kind" is default
  with both markers inside its data: the neighbouring ATS sends a "skip-stop command" whose "operation ID" is one that holds both markers
  in a frame of exactly 65 000 bytes: the neighbouring ATS sends a "skip-stop command" whose "frame size" is 65000 bytes
  with one byte too many: the neighbouring ATS sends a "skip-stop command" whose "frame size" is 65001 bytes
  with a wrong start marker: the neighbouring ATS sends a "skip-stop command" whose "start marker" is 0xDFDE
  with a wrong end marker: the neighbouring ATS sends a "skip-stop command" whose "end marker" is 0xFDFC
  with a wrong packet count: the neighbouring ATS sends a "skip-stop command" whose "packet count" is 2
  with a wrong data length: the neighbouring ATS sends a "skip-stop command" whose "delivery" is with a data length 3 bytes too great
  with a platform missing: the neighbouring ATS sends a "skip-stop command" whose "platform count" is 2
  with a nameless train: the neighbouring ATS sends a "skip-stop command" whose "skipping train" is nameless
  with another protocol version: the neighbouring ATS sends a "skip-stop command" whose "protocol version" is wrong
  with another interface type: the neighbouring ATS sends a "skip-stop command" whose "interface type" is 0x0102
  with another source id: the neighbouring ATS sends a "skip-stop command" whose "source ID" is wrong
  with another destination id: the neighbouring ATS sends a "skip-stop command" whose "destination ID" is wrong
  with another data version: the neighbouring ATS sends a "skip-stop command" whose "data version" is wrong
  '*': the neighbouring ATS sends a "skip-stop command" whose "delivery" is $1
that receipt does not report a failure: |
  Given the "result of a plain command" is received
  every "receipt for that command" whose "result" is received of the ATS has
that receipt reports that the command was received: every "receipt for that command" whose "result" is received of the ATS has
that receipt names the ATS's own line and station: |
  every "receipt for that command" of the ATS has
  | handing-over line ID | the ATS's line |
  | answering unit | the centre or a station of its line |
the ATS answers a repeat of that command too: |
  the settling time passes
  the neighbouring ATS sends a "skip-stop command" whose "operation ID" is that of the answered command
  the ATS sends a receipt with the same operation id
the ATS answers the A and B copies of that command only once: |
  the answer time passes
  the "number of receipts from one unit for its two copies" is 1
the ATS drops that command, and still answers a sound one: ~
the ATS drops or refuses that command, and still answers a sound one: ~
the neighbouring ATS sends each field's invalid values in a {}: ~
the neighbouring ATS sends the project's city-defined message: the neighbouring ATS sends a "city-defined message"
the neighbouring ATS sends a message of its own vendor: the neighbouring ATS sends a "vendor-defined message"
the ATS keeps its neighbour's connections open: the "list of connections that the ATS closed" is empty

the neighbouring ATS answers skip-stop commands with {}: the bench sets "neighbour's answer to a command" to $1
a skip-stop for {} is set at the ATS's receiving station: When the dispatcher sets "skip-stop at the receiving station" to $1
the ATS sends that skip-stop to its neighbour: the ATS sends a "command for that skip-stop"
that command names both lines and stations, and any trip: |
  the ATS sends a "command for that skip-stop"
  every "command for that skip-stop" of the ATS has
  | receiving line ID | the ATS's line |
  | receiving station ID | the ATS's boundary station |
  | handing-over line ID | the neighbour's line |
  | handing-over station ID | the neighbour's boundary station |
  | listed trip | absent or the one that was set |
the two skip-stop commands have different operation ids: |
  the ATS sends a "command for that skip-stop"
  every "command for that skip-stop" whose "operation ID" is not that of the first skip-stop of the ATS has
the ATS does not repeat that skip-stop command: the ATS sends no "repeat of that command" for the receipt timeout + the allowance + the settling time
the ATS repeats that skip-stop command after each wait, as often as declared, and then stops: |
  the ATS sends a "command for that skip-stop"
  the ATS repeats that command as often as declared, after waits of the receipt timeout - 1 cycle to the receipt timeout + 2 cycles
  the ATS goes on showing "number of repeats" as the declared repeats for 2 × (the receipt timeout + the allowance)
the ATS's repeats of that skip-stop command are used up: |
  Given the ATS shows "number of repeats" as at least the declared repeats
  the receipt timeout + the allowance passes

the ATS sends the display of every listed station and device, again and again: |
  the ATS periodically sends a "station display" with gaps under the data cycle + 1 cycle for 3 × (the data cycle + the settling time)
  every "station display" whose "line ID" is the ATS's line of the ATS has
the station display of the ATS held a signal: the "number of signal records" is at least 1
the ATS sends each state of a mirrored {} in its own bits: the ATS sends each state that the bench gives its $1
the ATS shows each state that it is sent of the neighbour's devices: ~
the ATS shows each state that it is sent of the neighbour's train: ~
the ATS sends its {} again and again, with the declared train:
  train regulation: |
    the profile declares "through train" as present
    the ATS periodically sends a "train regulation" with gaps under the data cycle + 1 cycle for 3 × (the data cycle + the settling time)
    every "train regulation" whose "line ID" is the ATS's line of the ATS has
    the ATS sends a "handover record of the through train" whose "service number" is as declared and whose "trip number" is as declared and whose "destination code" is as declared
  '*': |
    the profile declares "through train" as present
    the ATS periodically sends a "train information" with gaps under the data cycle + 1 cycle for 3 × (the data cycle + the settling time)
    every "train information" whose "line ID" is the ATS's line of the ATS has
    the ATS sends a "record of the through train" whose "service number" is as declared and whose "trip number" is as declared and whose "destination code" is as declared
the declared train's front is on its declared logical section: |
  the profile declares "through train" as present
  Given the ATS sends a "record of the through train"
  the ATS sends a "record of the through train" whose "front section" is as declared
no record in the {} of the ATS breaks this:
  station display: |
    the monitors find no breach of the rule
    every "device record" of the ATS has
  train information: |
    the monitors find no breach of the rule
    every "train record" of the ATS has
  train regulation: |
    the monitors find no breach of the rule
    every "handover record" of the ATS has
the ATS sends its neighbour each of a train's states in the code of Table 5: |
  the ATS sends each state that the bench gives its train
  | train kind |
  | wheel rotation |
  | punctuality |
  | time off plan |
  | communication state |
  | CBTC state |
  | stop state |
  | speed |
  | doors |
  | driving mode |
  | ATO mode |
  | run regulation |
  | skip-stop |
  | hold |
  | blocked |
  | active cab |
  | integrity |
  | emergency brake |
the ATS sends its neighbour a train's operating direction: |
  the ATS sends each state that the bench gives its train
  | direction |
  | direction reported by ATP |
the ATS follows the neighbour's train while its speed and driving mode are default: |
  the neighbouring ATS sends a "train record" whose "speed" is default and whose "driving mode" is default
  the ATS shows each state that it is sent of the neighbour's train
  | punctuality |
  | doors |
  | hold |
the ATS reports the actual time and delay once a late train has been handed over: |
  the profile declares "through train" as present
  Given the ATS sends a "handover record of the through train" whose "actual handover time" is all zero
  the bench sets "delay with which the through train leaves" to 90 s
  the ATS sends a "record of its completed handover"
  every "record of its completed handover" of the ATS has
  | expected handover time | all zero |
  | flag of the actual deviation | late |
  | size of the actual deviation | 90 s ± the answer time in whole seconds |
