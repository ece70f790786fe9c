the radio answers its signalling: a working link
the radio confirms what its signalling sends: ~
the radio of cab A is active: each radio confirms what its signalling sends
the radio of cab A is active and that of cab B is not: |
  the profile declares "cab B" as present
  each radio confirms what its signalling sends
each radio confirms its own state, and the active one the train number: each radio confirms what its signalling sends
the link to the radio is carried over TCP: the profile declares "transport" as TCP
the signalling has sent the radio a few frames: a link is set up and runs for 2 cycles
# The words were only ever a caption: the monitors did the looking.
every frame on the radio link {string}:
  begins with 10 02: &monitors the monitors find no breach of the rule
  has the length 37: *monitors
  has a correct CRC: *monitors
  ends with 10 03: *monitors
  has the same version: *monitors
  has the 9-byte train number, not the superseded form: *monitors
  pads the train number with 0x00: *monitors
  has a legal activation: *monitors
  has reserved bytes of 0xFF: *monitors
  has a legal state: *monitors
  has the length 54: *monitors
  has the next sequence number: *monitors
  comes at the declared period: *monitors
  has a date and time that exist, or none: *monitors
  has a legal start or stop value: *monitors
  to the ground has the known layout: *monitors
the signalling sends the radio the sequence numbers {string}: the signalling sends a "series of frames" whose "list of sequence numbers" is "$1"
the signalling gives the radio the {string} {string}: the signalling sends a "frame" whose "$1" is $2
the radio tells its signalling that it is working: the radio sends a "reply" whose "radio state" is working
the signalling sends the radio nothing but frames with {string}:
  a wrong header: the signalling sends a "series of bad frames" whose "header" is 0x1001
  too small a length: the signalling sends a "series of bad frames" whose "length" is 53
  too great a length: the signalling sends a "series of bad frames" whose "length" is 55
  a wrong CRC: the signalling sends a "series of bad frames" whose "CRC" is wrong
  a wrong trailer: the signalling sends a "series of bad frames" whose "trailer" is 0x1004
the signalling sends the radio {string} between its frames: the signalling sends a "run of stray bytes" whose "content" is $1
the radio answers good frames again: the radio goes on answering
the radio neither answered the bad frames nor took their train number: the radio has sent no "reply that takes up a bad frame"
the signalling sends the radio frames split across TCP segments: the signalling sends a "series of frames" whose "segmentation" is frames split across TCP segments
the signalling sends the radio two frames in each TCP segment: the signalling sends a "series of frames" whose "segmentation" is two frames in each TCP segment

the inactive radio reports nothing while the active one goes on: the inactive radio reports nothing for 2 × the report period, while the active one goes on
the radio of cab A reports the train number from {word} to the interface server: ~
the reports to the interface server give that kilometre post and speed: |
  the radio confirms what its signalling sends
  the response time passes
  the radio goes on sending a "train number check" whose "kilometre post" is the signalling's and whose "speed" is the signalling's for 0 s
the signalling tells the radios that the train has {word}:
  started: When the signalling sends a "frame" whose "speed" is 15 km/h
  '*': When the signalling sends a "frame" whose "speed" is 0 km/h and whose "start or stop" is $1
the active radio sends the interface server a {word} report: the interface server gets a "$1 report"
the interface server sends the active radio a dispatch order: the interface server sends a "dispatch order"
the radio acknowledges the order by itself: the radio sends an "acknowledgement of the order"
the radio shows the order, with a tone: |
  the response time passes
  the "order on the radio" is shown and sounded
the radio has not signed the order by itself: the radio has sent no "signature of the order"
the driver signs the order on the radio: the driver presses "signature of the order"
the signature reaches the interface server: the interface server gets a "signature of the order"

the radio of cab {word} shows {string}:
  A | active: &end the radio shows "end in cab $1" as $2
  B | active: *end
  A | inactive: *end
  B | inactive: *end
  '*': the radio shows "signalling in cab $1" as $2
the radio of cab {word} shows the train number from {word}: the radio shows "train number in cab $1" as the number from $2
the links from the signalling to the radios are cut: the bench sets "links from the signalling to the radios" to cut
each radio follows the signalling once its link is restored: |
  the bench sets "links from the signalling to the radios" to restored
  each radio confirms what its signalling sends
the driver activates the radio of cab {word} by hand: the driver presses "activation button in cab $1"
the driver enters a train number on the radio of cab A: the driver sets "train number in cab A" to the number from hand
each radio starts and passes its self-test when it is switched on: |
  the driver presses "power switch of each radio"
  the "self-test of each radio" is passed
each radio can ping the interface server: |
  the driver presses "ping on each radio"
  the "ping of the interface server" is answered
each radio registers by itself when its antenna is back, and shows its PLMN: |
  the bench sets "antenna of each radio" to pulled and reconnected
  the "registration of each radio" is automatic, and shows a PLMN

