@role:vobc @needs:placeTrain @needs:changeEnds
Feature: Turnback, on the train

  @id:VCI-TURN-001 @req:04011.2:7.3.4.1 @variant:shared-connection @fault:ci-direction-of-first-cab
  Scenario: On a shared connection the control messages go on, for the other direction
    Given the ends of the train have shared connections to the CI
    And the train stands on a turnback track of the CI
    And a working link
    When the train changes ends before the CI
    Then the control messages go on without a break, and turn to the new direction
    And the control message gives the direction, section and signal of the train's place

  @id:VCI-TURN-002 @req:04011.2:7.3.4.2 @req:04011.2:7.3.2.2.5.table37.note-2.4
  @fault:ci-old-end-stays @fault:ci-new-end-does-not-wait @fault:ci-direction-of-first-cab
  Scenario: On separate connections the new end controls once the old end has deregistered
    Given the ends of the train have separate connections to the CI
    And the train stands on a turnback track of the CI
    And a working link
    When the train changes ends, and the CI withholds its reply to the old end
    Then the old end asks the CI to deregister it
    When the CI answers the old end a little before its timeout
    Then the new end sends control messages only after that reply, or the timeout
    And the control message gives the direction, section and signal of the train's place

  @id:VCI-TURN-003 @req:04011.2:7.3.2.2.5.table37.note-2.4 @interpretation:ci-turnback-wait
  @fault:ci-new-end-does-not-wait @fault:ci-new-end-waits-too-little
  Scenario: Without a reply the new end waits for the timeout
    Given the ends of the train have separate connections to the CI
    And the train stands on a turnback track of the CI
    And a working link
    And the train changes ends, and the CI withholds its reply to the old end
    And the old end asks the CI to deregister it
    When the CI falls silent towards the old end
    Then the new end sends control messages only after that reply, or the timeout
