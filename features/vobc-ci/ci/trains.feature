@role:ci @alone
Feature: Two trains at once
  The other train is the profile's second, at its own start.

  Background:
    Given the train stands at a platform with doors
    And a working link
    And the other train sends a "VOBC heartbeat"
    And the answer time passes
    And the other train sends a "control message"
    And the CI sends to the other train a "status message"

  Rule: 04011.2 7.3.3.2 Table 39 Each train's status repeats what that train sent

    @id:CI-TRAINS-001 @req:04011.2:7.3.3.2.table39.echo @fault:one-status-for-all-trains
    Scenario: Two trains each get their own status
      When the train sends a "control message" whose "door commands" is open, default
      Then the CI steadily sends a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |
      And the CI steadily sends to the other train a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |

  Rule: 04011.2 7.1.3.3 b), 7.3.3.5 A link ends for its own train only

    @id:CI-TRAINS-002 @req:04011.2:7.1.3.3.b.3 @fault:one-timer-for-all-trains
    Scenario: One train times out while the other goes on
      When the train falls silent
      Then the device gives the link up at the timeout
      And under 04011.2:7.3.3.2.when:
      And the CI periodically sends to the other train only a "status message"

    @id:CI-TRAINS-003 @req:04011.2:7.3.3.2.when @fault:one-train-ends-all
    Scenario: One train deregisters while the other goes on
      When the old end deregisters from the CI
      Then the CI periodically sends to the other train only a "status message" for the timeout + 2 × the allowance
