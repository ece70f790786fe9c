@role:vobc @needs:placeTrain
Feature: Handover and turnback

  @id:VATS-HAND-001 @req:04011.2:6.1.3.3.c @interpretation:leaving-an-ats-early @needs:driveTrain
  @fault:stays-with-first-ats @fault:leaves-ats-with-front
  Scenario: The VOBC leaves the ATS that hands it over
    Given a working link
    Then the VOBC leaves the ATS once the train has been driven over the ATS boundary
    And the device is still alive

  @id:VATS-TURN-001 @req:04011.2:6.3.3.2.b @needs:changeEnds @variant:shared-connection @fault:ats-reports-keep-first-cab
  Scenario: On a shared connection the reports turn to the new direction
    Given the supervised train has shared connections with the ATS
    And a working link
    And the supervised train is ready to change ends
    When the supervised train changes ends
    Then the ATS is told the new direction by the active end

  @id:VATS-TURN-006 @req:04011.2:6.3.3.2.b @needs:changeEnds @needs:selectMode @variant:shared-connection @fault:status-repeats-nothing
  Scenario: On a shared connection the new end takes the commands
    Given the supervised train has shared connections with the ATS
    And a working link
    And the supervised train is ready to change ends
    And the supervised train changes ends
    And the ATS is told the new direction by the active end
    And the supervised train is put in AM where it stands
    When the played ATS commands 2468 as the "trip number"
    Then the ATO status repeats the command

  @id:VATS-TURN-002 @req:04011.2:6.3.3.3.b @needs:changeEnds @fault:ats-never-told-of-ar
  Scenario: On separate connections the new end calls in the AR state
    Given the supervised train has separate connections with the ATS
    And a working link
    And the supervised train is ready to change ends
    When the supervised train changes ends
    Then the new end calls the ATS and reports the AR state
    And the ATS is told the new direction by the active end

  @id:VATS-TURN-003 @req:04011.2:6.3.3.3.d @needs:changeEnds @fault:old-end-stays-with-ats
  Scenario: The old end leaves the ATS
    Given the supervised train has separate connections with the ATS
    And a working link
    And the supervised train is ready to change ends
    And the supervised train changes ends
    And the new end calls the ATS and reports the AR state
    Then the old end stops sending to the ATS

  @id:VATS-TURN-004 @req:04011.2:6.3.3.3.e @needs:changeEnds @fault:ats-told-of-ar-end-early @fault:ats-told-of-ar-for-good
  Scenario: The AR state ends after the old end has left
    Given the supervised train has separate connections with the ATS
    And a working link
    And the supervised train is ready to change ends
    And the supervised train changes ends
    And the new end calls the ATS and reports the AR state
    And the old end stops sending to the ATS
    Then the new end reports the end of the AR state, and not before the old end has left the ATS

  @id:VATS-TURN-005 @req:04011.2:6.3.2.2.2.table19.note-d.unattended @needs:startUnattendedTurnback @needs:selectMode @needs:readDisplay @needs:reset
  @fault:ats-ends-unattended-turnback @fault:link-loss-ends-unattended-turnback
  Scenario: An unattended turnback outlasts a contrary command and the loss of the ATS
    Given a working link
    And the train that the played ATS supervises stands "on the mark" in AM
    And the platform of the supervised train allows unattended turnback
    And the played ATS commands unattended as the "turnback command"
    And the display of the supervised train shows "unattendedTurnback"
    And the supervised train has begun an unattended turnback
    When the played ATS commands none as the "turnback command"
    Then the supervised train goes on with the unattended turnback
    Given the link has timed out
    And the played ATS answers again
    Then the supervised train goes on with the unattended turnback
