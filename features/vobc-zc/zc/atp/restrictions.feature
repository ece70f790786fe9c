@role:zc @needs:commandRestriction @needs:clearRestrictions
Feature: Managing temporary restrictions (8.3, Tables 5 and 6)
  Stretch 1 runs from 30 to 60 per cent of the way from the train to the end of its authority.

  Background:
    Given a working link

  Rule: 04018.1 8.3.1, 9.2.3 Table 5 The ATS sets or lifts a restriction by a first and a second command

    @id:ZC-ATP-TSR-001 @req:04018.1:9.2.3.table5.two-step @req:04018.1:8.3.1 @tour
    @fault:acknowledges-no-command @fault:first-command-sets @fault:restriction-left-out
    Scenario: Setting a restriction takes two commands
      When the ATS sends the first command to set 45 km/h on stretch 1
      Then under 04018.1:9.2.4.table6.two-step:
      And the "command" is acknowledged
      And under 04018.1:9.2.3.table5.two-step:
      And the ZC goes on sending a "movement authority" whose "speed limit on stretch 1" is more than 45 km/h for the answer time + the quiet time
      When the ATS sends the second command to set 45 km/h on stretch 1
      Then under 04018.1:9.2.4.table6.two-step:
      And the "command" is acknowledged
      And under 04018.1:8.3.1, 04018.1:9.2.3.table5.two-step:
      And the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h

    @id:ZC-ATP-TSR-002 @req:04018.1:9.2.3.table5.two-step @req:04018.1:8.3.1
    @fault:first-command-lifts @fault:second-command-suffices @fault:restriction-never-lifted
    Scenario: Lifting a restriction takes two commands, in their order
      Given the ATS sends the first command to set 45 km/h on stretch 1
      And the ATS sends the second command to set 45 km/h on stretch 1
      And the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h
      When the ATS sends the second command to lift 45 km/h on stretch 1
      Then under 04018.1:9.2.3.table5.two-step:
      And the ZC goes on sending a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h for the answer time + the quiet time
      When the ATS sends the first command to lift 45 km/h on stretch 1
      Then under 04018.1:9.2.4.table6.two-step:
      And the "command" is acknowledged
      And under 04018.1:9.2.3.table5.two-step:
      And the ZC goes on sending a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h for the answer time + the quiet time
      When the ATS sends the second command to lift 45 km/h on stretch 1
      Then under 04018.1:9.2.4.table6.two-step:
      And the "command" is acknowledged
      And under 04018.1:8.3.1, 04018.1:9.2.3.table5.two-step:
      And the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is more than 45 km/h

    @id:ZC-ATP-TSR-006 @req:04018.1:9.2.3.table5.two-step @fault:second-command-suffices
    Scenario: A second command that differs from the first is not carried out
      When the ATS sends the first command to set 80 km/h on stretch 1
      And the ATS sends the second command to set 30 km/h on stretch 1
      Then the ZC goes on sending a "movement authority" whose "speed limit on stretch 1" is more than 30 km/h for the answer time
      When the ATS sends the first command to set 25 km/h on stretch 1
      And the bench sets "second command for a stretch further on" to 25 km/h
      Then the ZC goes on sending a "movement authority" whose "speed limit on stretch 2" is more than 25 km/h for the answer time

    @id:ZC-ATP-TSR-007 @req:04018.1:9.2.3.table5.two-step @fault:second-command-suffices
    Scenario: A first command to set is no first command to lift
      Given the ATS sends the first command to set 45 km/h on stretch 1
      And the ATS sends the second command to set 45 km/h on stretch 1
      And the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h
      When the ATS sends the first command to set 45 km/h on stretch 1
      And the ATS sends the second command to lift 45 km/h on stretch 1
      Then the ZC goes on sending a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h for the answer time

    @id:ZC-ATP-TSR-008 @req:04018.1:8.3.1 @needs:setRestriction @fault:lifts-every-restriction
    Scenario: Lifting one restriction leaves the others in force
      Given these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to | km/h |
        | 30   | 60 | 45   |
        | 50   | 75 | 70   |
        | 80   | 95 | 45   |
      And the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h
      When the ATS sends the first command to lift 45 km/h on stretch 1
      And the ATS sends the second command to lift 45 km/h on stretch 1
      And the answer time passes
      Then the ZC steadily sends a "movement authority" with
        | speed limit on stretch 2 | at most 70 km/h |
        | speed limit on stretch 3 | at most 45 km/h |

  Rule: 04018.1 9.2.4 Table 6 The wayside tells the ATS each restriction in force, with its stretch and speed

    @id:ZC-ATP-TSR-003 @req:04018.1:9.2.4.table6.status @needs:readRestrictions @fault:restrictions-not-reported
    Scenario: The ATS is told which restrictions are in force
      Given the ATS sends the first command to set 45 km/h on stretch 1
      And the ATS sends the second command to set 45 km/h on stretch 1
      And the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h
      Then the ZC shows "speed limit on stretch 1, as told to the ATS" as at most 45 km/h
      When the ATS sends the first command to lift 45 km/h on stretch 1
      And the ATS sends the second command to lift 45 km/h on stretch 1
      Then the ZC shows "speed limit on stretch 1, as told to the ATS" as more than 45 km/h

    @id:ZC-ATP-TSR-009 @req:04018.1:9.2.4.table6.status @needs:readRestrictions @needs:setRestriction @fault:restrictions-not-reported
    Scenario: The ATS is told of each of several restrictions, also of one beyond every authority
      When these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to  | km/h |
        | 10   | 30  | 60   |
        | 70   | 50  | 25   |
        | 101  | 105 | 45   |
      Then the ZC shows "speed limit on stretch 1, as told to the ATS" as at most 60 km/h
      And the ZC shows "speed limit on stretch 2, as told to the ATS" as at most 25 km/h
      And the ZC shows "speed limit on stretch 3, as told to the ATS" as at most 45 km/h

  Rule: 04018.1 8.3.4 After a restart, restrictions work normally only once an operator has confirmed the stored or initial values at the ATS

    @id:ZC-ATP-TSR-004 @req:04018.1:8.3.4 @needs:restartWayside @needs:readRestrictions @needs:confirmRestrictions
    @fault:asks-no-confirmation @fault:works-unconfirmed @fault:confirmation-ignored
    Scenario: After a restart, restrictions wait for the operator's confirmation
      Given the ATS sends the first command to set 45 km/h on stretch 1
      And the ATS sends the second command to set 45 km/h on stretch 1
      And the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h
      When the ZC is restarted, and the train registers anew
      Then under 04018.1:8.3.4, 04018.1:9.2.4.table6.power-on:
      And the ZC shows "request to confirm its restrictions" as open
      When the ATS sends the first command to lift 45 km/h on stretch 1
      And the ATS sends the second command to lift 45 km/h on stretch 1
      And the answer time + the quiet time passes
      Then under 04018.1:8.3.4:
      And the ZC has sent no "movement authority since the restart" with
        | speed limit on stretch 1 | more than the stored or initial one |
      When the operator confirms the ZC's restrictions
      And the answer time passes
      And the ATS sends the first command to set 45 km/h on stretch 1
      Then under 04018.1:8.3.4, 04018.1:9.2.3.table5.power-on:
      And the "command" is acknowledged
      When the ATS sends the second command to set 45 km/h on stretch 1
      Then the "command" is acknowledged
      And the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h

    @id:ZC-ATP-TSR-010 @req:04018.1:8.3.4 @needs:restartWayside @needs:readRestrictions @needs:confirmRestrictions @fault:asks-no-confirmation
    Scenario: The ZC waits for the confirmation after each restart, also with no restriction stored
      When the ZC is restarted, and the train registers anew
      Then the ZC shows "request to confirm its restrictions" as open
      And the ZC goes on showing "request to confirm its restrictions" as open for 30 s
      When the operator confirms the ZC's restrictions
      And the ZC is restarted, and the train registers anew
      Then the ZC shows "request to confirm its restrictions" as open
      When the operator confirms the ZC's restrictions
      And the bench sets "restrictions" to none

  Rule: 04018.1 8.3.1 Temporary restrictions are stored automatically

    @id:ZC-ATP-TSR-005 @req:04018.1:8.3.1.stored @needs:restartWayside @needs:confirmRestrictions @fault:restrictions-not-stored
    Scenario: A stored restriction outlasts a restart
      Given the profile declares "waysideAtp.restrictionsAfterRestart" as stored
      And the ATS sends the first command to set 45 km/h on stretch 1
      And the ATS sends the second command to set 45 km/h on stretch 1
      And the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h
      When the ZC is restarted, and the train registers anew
      And the operator confirms the ZC's restrictions
      Then the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is at most 45 km/h

    @id:ZC-ATP-TSR-011 @req:04018.1:8.3.1.stored @needs:restartWayside @needs:confirmRestrictions @needs:setRestriction @fault:restrictions-not-stored
    Scenario: A restart brings back each restriction that was in force, and none that was lifted
      Given the profile declares "waysideAtp.restrictionsAfterRestart" as stored
      And these restrictions are set, in per cent of the way from the train to the end of its authority:
        | from | to | km/h |
        | 5    | 20 | 25   |
        | 60   | 75 | 70   |
        | 95   | 80 | 60   |
      And the ATS sends the first command to lift 25 km/h on stretch 1
      And the ATS sends the second command to lift 25 km/h on stretch 1
      And the ZC steadily sends a "movement authority" whose "speed limit on stretch 1" is more than 25 km/h
      When the ZC is restarted, and the train registers anew
      And the operator confirms the ZC's restrictions
      Then the ZC steadily sends a "movement authority" with
        | speed limit on stretch 1 | more than 25 km/h |
        | speed limit on stretch 2 | at most 70 km/h   |
        | speed limit on stretch 3 | at most 60 km/h   |
