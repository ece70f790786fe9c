@role:ci
Feature: Turnback
  The train chooses the procedure, so the CI has to serve each of them.

  Background:
    Given the train calls the CI from the turnback track
    And a working link

  @id:CI-TURN-001 @req:04011.2:7.3.4.1 @fault:rejects-running-direction-down @fault:signal-frozen
  Scenario: On a shared connection the status goes on, for the other direction
    When the train changes ends on its connection to the CI
    Then the CI's status repeats what the train sends
    And the CI link carries nothing but a "status message" from the device, beyond the timeout

  @id:CI-TURN-002 @req:04011.2:7.3.4.2 @fault:section-stays-with-first-vobc
  Scenario: The new end connects after the old end has deregistered
    When the old end deregisters from the CI
    Then the CI answers the new end's control messages

  @id:CI-TURN-003 @req:04011.2:7.3.4.2 @fault:one-vobc-at-a-time @fault:section-stays-with-first-vobc
  Scenario: The new end connects with heartbeats while the old end still controls
    When the new end calls the CI with heartbeats
    Then the CI sends the new end nothing but heartbeats
    And the CI's status repeats what the train sends
    When the old end deregisters from the CI
    Then the CI answers the new end's control messages

  @id:CI-TURN-004 @req:04011.2:7.3.4.2 @req:04011.2:7.1.3.3.b.3 @fault:section-stays-with-first-vobc
  Scenario: The new end takes over after the old end's link has timed out
    When the old end is silent for the timeout of the CI
    Then the CI answers the new end's control messages
