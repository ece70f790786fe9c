a working link: ~
a link is set up and runs for {int} cycles: ~
the tester falls silent: ~
the device records an alarm: ~
the tester sends nothing but packets whose {string} is {word}: ~
the tester sends nothing but packets with {string}: ~
the tester goes on with packets with {string}: ~
the tester sends nothing but a {string} whose {string} is {word}: ~
the tester goes on with a {string} whose {string} is {word}: ~
every other packet of the tester has {string}: the tester alternates its usual packets with packets with "$1"
every other packet of the tester has a {string} whose {string} is {word}: the tester alternates its usual packets with a "$1" whose "$2" is $3
every other packet of the tester is {string}:
  a duplicate: the tester alternates its usual packets with packets with "the last sequence number again"
  out of order: the tester alternates its usual packets with packets with "a falling sequence number"
the tester is silent for just under the timeout: |
  Given the declared "timeout" is at least 4 × the tolerance
  When the tester pauses for the timeout - the allowance
the device sends nothing more of its own accord: the device sends nothing for 2 × the quiet time
the declared timeout lies between {int} and {int} s: the declared "timeout" is $1 s to $2 s
# The monitors did the looking, so only words for what they watch are known.
every packet of the device {string}:
  belongs to a cycle of its own: &monitors the monitors find no breach of the rule
  comes in a sound safety frame: *monitors
  counts the doors that it names: *monitors
  gives its restrictions in the order and direction of the authority: *monitors
  has 0 in its reserved bytes: *monitors
  has 8 to 20 alarms and 6 bytes of board information: *monitors
  has 81 bytes of legal values in its position report: *monitors
  has a heartbeat of six bytes, each within its range: *monitors
  has a legal deregistration request, and no control message beside it: *monitors
  has a legal request and reason, and reason 0xFF when registering: *monitors
  has a legal response, with reason 0xFF for a success: *monitors
  has a legal special control message, and no authority beside it: *monitors
  has a mode that its level allows: *monitors
  has an ATO command of 60 bytes, with legal values only: *monitors
  has an ATO status of 44 bytes, with legal values only: *monitors
  has an authority of the stated MA length, with legal values only: *monitors
  has an obstacle exactly when its overlap is valid: *monitors
  has default echo fields only while it has received nothing: *monitors
  has no two restrictions that overlap: *monitors
  has offsets that lie within their sections: *monitors
  has the direction from its minimum safe rear to its maximum safe front: *monitors
  has the interface type, ids, versions and length of this link: *monitors
  has the sequence number that its period and the time call for: *monitors
  has train information with legal values, and a mode that fits the level: *monitors
  holds a control message of 22 bytes with legal values: *monitors
  holds a request or a position report, but not both: *monitors
  holds a status message of 23 bytes with legal values: *monitors
  holds nothing beside a deregistration request: *monitors
  holds only message types that this end may send: *monitors
  holds whole messages whose length counts from the type field: *monitors
  is at most 1000 bytes long: *monitors
  is without a vendor frame, unless the tester counts as the same vendor: *monitors
  keeps its restrictions within the authority: *monitors
  lists the PSD and ESB of each platform within its authority: *monitors
  lists the points within its authority, as they lie, from its start onwards: *monitors
  names the next ZC when its authority reaches the boundary: *monitors
the tester repeats its last sequence number in every packet: the tester sends nothing but packets with "the last sequence number again"
the tester counts its sequence number down: the tester sends nothing but packets with "a falling sequence number"
the tester counts on from {word}: the tester sends nothing but packets with "sequence numbers from $1 on"
the tester sends only in every other cycle: the tester goes on with packets with "every other cycle left out"
the tester has been away for the timeout and counts from {word}: the bench sets "tester's first sequence number" to $1
the tester sends nothing but fresh numbers with an echo older than the timeout: the tester sends nothing but packets with "an echo older than the timeout"
the device echoes the tester's latest sequence number: in the echo fields, the age of the packet is at most the tester's cycle + 2 cycles
the device gives the cycle in which that packet arrived: |
  in the echo fields, the processing time claimed in excess is at most 2 cycles
  in the echo fields, the processing time left out is at most 2 cycles
the device claims no more processing time than it took: in the echo fields, the processing time claimed in excess is at most 1 cycle
the safety layer of the link is {word}: the profile declares "safety layer" as $1
the link runs on networks A and B: the profile declares "network B" as present
network {word} of the link is cut: the bench sets "broken network" to $1
the tester sends valid packets in safety frames that show {word}: the tester sends nothing but packets with "a safety frame that shows $1"
the safety layer keeps them from the application, and the link times out: the device discards them, and the link times out
the device releases the safety connection after the timeout: the device shows "safety connection" as released within the timeout + 2 cycles + the response time
the device asks for no safety connection on a TCP connection that stays silent: |
  the tester opens a TCP connection and says nothing
  the "number of connection requests from the wayside" is 0
the VOBC is made to leave the link for good: the bench sets "VOBC's use of the link" to ended
the VOBC is let back on the link: the bench sets "VOBC's use of the link" to resumed
