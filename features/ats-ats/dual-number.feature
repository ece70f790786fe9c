@sample:ats-ats
Feature: The ATS–ATS dual-network number

  Rule: 04011.6 5.2.2.3.2 Table 1: The dual-network number starts from 0 on connection and rises by 1 with each frame
    The first frame may carry 0 or 1.

    @id:ATSATS-DUAL-001 @req:04011.6:5.2.2.3.2.table1.dual-count @interpretation:ats-ats-dual-number
    @fault:keeps-counting @fault:counts-by-two
    Scenario: Dual-network numbers start again on new connections and rise by 1
      Given a working link
      And 3 × the settling time passes
      When the bench sets "connections between the two ATS" to closed and restored
      Then the "list of gaps in the dual-network numbers" is empty
      And the monitors find no breach of the rule

    @id:ATSATS-DUAL-004 @req:04011.6:5.2.2.3.2.table1.dual-count @interpretation:ats-ats-dual-number
    @fault:remembers-number
    Scenario: Low dual-network numbers are taken again on new connections
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "skip-stop command" whose "delivery" is on new connections, numbered from 0 again
      Then the ATS sends a receipt with the same operation id

  Rule: 04011.6 5.2.2.3.2 Table 1: A frame whose 8-byte dual-network number is not above the last one received is dropped

    @id:ATSATS-DUAL-002 @req:04011.6:5.2.2.3.2.table1.dual-drop @fault:accepts-repeated-number
    @fault:filters-each-network-alone
    Scenario: The second of the A and B copies of a frame is dropped
      Given the profile declares "network B" as present
      And a working link
      And the ATS answers its neighbour's skip-stop commands
      When the answer time passes
      Then the "number of receipts from one unit for its two copies" is 1

    @id:ATSATS-DUAL-003 @req:04011.6:5.2.2.3.2.table1.dual-drop @interpretation:ats-ats-dropping @fault:<fault>
    Scenario Outline: A skip-stop command <how> is dropped
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "skip-stop command" whose "delivery" is <how>
      Then the ATS drops that command, and still answers a sound one

      Examples:
        | case | how                                          | fault                      |
        | 01   | with the number of the frame before          | accepts-repeated-number    |
        | 02   | with an older number                         | accepts-older-number       |
        | 03   | on network B with a number already used on A | filters-each-network-alone |
        | 04   | on network A with a number already used on B | trusts-network-a           |
        | 05   | with the number 0                            | restarts-at-number-0       |

    @id:ATSATS-DUAL-005 @req:04011.6:5.2.2.3.2.table1.dual-drop @interpretation:ats-ats-dual-number @advisory
    @fault:compares-32-bits
    Scenario: All 8 bytes of the dual-network number count
      Given a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "skip-stop command" whose "delivery" is after the numbers have jumped across 2^32 and 2^53
      Then the ATS sends a receipt with the same operation id

    @id:ATSATS-DUAL-006 @req:04011.6:5.2.2.3.2.table1.dual-drop @fault:filters-each-network-alone
    Scenario Outline: The second copy of a frame is dropped when network <network> is many frames behind
      Given the profile declares "network B" as present
      And a working link
      And the ATS answers its neighbour's skip-stop commands
      When the neighbouring ATS sends a "skip-stop command" whose "delivery" is with network <network> many frames behind
      And the answer time passes
      Then the "number of receipts from one unit for that command" is 1

      Examples:
        | case | network |
        | 01   | A       |
        | 02   | B       |

    @id:ATSATS-DUAL-007 @req:04011.6:5.2.2.3.2.table1.dual-drop @needs:readMirroredDevice @fault:accepts-repeated-number
    Scenario: A station display with the number of the frame before is dropped
      Given a working link
      And the bench sets "colour of the neighbour's signal" to red
      And the ATS shows "colour of the neighbour's signal" as red
      When the bench sets "neighbour's cyclic messages" to with the number of the frame before
      And the bench sets "colour of the neighbour's signal" to green
      Then the ATS goes on showing "colour of the neighbour's signal" as not green or absent for the answer time
      When the bench sets "neighbour's cyclic messages" to sound
      Then under 04011.6:5.2.3.3.3.table4:
      And the ATS shows "colour of the neighbour's signal" as green
