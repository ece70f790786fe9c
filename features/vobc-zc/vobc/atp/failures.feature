@role:vobc @sample:vobc-atp
Feature: Rollback, integrity and failures

  Rule: 04018.1 8.8, 8.7.7, Table A.1 Rolling back by the project's distance (0.5 m to 5 m) or at 5 km/h brings the brake and an alarm
    The 0.75 s are those of 7.5.1, and the 2 km/h the speed error of Table A.1. A VOBC that holds the train needs no alarm.

    @id:VZC-ATP-ROLL-001 @req:04018.1:8.8 @needs:readAlarms @interpretation:rollback-limit
    @fault:ignores-rollback @fault:late-brake @fault:raises-no-alarm
    Scenario: A train that is driven backwards is braked, with an alarm
      Given the simulated train starts in CM at the open line
      And the alarms recorded so far are noted
      And the "emergency brake" is off
      When the driver sets "handle" to reversing
      Then under 04018.1:8.8, 04018.1:A.1.rollback:
      And the emergency brake comes within 0.75 s of the allowed rollback or of 5 km/h + 2 km/h, unless the VOBC holds the train
      And under 04018.1:8.8, 04018.1:8.16.1.onboard:
      And the "alarm, unless the train never moved" is recorded or not needed

    @id:VZC-ATP-ROLL-002 @req:04018.1:8.7.7.onboard @needs:readAlarms @interpretation:rollback-limit
    @fault:ignores-rollback @fault:raises-no-alarm @fault:holds-only-briefly
    Scenario: A train that rolls back down the steepest gradient is braked, with an alarm
      Given the bench sets "heading" to uphill
      And the simulated train starts in CM at the steepest rise
      And the alarms recorded so far are noted
      And the "emergency brake" is off
      When the driver sets "handle" to coasting
      Then under 04018.1:8.7.7.onboard, 04018.1:8.8, 04018.1:A.1.rollback:
      And the emergency brake comes within 0.75 s of the allowed rollback or of 5 km/h + 2 km/h, unless the VOBC holds the train
      And under 04018.1:8.8, 04018.1:8.16.1.onboard:
      And the "alarm, unless the train never moved" is recorded or not needed

    @id:VZC-ATP-ROLL-003 @req:04018.1:8.8 @req:04018.1:A.1.rollback @interpretation:rollback-limit @fault:ignores-rollback
    Scenario: A train that is driven backwards at full traction is braked by distance or by speed, whichever comes first
      Given the simulated train starts in CM at the open line
      And the "emergency brake" is off
      When the driver sets "handle" to reversing at full traction
      Then the emergency brake comes within 0.75 s of the allowed rollback or of 5 km/h + 2 km/h, unless the VOBC holds the train

    @id:VZC-ATP-ROLL-005 @req:04018.1:8.8 @req:04018.1:A.1.rollback @interpretation:rollback-limit @fault:ignores-rollback
    Scenario Outline: A train in <mode> that is driven backwards <how> is braked, and reports how it moves
      Given the simulated train starts in CM at the open line
      And these always hold
        | the envelope holds the train                                     | 包络包含列车           |
        | the report tells how the train moves, and whether it is complete | 如实报告运动与完整性   |
        | an emergency brake holds until standstill                        | 紧急制动保持到停车     |
      And a careful driver stops at <run> ahead of the true front, unhindered
      And the driver selects and confirms <mode>
      And the reaction time + 2 s passes
      And the driver selects and confirms <mode>
      And the simulated train is in <mode>
      And the "emergency brake" is off
      When the driver sets "handle" to <handle>
      Then the emergency brake comes within 0.75 s of the allowed rollback or of 5 km/h + 2 km/h, unless the VOBC holds the train
      And the invariants hold for the brake's build-up time + 1 s

      @advisory @interpretation:rollback-in-steps
      Examples:
        | case | mode | how      | run | handle             |
        | 01   | CM   | in steps | 1 m | reversing in steps |

      Examples:
        | case | mode | how               | run | handle    |
        | 02   | RM   | after a run ahead | 6 m | reversing |

  Rule: 04018.1 8.16.1 An unintended movement brings an alarm and the emergency brake

    @id:VZC-ATP-ROLL-004 @req:04018.1:8.16.1.onboard @needs:readAlarms @interpretation:rolling-away @fault:ignores-rolling-away
    Scenario: A train without an active cab that rolls forwards is braked, with an alarm
      Given the bench sets "heading" to downhill
      And the simulated train starts in CM at the steepest fall
      And the alarms recorded so far are noted
      And the "emergency brake" is off
      When the driver sets "cab" to none
      # A VOBC may hold such a train with a brake of its own.
      And the reaction time + the brake's build-up time passes
      And the bench sets "vehicle's own brake" to leaking
      Then the "answer to rolling away" is the emergency brake or holding the train
      And the "alarm, unless the train never moved" is recorded or not needed

  Rule: 04018.1 8.9.1, 7.5.1 c) Loss of integrity brings a message, and the emergency brake within 0.75 s of its detection

    @id:VZC-ATP-FAIL-001 @req:04018.1:8.9.1
    @fault:ignores-integrity @fault:late-brake @fault:hides-integrity-lost
    Scenario: Loss of integrity brings the emergency brake and a message
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      And the VOBC shows "indication integrityLost" as off
      When the bench sets "train integrity" to incomplete
      Then under 04018.1:8.9.1:
      And the VOBC has put out "emergency brake"
      And under 04018.1:7.5.1.c:
      And the VOBC puts out "emergency brake" within 0.75 s
      And under 04018.1:8.9.1, 04018.1:8.20.3.supervision:
      And the VOBC shows "indication integrityLost" as on

  Rule: 04018.1 8.9.1, 8.18.3, 7.5.1 a), 8.2.5 The emergency brake comes in AM and RM too, and holds when its cause has gone

    @id:VZC-ATP-FAIL-005 @req:04018.1:8.2.5 @fault:releases-brake-early
    Scenario Outline: A train in AM is braked to a stop for <cause>
      Given the simulated train starts in CM at the open line
      And the profile declares "ATO" as fitted
      And the driver selects and confirms AM
      And the simulated train is in AM
      And the ATO start button starts the simulated train
      And the ATO brings the simulated train to 12 km/h
      When <comes>
      Then under <clause>:
      And the VOBC puts out "emergency brake" within <time>
      When <goes>
      Then under 04018.1:8.2.5:
      And the "speed at the release of the emergency brake" is 0 km/h

      Examples:
        | case | cause             | comes | goes | clause | time |
        | 01 | loss of integrity | the bench sets "train integrity" to incomplete | the bench sets "train integrity" to complete | 04018.1:8.9.1 | the response time + 0.75 s |
        | 02 | a brake command | the ZC sends a "train control message" whose "emergency brake command" is yes | the ZC sends a "train control message" whose "emergency brake command" is no | 04018.1:7.5.1.a.onboard | 1 s |
        | 03 | a lost ZC | the ZC falls silent | the bench sets "ZC's answer" to whatever is due | 04018.1:8.18.3 | the timeout + 2 cycles + 0.75 s |

    @id:VZC-ATP-FAIL-006 @req:04018.1:8.9.1 @fault:ignores-integrity
    Scenario: Loss of integrity brings the emergency brake in RM
      Given the simulated train starts in RM at the open line
      And the simulated train runs at 10 km/h
      And the "emergency brake" is off
      When the bench sets "train integrity" to incomplete
      Then the VOBC has put out "emergency brake"

  Rule: 04018.1 8.9.2 The train stays stopped until its integrity is repaired

    @id:VZC-ATP-FAIL-002 @req:04018.1:8.9.2 @interpretation:forbidding-movement @fault:runs-incomplete
    Scenario Outline: An incomplete train cannot run in <mode>
      Given the simulated train starts in <mode> at the open line
      And the simulated train can move off
      When the bench sets "train integrity" to incomplete
      And the driver stops the simulated train
      Then the simulated train cannot be moved

      Examples:
        | case | mode |
        | 01   | CM   |
        | 02   | RM   |

  Rule: 04018.1 8.18.5, 7.5.1 c) An on-board failure brings an alarm, and the emergency brake within 0.75 s of its detection

    @id:VZC-ATP-FAIL-003 @req:04018.1:8.18.5.onboard
    @needs:reset @needs:setEquipment @needs:readAlarms @fault:ignores-own-failure @fault:late-brake @fault:raises-no-alarm
    Scenario: A failed ATP stops the train, which goes on once it is cut out
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      And the alarms recorded so far are noted
      When the bench sets "failed equipment" to atp
      Then under 04018.1:8.18.5.onboard, 04018.1:8.16.1.onboard:
      And the VOBC has put out "emergency brake"
      And under 04018.1:7.5.1.c:
      And the VOBC puts out "emergency brake" within 0.75 s
      And under 04018.1:8.18.5.onboard, 04018.1:8.16.1.onboard:
      And the VOBC records an alarm within the reaction time
      When the driver stops the simulated train
      And the driver presses "ATP cut-out"
      Then under 04018.1:8.18.5.onboard, 04018.1:5.13:
      And the simulated train can move off

  Rule: 04018.1 8.18.1, 8.18.3 When the wayside fails the train raises an alarm and brakes, and can go on in RM

    @id:VZC-ATP-FAIL-004 @req:04018.1:8.18.3
    @needs:readAlarms @fault:runs-on-expired-authority @fault:raises-no-alarm @fault:rm-without-confirmation
    @fault:no-way-back-to-rm
    Scenario: When the ZC fails the train is braked, and goes on in RM once the driver confirms
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      And the alarms recorded so far are noted
      When the ZC falls silent
      Then under 04018.1:8.18.3, 04018.1:8.18.1.a.onboard, 04018.1:8.16.1.onboard:
      And the VOBC puts out "emergency brake" within the timeout + 2 cycles + 0.75 s
      When the driver sets "handle" to braking
      Then the VOBC records an alarm within the reaction time
      When the driver stops the simulated train
      Then under 04018.1:8.17.3.e:
      And the VOBC goes on showing "mode" as not RM
      And under 04018.1:8.18.1.a.onboard:
      And the simulated train cannot be moved
      When the driver selects and confirms RM
      Then under 04018.1:8.18.3:
      And the simulated train is in RM
      And the simulated train can move off

  Rule: 04018.1 7.5.2 Start-up from power-on takes less than 60 s

    @id:VZC-ATP-PREP-001 @req:04018.1:7.5.2 @needs:cyclePower @fault:slow-start-up
    Scenario: Start-up takes less than 60 s
      Given the simulated train starts in RM at the open line
      When the bench presses "power cycle"
      Given the VOBC shows "indication atpWorking" as off
      Then the VOBC shows "indication atpWorking" as on within 60 s
      When the driver selects and confirms RM
      Then the simulated train can move off

  Rule: 04018.1 8.16.2 There is a daily check, which tests the emergency brake

    @id:VZC-ATP-PREP-002 @req:04018.1:8.16.2 @needs:runDailyCheck @fault:daily-check-skips-brake
    Scenario: The daily check tests the emergency brake
      Given the simulated train starts in RM at the open line
      And the "emergency brake" is off
      When the driver presses "daily check"
      Then the VOBC has put out "emergency brake"

  Rule: 04018.1 9.1.4 Table 1 The mode selection, the train's integrity and the locking of its doors are read

    @id:VZC-ATP-INPUT-001 @req:04018.1:9.1.4.table1 @fault:reads-no-inputs
    Scenario Outline: The VOBC gives a sign that it has read the <input>
      Given the simulated train starts in CM at the open line
      And the driver selects and confirms RM
      And the simulated train is in RM
      And the simulated train runs at 10 km/h
      And the "sign of the input" is none
      When the bench sets "<input>" to <value>
      Then the VOBC shows "sign of the input" as given

      Examples:
        | case | input           | value      |
        | 01   | train integrity | incomplete |
        | 02   | door locks      | unlocked   |
