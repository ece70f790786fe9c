@sample:ats-ats
Feature: Skip-stop between two ATS

  @id:ATSATS-SKIP-001 @req:04011.6:5.2.3.3.7 @req:04011.6:5.1.a @req:04011.6:5.2.3.1.table3
  @interpretation:ats-ats-timing @fault:sends-no-receipt @fault:receipt-with-other-id
  Scenario Outline: A command <which> earns a receipt
    Given the ATS hands through trains over to its neighbour
    And the link between the two ATS works
    When the neighbouring ATS sends a skip-stop command <which>
    Then the ATS sends a receipt with the same operation id

    Examples:
      | case | which           |
      | 01   | for no train    |
      | 02   | for every train |
      | 03   | for one trip    |
      | 04   | for one unit    |

  @id:ATSATS-SKIP-002 @req:04011.6:5.2.3.3.7.table8 @interpretation:ats-ats-texts @fault:text-on-success
  @fault:receipt-names-other-line
  Scenario: The receipt has the layout and values of Table 8
    Given the ATS hands through trains over to its neighbour
    And the link between the two ATS works
    When the neighbouring ATS sends a skip-stop command for no train
    Then the ATS sends a receipt with the same operation id
    And that receipt names the ATS's own line and station
    And nothing that the ATS sent to its neighbour breaks this

  @id:ATSATS-SKIP-003 @req:04011.6:5.2.3.3.7 @interpretation:ats-ats-repeats @advisory @fault:answers-each-id-once
  Scenario: A repeated command is answered again
    Given the ATS hands through trains over to its neighbour
    And the link between the two ATS works
    And the ATS answers its neighbour's skip-stop commands
    Then the ATS answers a repeat of that command too

  @id:ATSATS-SKIP-004 @req:04011.6:5.2.3.3.7.table8 @interpretation:ats-ats-dropping @advisory
  @fault:refuses-every-command
  Scenario: A sound command is reported as received
    Given the ATS hands through trains over to its neighbour
    And the link between the two ATS works
    When the neighbouring ATS sends a skip-stop command for every train
    Then the ATS sends a receipt with the same operation id
    And that receipt reports that the command was received

  @id:ATSATS-SKIP-010 @req:04011.6:5.2.3.3.6.command @req:04011.6:5.2.3.3.6.table7 @needs:setReceivingSkipStop
  @fault:sends-no-command @fault:<fault>
  Scenario Outline: A skip-stop for <which> is sent to the handing-over line
    Given the ATS receives through trains from its neighbour
    And the link between the two ATS works
    When a skip-stop for <which> is set at the ATS's receiving station
    Then the ATS sends that skip-stop to its neighbour
    And that command names both lines and stations, and any trip
    And nothing that the ATS sent to its neighbour breaks this

    Examples:
      | case | which       | fault                       |
      | 01   | every train | lists-trains-for-every-kind |
      | 02   | one trip    | command-swaps-lines         |

  @id:ATSATS-SKIP-011 @req:04011.6:5.2.3.3.6.table7 @needs:setReceivingSkipStop @fault:reuses-operation-id
  Scenario: Each operation has an id of its own
    Given the ATS receives through trains from its neighbour
    And the link between the two ATS works
    And a skip-stop for every train is set at the ATS's receiving station
    And the ATS sends that skip-stop to its neighbour
    When a skip-stop for one trip is set at the ATS's receiving station
    Then the two skip-stop commands have different operation ids

  @id:ATSATS-SKIP-012 @req:04011.6:5.2.3.3.6.repeats @needs:setReceivingSkipStop @fault:ignores-receipts
  Scenario: A receipt ends the repeats
    Given the ATS receives through trains from its neighbour
    And the link between the two ATS works
    When a skip-stop for every train is set at the ATS's receiving station
    Then the ATS sends that skip-stop to its neighbour
    And the ATS does not repeat that skip-stop command

  @id:ATSATS-SKIP-013 @req:04011.6:5.2.3.3.6.repeats @needs:setReceivingSkipStop @interpretation:ats-ats-repeats
  @fault:<fault> @fault:repeats-every-cycle @fault:repeats-once-too-often
  Scenario Outline: A command that gets <answer> is repeated
    Given the ATS receives through trains from its neighbour
    And the link between the two ATS works
    And the neighbouring ATS answers skip-stop commands with <answer>
    When a skip-stop for every train is set at the ATS's receiving station
    Then the ATS repeats that skip-stop command after each wait, as often as declared, and then stops

    Examples:
      | case | answer                           | fault             |
      | 01   | no receipt                       | never-repeats     |
      | 02   | the receipt of another operation | takes-any-receipt |

  @id:ATSATS-SKIP-014 @req:04011.6:5.2.3.3.6.alarm @needs:setReceivingSkipStop @needs:readAlarms
  @fault:no-alarm-for-unanswered-command
  Scenario: An alarm follows the last repeat
    Given the ATS receives through trains from its neighbour
    And the link between the two ATS works
    And the neighbouring ATS answers skip-stop commands with no receipt
    And the alarms of the ATS's start-up have passed
    When a skip-stop for every train is set at the ATS's receiving station
    And the ATS's repeats of that skip-stop command are used up
    Then the ATS raises an alarm about its neighbour

  @id:ATSATS-SKIP-015 @req:04011.6:5.2.3.3.6.repeats @needs:setReceivingSkipStop @interpretation:ats-ats-repeats
  @advisory @fault:repeats-after-failure
  Scenario: A receipt that reports failure ends the repeats too
    Given the ATS receives through trains from its neighbour
    And the link between the two ATS works
    And the neighbouring ATS answers skip-stop commands with a receipt that reports failure
    When a skip-stop for every train is set at the ATS's receiving station
    Then the ATS sends that skip-stop to its neighbour
    And the ATS does not repeat that skip-stop command