'{string} makes a(n) {word} radio call to {string}': $1 makes a $2 call to $3
the radio call reaches {string} in {word} duplex: the call reaches $1 in $2 duplex
the dispatcher {string} during the radio call:
  can break in: the "break-in by the dispatcher" is possible
  is alerted, with high priority: the "dispatcher's high-priority alert" is given
a station call from each place of the profile reaches the station there: a call from each of 3 or more places reaches the station there in full duplex
the measured times of {string} are {string}: the measured times of $1 are $2
fewer than 1 in 100 of the measured radio calls failed: |
  the measured success of calls keeps to
  | failures, under | 1 % |
probe packets of {word} bytes keep to the delay limits each way:
  '128': |
    the measured delay of 128-byte packets keeps to
    | mean, under | 0.5 s |
    | 95 % of delays, under | 1.5 s |
    | packets in all, at least | 1000 |
    | packets of this size, at least | 30 |
  '1024': |
    the measured delay of 1024-byte packets keeps to
    | mean, under | 2 s |
    | 95 % of delays, under | 7 s |
    | packets in all, at least | 1000 |
    | packets of this size, at least | 30 |
probe packets of {word} bytes keep to the loss limit each way: |
  the measured loss of $1-byte packets keeps to
  | loss, under | 0.01 % |
  | packets in all, at least | 1000 |
  | packets of this size, at least | 30 |
the probe packets that stand in for ATO messages arrive each way: |
  the measured success of stand-ins for ATO messages keeps to
  | success, at least | 99.99 % |
  | messages, at least | 200 |
the probe finds enough throughput each way: |
  the measured throughput keeps to
  | rate in kb/s, at least | 512 |
  | time each way, at least | 30 min |
more than 95 % of the train number checks arrive during {int} periods of {int} s: |
  the measured success of reports to the interface server keeps to
  | success, more than | 95 % |
  | messages sent | $1 |
  | interval | $2 s |
99.99 % of {int} train number checks arrive: |
  the measured success of train number checks keeps to
  | success, at least | 99.99 % |
  | messages sent | $1 |
99.99 % of {int} dispatch orders, sent {int} s apart, are acknowledged: |
  the measured success of dispatch orders keeps to
  | success, at least | 99.99 % |
  | messages sent | $1 |
  | interval | $2 s |

the signalling sends to its radios: a working link
the radios have heard a few frames from the signalling: |
  a working link
  a link is set up and runs for 6 cycles
a cab tells its radio that it is active: the signalling shows "number of active cabs" as at least 1
the sequence number towards the radio passes from 0xFF to 0x00: |
  Given the signalling shows "number of wraps of the sequence number" as at least 1
  the monitors find no breach of the rule
the time sent to the radio runs with the clock, or is invalid: |
  When 6 s pass
  the "error in the advance of the time" is 0 s ± 2 s or marked invalid
the signalling sends its radio the train number {string} once it is given: |
  the bench sets "train number" to $1
  the signalling sends to the active radio a "frame" whose "train number" is $1
one cab tells its radio that it is active, and the other that it is not: |
  the profile declares "cab B" as present
  Given the signalling shows "number of active cabs" as at least 1
  When 1 cycle passes
  the signalling shows "number of cabs that have not sent since" as 0
  the signalling shows "activation of the two cabs" as 0x01, 0x00
the radios are told the opposite after a change of ends: |
  the train stands at the turnback
  the bench sets "leading end" to the other cab
  the signalling shows "activation of the old end and of any other" as 0x00, 0x01 or 0x00
the signalling sends its radio the {string} of the train's start:
  balise: |
    the profile declares "place of the start" as present
    the train stands at its start
    the signalling sends to the active radio a "frame" whose "balise" is that of the start
  kilometre post: |
    the profile declares "place of the start" as present
    the train stands at its start
    the signalling sends to the active radio a "frame" whose "kilometre post" is that of the start ± 10 m
the kilometre post sent to the radio becomes invalid when the train loses its position: |
  the bench sets "position of the train" to lost
  the signalling sends to the active radio a "frame without a position" whose "kilometre post" is invalid
the bench holds {int} km\/h for the radio link:
  '0': the bench sets "speed of the train" to 0 km/h
  '*': |
    the train stands at its start
    the bench sets "speed of the train" to $1 km/h
the signalling sends its radio a speed of {int} km\/h:
  '0': the signalling sends to the active radio a "frame" whose "speed" is 0 km/h
  '*': the signalling sends to the active radio a "frame" whose "speed" is $1 km/h ± 2 km/h
the signalling tells its radio that the train has {word}: the signalling sends to the active radio a "frame" whose "start or stop" is $1
the radios {string} for a while: |
  the bench sets "manner of the radios" to $1
  6 cycles pass
  the bench sets "manner of the radios" to answer as usual
the signalling goes on sending to its radios: |
  When 0 s pass
  the signalling shows "number of cabs that have not sent since" as 0
