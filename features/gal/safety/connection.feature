@any-train @safety-layer
Feature: The safety connection

  @id:*-SAFE-002 @rule:safety-layer @rule:safety-protocol @interpretation:rssp-from-known-stacks @tour
  @variant:<variant> @fault:sends-wrong-safety-codes
  Scenario Outline: The link works over <layer>
    Given the safety layer of the link is <layer>
    When a link is set up and runs for 10 cycles
    Then every packet of the device "comes in a sound safety frame"

    Examples:
      | case | layer   | variant |
      | 01   | RSSP-I  | rssp-1  |
      | 02   | RSSP-II | rssp-2  |

  @id:*-SAFE-003 @rule:wayside-never-calls @variant:rssp-2 @fault:opens-safety-connection
  Scenario: Only the VOBC opens the safety connection
    Given the safety layer of the link is RSSP-II
    Then the device asks for no safety connection on a TCP connection that stays silent
    And the device is still alive

  @id:*-SAFE-004 @rule:release @variant:rssp-2 @fault:never-releases
  Scenario: The safety connection is released after a timeout
    Given the safety layer of the link is RSSP-II
    And a working link
    When the tester falls silent
    Then the device releases the safety connection after the timeout
    And the device is still alive

  @id:*-SAFE-005 @rule:leaving-<variant> @needs:setService @interpretation:leaving-for-good
  @variant:<variant> @fault:<fault>
  Scenario Outline: A VOBC that has left for good ends its <layer> connection
    Given the safety layer of the link is <layer>
    And a working link
    When the VOBC is made to leave the link for good
    Then the VOBC ends the connection and stays away
    And the VOBC is let back on the link
    And the device is still alive

    Examples:
      | case | layer   | variant | fault               |
      | 01   | RSSP-I  | rssp-1  | calls-after-leaving |
      | 02   | RSSP-II | rssp-2  | never-releases      |
