@role:ci
Feature: Turnback
  The train chooses the procedure, so the CI has to serve each of them.

  Background:
    Given the train stands at the turnback track
    And a working link

  Rule: 04011.2 7.3.4.1 Ends that share a connection go on with control messages through a turnback, in the other direction

    @id:CI-TURN-001 @req:04011.2:7.3.4.1 @fault:rejects-running-direction-down @fault:signal-frozen
    Scenario: On a shared connection the status goes on, for the other direction
      When the driver presses "change of ends"
      Then the CI periodically sends only a "status message" for the timeout + 2 × the allowance
      And under 04011.2:7.3.3.2.table39.echo:
      And the CI steadily sends a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |

  Rule: 04011.2 7.3.4.2 An end with an id of its own connects after the old end has left, or sends heartbeats until then

    @id:CI-TURN-002 @req:04011.2:7.3.4.2 @fault:section-stays-with-first-vobc
    Scenario: The new end connects after the old end has deregistered
      When the old end deregisters from the CI
      And the new end sends a "VOBC heartbeat"
      And the answer time passes
      And the new end sends a "control message"
      Then the CI sends to the new end a "status message"
      And under 04011.2:7.3.3.2.table39.echo:
      And the CI steadily sends to the new end a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |

    @id:CI-TURN-003 @req:04011.2:7.3.4.2 @fault:one-vobc-at-a-time @fault:section-stays-with-first-vobc
    Scenario: The new end connects with heartbeats while the old end still controls
      When the new end sends a "VOBC heartbeat"
      Then the CI periodically sends to the new end only a "CI heartbeat"
      And the CI sends a "status message"
      And under 04011.2:7.3.3.2.table39.echo:
      And the CI steadily sends a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |
      When the old end deregisters from the CI
      And the new end sends a "control message"
      Then under 04011.2:7.3.4.2:
      And the CI sends to the new end a "status message"
      And under 04011.2:7.3.3.2.table39.echo:
      And the CI steadily sends to the new end a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |

    @id:CI-TURN-004 @req:04011.2:7.3.4.2 @fault:section-stays-with-first-vobc
    Scenario: The new end takes over after the old end's link has timed out
      When the train falls silent
      And the timeout + the allowance passes
      And the new end sends a "VOBC heartbeat"
      And the answer time passes
      And the new end sends a "control message"
      Then the CI sends to the new end a "status message"
      And under 04011.2:7.3.3.2.table39.echo:
      And the CI steadily sends to the new end a "status message" with
        | section ID    | as sent |
        | open code     | as sent |
        | signal ID     | as sent |
        | PSD IDs       | as sent |
        | door commands | as sent |
