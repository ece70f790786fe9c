@role:vobc @sample:vobc-atp
Feature: Platforms and doors

  Rule: 04018.1 8.6.1 At CBTC level a train at a signal cannot move until the VOBC has found the signal open

    @id:VZC-ATP-START-001 @req:04018.1:8.6.1 @interpretation:forbidding-movement @fault:starts-against-signal
    Scenario: The train cannot start until its signal opens
      Given the simulated train starts in CM at the stopping mark
      And the ZC sends a "train control message" whose "end" is at the starting signal
      Then the simulated train cannot be moved
      When the ZC sends a "train control message" whose "protection point" is the end of the clear track
      And the VOBC has taken the authority in
      Given the simulated train can move off

  Rule: 04018.1 7.1.2 An aspect that Table 4 does not define is not taken for the permissive one

    @id:VZC-ATP-START-005 @req:04018.1:7.1.2.aspect @req:04018.1:8.6.1 @interpretation:undefined-codes @fault:accepts-illegal-signal-aspect
    Scenario: The train cannot start against a signal whose aspect is undefined
      Given the simulated train starts in CM at 3 m behind the stopping mark
      And a careful driver stops at the stopping mark, unhindered
      And the ZC sends a "train control message" whose "end" is at the starting signal
      When the ZC sends a "train control message" whose "signal aspect" is 0x54
      Then the simulated train cannot be moved

  Rule: 04018.1 8.7.10 A train leaves a platform only when its authority lets all of it leave

    @id:VZC-ATP-START-002 @req:04018.1:8.7.10 @fault:leaves-without-room
    Scenario: The train does not start until all of it can leave the platform
      Given the simulated train starts in CM at the stopping mark
      And the ZC sends a "train control message" whose "protection point" is the train's length ÷ 2 ahead of the end of the platform
      Then the simulated train cannot be moved
      When the ZC sends a "train control message" whose "protection point" is the end of the clear track
      And the VOBC has taken the authority in
      Given the simulated train can move off

  Rule: 04018.1 8.13.1, 8.13.3 In CM and AM the train leaves a station only with its doors closed and locked

    @id:VZC-ATP-START-003 @req:04018.1:8.13.3 @req:04018.1:8.13.1
    @interpretation:forbidding-movement @fault:ignores-doors @fault:creeps-with-open-doors
    Scenario: The train cannot start until its doors are closed and locked
      Given the simulated train starts in CM at the stopping mark
      When the bench sets "door locks" to unlocked
      Then the simulated train cannot be moved
      When the bench sets "door locks" to locked
      Given the simulated train can move off

    @id:VZC-ATP-START-004 @req:04018.1:8.13.3 @interpretation:forbidding-movement @fault:ignores-doors-in-am
    Scenario: The ATO cannot start the train until its doors are closed and locked
      Given the simulated train starts in CM at the stopping mark
      And the profile declares "ATO" as fitted
      And the driver selects and confirms AM
      And the simulated train is in AM
      When the bench sets "door locks" to unlocked
      Then the simulated train cannot be moved by the ATO
      When the bench sets "door locks" to locked
      And the driver presses "brake release, if needed"
      And the driver selects and confirms AM
      Given the ATO start button starts the simulated train

  Rule: 04018.1 8.7.9, 8.14.1, 8.15.2 With platform doors open or the emergency stop pressed, no train enters, moves in or leaves

    @id:VZC-ATP-PLATFORM-001 @fault:ignores-<equipment>
    Scenario Outline: The train does not enter a platform with <hazard>
      Given the simulated train starts in CM at 40 m behind the start of the platform
      And the profile declares "<item> of the platform" as present
      And the ZC sends a "train control message" whose "<item> state" is <state>
      Then full traction does not take the simulated train into the platform
      When the ZC sends a "train control message" whose "<item> state" is as usual
      And the VOBC has taken the authority in
      Given the simulated train can move off

      @req:04018.1:8.14.1.a @req:04018.1:8.7.9
      Examples:
        | case | hazard              | equipment | item | state     |
        | 01   | open platform doors | psd       | PSD  | notClosed |

      @req:04018.1:8.15.2.onboard @req:04018.1:8.7.9
      Examples:
        | case | hazard                   | equipment | item | state   |
        | 02   | a pressed emergency stop | esb       | ESB  | pressed |

    @id:VZC-ATP-PLATFORM-002 @interpretation:forbidding-movement @fault:ignores-<equipment>
    @fault:brakes-only-once-moving
    Scenario Outline: The train does not leave a platform with <hazard>
      Given the simulated train starts in CM at the stopping mark
      And the profile declares "<item> of the platform" as present
      And the ZC sends a "train control message" whose "<item> state" is <state>
      Then the simulated train cannot be moved
      When the ZC sends a "train control message" whose "<item> state" is as usual
      And the VOBC has taken the authority in
      Given the simulated train can move off

      @req:04018.1:8.14.1.a
      Examples:
        | case | hazard              | equipment | item | state     |
        | 01   | open platform doors | psd       | PSD  | notClosed |

      @req:04018.1:8.15.2.onboard
      Examples:
        | case | hazard                   | equipment | item | state   |
        | 02   | a pressed emergency stop | esb       | ESB  | pressed |

    @id:VZC-ATP-PLATFORM-003 @fault:ignores-<equipment> @fault:late-brake
    Scenario Outline: A train moving in a platform is braked within 0.75 s for <hazard>
      Given the simulated train starts in CM at 19 m behind the stopping mark
      And the profile declares "<item> of the platform" as present
      And the simulated train runs at 5 km/h
      When the ZC sends a "train control message" whose "<item> state" is <state>
      Then the VOBC has put out "emergency or service brake"
      And under 04018.1:7.5.1.b:
      And the VOBC puts out "emergency or service brake" within 0.75 s

      @req:04018.1:8.14.1.a
      Examples:
        | case | hazard              | equipment | item | state     |
        | 01   | open platform doors | psd       | PSD  | notClosed |

      @req:04018.1:8.15.2.onboard
      Examples:
        | case | hazard                   | equipment | item | state   |
        | 02   | a pressed emergency stop | esb       | ESB  | pressed |

    @id:VZC-ATP-PLATFORM-008 @interpretation:forbidding-movement @fault:ignores-<equipment>
    Scenario Outline: The ATO cannot start from a platform with <hazard>
      Given the simulated train starts in CM at the stopping mark
      And the profile declares "ATO" as fitted
      And the profile declares "<item> of the platform" as present
      And the driver selects and confirms AM
      And the simulated train is in AM
      And the ZC sends a "train control message" whose "<item> state" is <state>
      Then the simulated train cannot be moved by the ATO
      When the ZC sends a "train control message" whose "<item> state" is as usual
      And the VOBC has taken the authority in
      And the driver presses "brake release, if needed"
      And the driver selects and confirms AM
      Given the ATO start button starts the simulated train

      @req:04018.1:8.14.1.a
      Examples:
        | case | hazard              | equipment | item | state     |
        | 01   | open platform doors | psd       | PSD  | notClosed |

      @req:04018.1:8.15.2.onboard
      Examples:
        | case | hazard                   | equipment | item | state   |
        | 02   | a pressed emergency stop | esb       | ESB  | pressed |

    @id:VZC-ATP-PLATFORM-006 @req:04018.1:8.15.2.onboard @req:04018.1:8.7.9 @fault:interlock-release-lifts-esb
    Scenario: A released interlock of the platform doors does not lift the emergency stop
      Given the simulated train starts in CM at 40 m behind the start of the platform
      And the profile declares "PSD of the platform" as present
      And the profile declares "ESB of the platform" as present
      And the ZC sends a "train control message" with
        | PSD state | interlockReleased |
        | ESB state | pressed           |
      Then full traction does not take the simulated train into the platform
      When the ZC sends a "train control message" whose "PSD state" is as usual and whose "ESB state" is as usual
      And the VOBC has taken the authority in
      Given the simulated train can move off

  Rule: 04018.1 8.7.9, 8.14.1 Platform doors whose interlock is released do not bar the platform

    @id:VZC-ATP-PLATFORM-007 @req:04018.1:8.7.9.interlock-release @interpretation:interlock-release @fault:ignores-interlock-release
    Scenario: The train enters and leaves a platform whose doors' interlock is released
      Given the simulated train starts in CM at 40 m behind the start of the platform
      And the profile declares "PSD of the platform" as present
      And the simulated train runs at 5 km/h
      When the ZC sends a "train control message" whose "PSD state" is interlockReleased
      Then a careful driver stops at the stopping mark, unhindered
      And a careful driver stops at 5 m ahead of the end of the platform, unhindered

  Rule: 04018.1 8.14.1 b) Normal working of the platform doors brings no emergency brake on a train that has stopped properly

    @id:VZC-ATP-PLATFORM-004 @req:04018.1:8.14.1.b @fault:brakes-for-platform-doors
    Scenario: Platform doors that open for a train on the mark do not brake it
      Given the simulated train starts in CM at the stopping mark
      And the doors are enabled on the platform side, and never on the other
      And the profile declares "PSD of the platform" as present
      When the driver presses "open doors"
      And the ZC sends a "train control message" whose "PSD state" is notClosed
      And the VOBC has taken the authority in
      Then the VOBC has put out no "emergency brake" for the reaction time
      When the ZC sends a "train control message" whose "PSD state" is closed
      Then the VOBC has put out no "emergency brake" for the reaction time

  Rule: 04018.1 8.14.2, 8.14.3 At CBTC level the platform doors that face the train's move together with them

    @id:VZC-ATP-PLATFORM-005 @req:04018.1:8.14.2.cbtc @needs:setTrainDoors @fault:ci-no-door-commands
    @fault:ci-no-close-command
    Scenario: At CBTC level the platform doors are commanded with the train's
      Given the simulated train starts in CM at the stopping mark
      And the doors are enabled on the platform side, and never on the other
      And the profile declares "link to the CI" as present
      And the profile declares "PSD of the platform" as present
      And a working link to the CI
      When the driver sets "doors of side 1" to open
      Then the VOBC steadily sends a "control message" whose "door commands" is open, default
      When the CI sends a "status message" whose "door state of side 1" is open
      And the driver sets "doors of side 1" to closed
      Then the VOBC steadily sends a "control message" whose "door commands" is close, default

  Rule: 04018.1 8.12.1, Table A.1 In CM and AM doors are enabled only on the proper side, within the stopping window, after at least 2 s at 1 km/h or less

    @id:VZC-ATP-DOOR-001 @req:04018.1:8.12.1 @req:04018.1:9.1.6.table3 @tour @fault:wrong-side-doors @fault:enables-both-sides @fault:never-enables-doors
    Scenario: On the mark the doors are enabled on the platform side only
      Given the simulated train starts in CM at 3 m behind the stopping mark
      And a careful driver stops at the stopping mark, unhindered
      Then the doors are enabled on the platform side, and never on the other

    @id:VZC-ATP-DOOR-002 @req:04018.1:A.1.zero-speed @req:04018.1:8.12.1 @interpretation:zero-speed
    @fault:zero-speed-at-once
    Scenario: Zero speed takes 2 s at 1 km/h or less
      Given the simulated train starts in CM at 3 m behind the stopping mark
      And a careful driver stops at the stopping mark, unhindered
      And the doors are enabled on the platform side, and never on the other
      Then the doors were enabled only after 2 s at 1 km/h or less, measured to within 2 km/h

    @id:VZC-ATP-DOOR-003 @req:04018.1:8.12.1 @fault:enables-doors-off-the-mark
    Scenario Outline: Just <where> the stopping window no door is enabled
      Given the simulated train starts in CM at the stopping window + the uncertainty + 10 cm <side> the stopping mark
      Then the "door enable at any time" is never
      Given the simulated train can move off

      Examples:
        | case | where  | side     |
        | 01   | before | behind   |
        | 02   | beyond | ahead of |

    @id:VZC-ATP-DOOR-004 @req:04018.1:8.12.1 @fault:enables-doors-while-moving
    Scenario: No door is enabled while the train creeps through the stopping window
      Given the simulated train starts in CM at 3 m behind the stopping mark
      And a careful driver heads for the stopping window + 5 m ahead of the stopping mark at up to 4 km/h, and passes the stopping window ahead of the stopping mark unhindered
      Then the "door enable at any time" is never

    @id:VZC-ATP-DOOR-008 @req:04018.1:8.12.1 @fault:enables-doors-off-the-mark
    Scenario: The enable ends when the train leaves the mark
      Given the simulated train starts in CM at the stopping mark
      And the doors are enabled on the platform side, and never on the other
      And the simulated train runs at 6 km/h
      Then the "door enable" is off
      When the driver stops the simulated train
      Given the "distance from the stopping mark" is more than the stopping window + the uncertainty
      Then the VOBC goes on showing "door enable" as off for 2 s + the response time

  Rule: 04018.1 8.12.2 In CM and AM doors are enabled only while the train is braked

    @id:VZC-ATP-DOOR-005 @req:04018.1:8.12.2 @req:04018.1:9.1.5.table2 @fault:enables-doors-unbraked
    Scenario: Doors are enabled only while the train is braked
      Given the simulated train starts in CM at 3 m behind the stopping mark
      And a careful driver stops at the stopping mark, unhindered
      When the driver sets "handle" to coasting
      And the reaction time passes
      Then the "state of the doors" is not enabled or enabled under a brake
      When the driver sets "handle" to braking
      Given the doors are enabled on the platform side, and never on the other

  Rule: 04018.1 8.13.4 In RM, doors that unlock under way bring a traction cut or the emergency brake

    @id:VZC-ATP-DOOR-006 @req:04018.1:8.13.4 @req:04018.1:8.13.1 @fault:ignores-doors
    Scenario: In RM a door that unlocks under way cuts traction or brakes the train
      Given the simulated train starts in RM at the open line
      And the simulated train runs at 10 km/h
      When the bench sets "door locks" to unlocked
      Then the VOBC puts out "emergency brake or traction cut" within the response time

  Rule: 04018.1 8.13.2, 8.20.3 In CM, doors that unlock under way are shown, and may brake the train, cut traction or let it run on

    @id:VZC-ATP-DOOR-007 @req:04018.1:8.20.3.supervision @fault:hides-doors-open
    Scenario: In CM a door that unlocks under way is shown, whichever reaction follows
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      And the VOBC shows "indication doorsOpen" as off
      When the bench sets "door locks" to unlocked
      Then the "reaction" is a brake or a traction cut or none
      And the VOBC shows "indication doorsOpen" as on

  Rule: 04018.1 8.19.4 Open doors stay open through a change of ends

    @id:VZC-ATP-TURN-001 @req:04018.1:8.19.4 @needs:changeEnds @needs:reset @fault:closes-doors-at-change-of-ends
    Scenario: Open doors stay open through a change of ends
      Given the simulated train starts in CM at the stopping mark
      And the doors are enabled on the platform side, and never on the other
      And the driver presses "open doors"
      Then the open doors stay enabled, and are not closed, through a change of ends

  Rule: 04018.1 5.14, 8.19.5 Unattended, the train runs into the turnback track and starts out of it

    @id:VZC-ATP-TURN-002 @req:04018.1:5.14.onboard
    @needs:reset @fault:no-unattended-turnback @fault:no-turnback-lamp @fault:turnback-lamp-not-reported
    Scenario: The train turns back without a driver
      Given the profile declares "ATO for unattended turnback" as fitted
      And the simulated train starts in CM at the stopping mark
      And the profile declares "unattended turnback" as present
      When the ZC sends a "train control message" whose "end" is in the turnback track
      And the driver sets "handle" to coasting
      Then under 04018.1:9.1.6.table3.turnback:
      And the VOBC puts out "turnback lamp"
      When the driver presses "turnback"
      And the driver sets "cab" to none
      And the ZC sends a "train control message" whose "turnback button" is pressed
      Then under 04018.1:5.14.onboard, 04018.1:9.1.4.table1.turnback:
      And the train shows "true speed" as more than 0 km/h within the turnback time
      When the ZC sends a "train control message" whose "turnback button" is released
      Then under 04018.1:5.14.onboard:
      And the ATO brings the simulated train to 0 km/h
      And the "place of the train" is wholly in the turnback track
      And the simulated train has kept to every speed limit
      And the train shows "distance run back" as more than 10 m within 3 × the turnback time
      And the "ATO active" is on
      And the "emergency brake" is off
      And under 04018.1:9.4.3.table9.turnback:
      And the "turnback lamp in any report" is lit
