@role:vobc @needs:placeTrain
Feature: Handover and turnback
  The turnback time is the profile's "vobc.turnbackTime". The new-end ATS is the link of the end that takes over.

  Rule: 04011.2 6.1.3.3 c) Once its minimum safe rear is past an ATS boundary, the VOBC ends its link with the ATS that hands it over
    Leaving sooner is a warning.

    @id:VATS-HAND-001 @req:04011.2:6.1.3.3.c @interpretation:leaving-an-ats-early @needs:driveTrain
    @fault:stays-with-first-ats @fault:leaves-ats-with-front
    Scenario: The VOBC leaves the ATS that hands it over
      Given a working link
      And the train stands at a point 10 m before the ATS boundary
      And the answer time passes
      When the train runs to the point where its minimum safe rear is past the ATS boundary
      And the answer time passes
      Then the VOBC sends nothing for the quiet time
      When the driver sets "speed" to 0 km/h
      And the train stands at its start
      Then the device is still alive

  Rule: 04011.2 6.3.3.2 b), d) On a shared connection the reports turn to the new end's direction, and the train takes that direction's commands

    @id:VATS-TURN-001 @req:04011.2:6.3.3.2.b @needs:changeEnds @variant:shared-connection @fault:ats-reports-keep-first-cab
    Scenario: On a shared connection the reports turn to the new direction
      Given the profile declares "connections of the two ends" as shared
      And a working link
      And the supervised train is ready to change ends
      When the driver presses "change of ends"
      Then the VOBC steadily sends to the new-end ATS a "train information" within the turnback time with
        | running direction | the new end's |
        | active end        | active        |

    @id:VATS-TURN-006 @req:04011.2:6.3.3.2.b @needs:changeEnds @needs:selectMode @variant:shared-connection @fault:status-repeats-nothing
    Scenario: On a shared connection the new end takes the commands
      Given the profile declares "connections of the two ends" as shared
      And a working link
      And the supervised train is ready to change ends
      When the driver presses "change of ends"
      Given the VOBC steadily sends to the new-end ATS a "train information" within the turnback time with
        | running direction | the new end's |
        | active end        | active        |
      And the driver sets "driving mode" to AM
      When the ATS sends an "ATO command" whose "trip number" is 2468
      Then the VOBC steadily sends an "ATO status" with
        | trip number                         | 2468 |
        | fields that differ from the command | none |

  Rule: 04011.2 6.3.3.3 b) On separate connections the new end opens a link of its own, and reports the AR state (0x55)

    @id:VATS-TURN-002 @req:04011.2:6.3.3.3.b @needs:changeEnds @fault:ats-never-told-of-ar
    Scenario: On separate connections the new end calls in the AR state
      Given the profile declares "connections of the two ends" as separate
      And a working link
      And the supervised train is ready to change ends
      When the driver presses "change of ends"
      Then the VOBC sends to the new-end ATS a "train information" within the turnback time
      And the VOBC sends to the new-end ATS a "train information" whose "AR state" is AR within 2 × the turnback time
      And the VOBC steadily sends to the new-end ATS a "train information" within 2 × the turnback time with
        | running direction | the new end's |
        | active end        | active        |

  Rule: 04011.2 6.3.3.3 d), e) After the change of ends the old end ends its link, and then the new end leaves the AR state

    @id:VATS-TURN-003 @req:04011.2:6.3.3.3.d @needs:changeEnds @fault:old-end-stays-with-ats
    Scenario: After a change of ends the old end leaves the ATS
      Given the profile declares "connections of the two ends" as separate
      And a working link
      And the supervised train is ready to change ends
      And the driver presses "change of ends"
      And the VOBC sends to the new-end ATS a "train information" within the turnback time
      And the VOBC sends to the new-end ATS a "train information" whose "AR state" is AR within 2 × the turnback time
      Then the old end stops sending to the ATS

    @id:VATS-TURN-004 @req:04011.2:6.3.3.3.e @needs:changeEnds @fault:ats-told-of-ar-end-early @fault:ats-told-of-ar-for-good
    Scenario: The AR state ends after the old end has left
      Given the profile declares "connections of the two ends" as separate
      And a working link
      And the supervised train is ready to change ends
      And the driver presses "change of ends"
      And the VOBC sends to the new-end ATS a "train information" within the turnback time
      And the VOBC sends to the new-end ATS a "train information" whose "AR state" is AR within 2 × the turnback time
      And the old end stops sending to the ATS
      Then the new end reports the end of the AR state, and not before the old end has left the ATS

  Rule: 04011.2 6.3.2.2.2 Table 19 note d An unattended turnback under way goes on whatever the ATS sends, and without the ATS

    @id:VATS-TURN-005 @req:04011.2:6.3.2.2.2.table19.note-d.unattended @needs:startUnattendedTurnback @needs:selectMode @needs:readDisplay @needs:reset
    @fault:ats-ends-unattended-turnback @fault:link-loss-ends-unattended-turnback
    Scenario: An unattended turnback outlasts a contrary command and the loss of the ATS
      Given a working link
      And the profile declares "ATO" as fitted
      And the train stands at the mark of a platform
      And the driver sets "driving mode" to AM
      And the profile declares "unattended turnback at this platform" as possible
      And the ATS sends an "ATO command" whose "turnback command" is unattended
      And the VOBC shows "unattendedTurnback indication" as on
      And the driver presses "unattended turnback"
      And the VOBC steadily sends a "train information" whose "unattended turnback state" is runningIn or runningOut
      When the ATS sends an "ATO command" whose "turnback command" is none
      Then the VOBC steadily sends a "train information" whose "unattended turnback state" is runningIn or runningOut
      Given the link has timed out
      And the device is still alive
      Then the VOBC steadily sends a "train information" whose "unattended turnback state" is runningIn or runningOut
