@sample:ats-ats
Feature: The ATS–ATS dual-network number

  @id:ATSATS-DUAL-001 @req:04011.6:5.2.2.3.2.table1.dual-count @interpretation:ats-ats-dual-number
  @fault:keeps-counting @fault:counts-by-two
  Scenario: Numbers start again on new connections and rise by one
    Given the link between the two ATS works
    Then the ATS numbers its frames from 0, one by one, after every connection has been down
    And nothing that the ATS sent to its neighbour breaks this

  @id:ATSATS-DUAL-002 @req:04011.6:5.2.2.3.2.table1.dual-drop @fault:accepts-repeated-number
  @fault:filters-each-network-alone
  Scenario: The second copy of a frame is dropped
    Given the two ATS have networks A and B
    And the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    Then the ATS answers the A and B copies of that command only once

  @id:ATSATS-DUAL-003 @req:04011.6:5.2.2.3.2.table1.dual-drop @interpretation:ats-ats-dropping @fault:<fault>
  Scenario Outline: A command <how> is dropped
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a skip-stop command <how>
    Then the ATS drops that command, and still answers a sound one

    Examples:
      | case | how                                          | fault                      |
      | 01   | with the number of the frame before          | accepts-repeated-number    |
      | 02   | with an older number                         | accepts-older-number       |
      | 03   | on network B with a number already used on A | filters-each-network-alone |

  @id:ATSATS-DUAL-004 @req:04011.6:5.2.2.3.2.table1.dual-count @interpretation:ats-ats-dual-number
  @fault:remembers-number
  Scenario: Low numbers are taken again on new connections
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a skip-stop command on new connections, numbered from 0 again
    Then the ATS sends a receipt with the same operation id

  @id:ATSATS-DUAL-005 @req:04011.6:5.2.2.3.2.table1.dual-drop @interpretation:ats-ats-dual-number @advisory
  @fault:compares-32-bits
  Scenario: All 8 bytes of the number count
    Given the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    When the neighbouring ATS sends a skip-stop command after the numbers have jumped across 2^32 and 2^53
    Then the ATS sends a receipt with the same operation id
