@role:vobc
Feature: The control message

  @id:VCI-CONTROL-001 @req:04011.2:7.3.2.2.2.table33 @fault:ci-illegal-direction
  Scenario: The control message follows Table 33
    When a link is set up and runs for 5 cycles
    Then every packet of the device "holds a control message of 22 bytes with legal values"

  @id:VCI-CONTROL-002 @req:04011.2:7.3.2.2.2.table33.place @req:04011.2:7.3.2.2.2.table33.signal @req:04011.2:7.3.2.1.direction
  @fault:ci-direction-inverted @fault:ci-no-section @fault:ci-names-second-signal
  Scenario: It says where the train is, and which signal is next
    Given the profile has a signal ahead of the train for the CI
    And a working link
    Then the control message gives the direction, section and signal of the train's place

  @id:VCI-CONTROL-003 @req:04011.2:7.3.2.2.2.table33.note-5 @fault:ci-names-doors-everywhere
  Scenario: Where there are no platform doors it names none
    Given the train stands away from platform doors
    And a working link
    Then the control message names the doors of the train's place, and no others

  @id:VCI-CONTROL-004 @req:04011.2:7.3.2.2.2.table33.note-5 @req:04011.2:7.3.2.2.2.table33.count @needs:placeTrain
  @fault:ci-names-doors-only-on-mark @fault:ci-count-always-0
  Scenario: At a platform it names and counts the doors, even off the mark
    Given the train stands 5 m short of the mark at platform doors
    And a working link
    Then the control message names the doors of the train's place, and no others
    And every packet of the device "counts the doors that it names"

  @id:VCI-CONTROL-005 @req:04011.2:7.3.2.2.2.table33.note-6 @needs:placeTrain @fault:ci-no-signal-at-cbtc
  Scenario: At CBTC level the doors and the signal are still sent
    Given the train stands on the mark at platform doors
    And the profile has a signal ahead of the train for the CI
    And a ZC keeps the VOBC at CBTC level beside its CI link
    And a working link
    Then the control message gives the direction, section and signal of the train's place
    And the control message names the doors of the train's place, and no others

  @id:VCI-CONTROL-006 @req:04011.2:7.3.2.2.2.table33.place @req:04011.2:7.3.2.1.direction @needs:placeTrain
  @fault:ci-direction-always-up @fault:ci-names-signal-behind
  Scenario: Facing the other way, it gives that direction and a signal that faces it
    Given the train stands in a CI communication section, facing the other way
    And a working link
    Then the control message gives the direction, section and signal of the train's place

  @id:VCI-OVERLAP-001 @req:04011.2:7.3.2.2.2.table33.note-7 @needs:placeTrain @needs:selectMode @needs:readDisplay
  @fault:ci-never-allows-release
  Scenario: On the mark before a signal at stop, the overlap may be released
    Given the train stands on the mark at platform doors
    And the CI shows the VOBC a restrictive aspect
    And a working link
    And the VOBC is at intermittent level, where the CI gives it the aspects
    Then the VOBC allows the CI to release the overlap

  @id:VCI-OVERLAP-002 @req:04011.2:7.3.2.2.2.table33.release @needs:placeTrain @needs:driveTrain @needs:selectMode @needs:readDisplay
  @fault:ci-allows-release-while-moving @fault:ci-allows-release-off-the-mark
  Scenario: Short of the mark, standing or moving, it may not
    Given the train stands 20 m short of the mark at platform doors
    And the CI shows the VOBC a restrictive aspect
    And a working link
    And the VOBC is at intermittent level, where the CI gives it the aspects
    When the train creeps 6 m along the platform
    Then the VOBC has not allowed the CI to release the overlap, and goes on so

  @id:VCI-OVERLAP-003 @req:04011.2:7.3.2.2.2.table33.note-7 @needs:placeTrain @needs:selectMode @needs:readDisplay
  @advisory @interpretation:ci-release-at-open-signal @fault:ci-allows-release-at-open-signal
  Scenario: Before an open signal the overlap is kept
    Given the train stands on the mark at platform doors
    And the CI shows the VOBC a permissive aspect
    And a working link
    And the VOBC is at intermittent level, where the CI gives it the aspects
    Then the VOBC has not allowed the CI to release the overlap, and goes on so

  @id:VCI-OVERLAP-004 @req:04011.2:7.3.2.2.2.table33.note-2 @needs:placeTrain @needs:selectMode @needs:readDisplay
  @needs:readForwardTraction @fault:ci-traction-after-release @fault:ci-traction-unless-at-stop
  Scenario: A train that has given the overlap up gets no forward traction
    Given the train stands on the mark at platform doors
    And the CI shows the VOBC a permissive aspect
    And a working link
    And the VOBC is at intermittent level, where the CI gives it the aspects
    And the ATP allows forward traction towards the open signal
    And the CI shows the VOBC a restrictive aspect
    And the VOBC allows the CI to release the overlap
    Then the ATP forbids forward traction towards the released overlap
    When the CI shows the VOBC a default aspect
    Then the ATP forbids forward traction towards the released overlap

  @id:VCI-OVERLAP-005 @req:04011.2:7.3.2.2.2.table33.release @needs:placeTrain @needs:selectMode @needs:readDisplay
  @fault:ci-release-outlasts-stop
  Scenario: Release is no longer allowed once the train is off the mark again
    Given the train stands on the mark at platform doors
    And the CI shows the VOBC a restrictive aspect
    And a working link
    And the VOBC is at intermittent level, where the CI gives it the aspects
    And the VOBC allows the CI to release the overlap
    And the train stands 20 m short of the mark at platform doors
    And the CI goes on serving the VOBC
    Then the VOBC no longer allows the CI to release the overlap
