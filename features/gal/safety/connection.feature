@any-train @safety-layer
Feature: The safety connection

  Rule: 04011.2 5.1.2, 6.1.2, 7.1.2 RSSP-I or RSSP-II carries every packet, in a sound safety frame

    @id:*-SAFE-002 @rule:safety-layer @interpretation:rssp-from-known-stacks @tour
    @variant:<variant> @fault:sends-wrong-safety-codes
    Scenario Outline: The link works over <layer>
      Given the profile declares "safety layer" as <layer>
      When a link is set up and runs for 10 cycles
      Then the monitors find no breach of the rule

      Examples:
        | case | layer   | variant |
        | 01   | RSSP-I  | rssp-1  |
        | 02   | RSSP-II | rssp-2  |

  Rule: 04011.2 5.2.2, 6.2.2, 7.2.2 a) Only the VOBC opens a connection

    @id:*-SAFE-003 @rule:wayside-never-calls @variant:rssp-2 @fault:opens-safety-connection
    Scenario: Only the VOBC opens the safety connection
      Given the profile declares "safety layer" as RSSP-II
      When the tester opens a TCP connection and says nothing
      Then the "number of connection requests from the wayside" is 0
      And the device is still alive

  Rule: 04011.2 5.1.4 b), 6.1.4 b), 7.1.3.3 d) After a timeout the safety connection is released

    @id:*-SAFE-004 @rule:release @variant:rssp-2 @fault:never-releases
    Scenario: The safety connection is released after a timeout
      Given the profile declares "safety layer" as RSSP-II
      And a working link
      When the tester falls silent
      Then the device shows "safety connection" as released within the timeout + 2 cycles + the response time
      And the device is still alive

  Rule: 04011.2 5.1.3.3 c), 6.1.3.3 d), 7.1.3.3 c) A VOBC that has left for good closes the connection, or under RSSP-I stops sending

    @id:*-SAFE-005 @rule:leaving-<variant> @needs:setService @interpretation:leaving-for-good
    @variant:<variant> @fault:<fault>
    Scenario Outline: A VOBC that has left for good ends its <layer> connection
      Given the profile declares "safety layer" as <layer>
      And a working link
      When the bench sets "VOBC's use of the link" to ended
      Then the VOBC ends the connection and stays away
      And the bench sets "VOBC's use of the link" to resumed
      And the device is still alive

      Examples:
        | case | layer   | variant | fault               |
        | 01   | RSSP-I  | rssp-1  | calls-after-leaving |
        | 02   | RSSP-II | rssp-2  | never-releases      |
