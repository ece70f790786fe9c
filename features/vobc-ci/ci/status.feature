@role:ci
Feature: The status message

  @id:CI-STATUS-001 @req:04011.2:7.3.3.2.table39 @any-train @fault:illegal-aspect
  Scenario: The status message follows Table 39
    When a link is set up and runs for 5 cycles
    Then every packet of the device "holds a status message of 23 bytes with legal values"

  @id:CI-STATUS-002 @req:04011.2:7.3.3.2.table39.echo @fault:section-not-repeated @fault:section-frozen @fault:signal-frozen
  Scenario: The status repeats the section and the signal as the train moves on
    Given a working link
    Then the CI's status repeats what the train sends
    When the train reports to the CI from a platform with doors
    Then the CI's status repeats what the train sends

  @id:CI-STATUS-003 @req:04011.2:7.3.3.2.table39.echo @req:04011.2:7.3.2.2.2.table34
  @fault:open-code-not-repeated @fault:commands-not-repeated
  Scenario: The status repeats the door commands and the open code
    Given the train calls the CI from a platform with doors
    And a working link
    When the train sends the CI the door commands "open, default"
    Then the CI's status repeats what the train sends
    When the train sends the CI the door commands "close"
    Then the CI's status repeats what the train sends
    When the train sends the CI the door commands "default"
    Then the CI's status repeats what the train sends

  @id:CI-SIGNAL-001 @req:04011.2:7.3.2.2.2.table33.note-1 @req:04011.2:7.3.3.2.table39.aspect
  @fault:aspect-always-default @fault:aspect-of-first-signal
  Scenario: The aspect is that of the signal which the train names
    Given a working link
    Then the CI reports the aspect that the profile declares for the signal ahead
    When the train reports to the CI from a platform with doors
    Then the CI reports the aspect that the profile declares for the signal ahead

  @id:CI-SIGNAL-002 @req:04011.2:7.3.3.2.table39.aspect @req:04011.2:7.3.2.2.2.table33.note-1 @needs:setRoute
  @fault:aspect-always-permissive @fault:aspect-always-restrictive
  Scenario: The aspect follows the route
    Given a working link
    When the CI's route from the signal ahead is set
    Then the CI reports the aspect permissive
    When the CI's route from the signal ahead is cancelled
    Then the CI reports the aspect restrictive

  @id:CI-SIGNAL-003 @req:04011.2:7.3.3.2.table39.aspect @any-train @fault:aspect-without-signal
  Scenario: Without a signal the aspect is default
    Given a working link
    When the train names no signal to the CI
    Then the CI reports the aspect default

  @id:CI-OVERLAP-001 @req:04011.2:7.3.2.2.2.table33.note-8 @needs:setOverlap @needs:readOverlap @fault:ignores-overlap-release
  Scenario: The overlap is released when the train allows it
    Given the CI releases overlaps for trains
    And the train calls the CI from a platform with doors
    And a working link
    And the CI holds the signal ahead at stop, with its overlap locked
    When the train allows the CI to release the overlap
    Then the CI releases the overlap

  @id:CI-OVERLAP-002 @req:04011.2:7.3.2.2.2.table33.note-8 @needs:setOverlap @needs:readOverlap
  @advisory @interpretation:ci-overlap-release @fault:releases-overlap-unasked
  Scenario: The overlap stays locked while the train does not allow its release
    Given the train calls the CI from a platform with doors
    And the CI holds the signal ahead at stop, with its overlap locked
    And a working link
    Then the CI keeps the overlap locked
