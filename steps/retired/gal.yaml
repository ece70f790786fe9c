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
the tester is silent for just under the timeout: the tester pauses for the timeout - the allowance
the device sends nothing more of its own accord: the device sends nothing for 2 × the quiet time
the declared timeout lies between {int} and {int} s: the declared "timeout" is $1 s to $2 s
# The words were only ever a caption: the monitors did the looking.
every packet of the device {string}: the monitors find no breach of the rule
the tester repeats its last sequence number in every packet: the tester sends nothing but packets with "the last sequence number again"
the tester counts its sequence number down: the tester sends nothing but packets with "a falling sequence number"
the tester counts on from {word}: the tester sends nothing but packets with "sequence numbers from $1 on"
the tester sends only in every other cycle: the tester goes on with packets with "every other cycle left out"
the tester has been away for the timeout and counts from {word}: the bench sets "tester's first sequence number" to $1
the tester sends nothing but fresh numbers with an echo older than the timeout: the tester sends nothing but packets with "an echo older than the timeout"
the device echoes the tester's latest sequence number: the "age of the echoed packet" is at most the tester's cycle + the allowance
the device gives the cycle in which that packet arrived: the "claimed processing time less the true one" is 0 ms ± the allowance
the device claims no more processing time than it took: the "claimed processing time less the true one" is at most 1 cycle + the tolerance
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
