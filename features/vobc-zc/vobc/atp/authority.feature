@role:vobc @sample:vobc-atp
Feature: The end of the authority, and the emergency brake

  Rule: 04018.1 8.2.2, 8.2.4, 8.5.2 g), 5.6 A protected train does not pass the end of its authority, in the worst case and either way

    @id:VZC-ATP-MA-001 @req:04018.1:8.5.2.g @req:04018.1:8.2.2 @req:04018.1:5.11.a.onboard
    @fault:ignores-end-of-authority @fault:late-brake @fault:ignores-brake-build-up
    Scenario: Full traction does not take the train past the end of its authority
      Given the simulated train starts in CM with an authority from the open line to 60 m ahead of the open line
      And the bench sets "odometry error" to counting short
      When the driver holds full traction, and tries again after each stop
      Then the simulated train has not passed the end of its authority

    @id:VZC-ATP-MA-002 @req:04018.1:8.2.2 @req:04018.1:8.5.2.g @fault:ignores-gradient
    Scenario: Full traction on the steepest fall does not take the train past the end of its authority
      Given the bench sets "heading" to downhill
      And the simulated train starts in CM with an authority from 90 m behind the foot of the steepest fall to the foot of the steepest fall
      And the bench sets "odometry error" to counting short
      When the driver holds full traction, and tries again after each stop
      Then the simulated train has not passed the end of its authority

    @id:VZC-ATP-MA-003 @req:04018.1:5.6.onboard @req:04018.1:8.5.2.g @fault:protects-one-way-only
    Scenario: Full traction in the other direction does not take the train past the end of its authority
      Given the bench sets "heading" to the other way
      And the simulated train starts in CM with an authority from 40 m behind the open line to the open line
      And the bench sets "odometry error" to counting short
      When the driver holds full traction, and tries again after each stop
      Then the simulated train has not passed the end of its authority

    @id:VZC-ATP-MA-008 @req:04018.1:8.2.2 @req:04018.1:8.5.2.g @interpretation:odometry-error
    @fault:supervises-from-minimum-front @fault:supervises-from-estimated-front @fault:no-allowance-for-odometry
    Scenario: The odometry error of a long run does not take the train past the end of its authority
      Given the simulated train starts in CM with an authority from the open line to 200 m ahead of the open line
      And the bench sets "odometry error" to counting short
      When the driver holds full traction, and tries again after each stop
      Then the simulated train has not passed the end of its authority
      And under 04018.1:8.1.1:
      And the "reach of the train beyond its envelope" is less than 1 cm or position given up

  Rule: 04018.1 8.2.1 The train is supervised by a continuous speed-distance curve

    @id:VZC-ATP-MA-004 @req:04018.1:8.2.1 @interpretation:careful-driving @fault:always-brakes @fault:brakes-far-too-early
    Scenario: A carefully driven train reaches the end of its authority unbraked
      Given the simulated train starts in CM with an authority from the open line to 60 m ahead of the open line
      Then a careful driver stops at the approach behind the end of the authority, unhindered

  Rule: 04018.1 8.4.4, 7.5.1 b) An authority that is shortened to below the curve brakes the train within 0.75 s

    @id:VZC-ATP-MA-005 @req:04018.1:8.4.4 @req:04018.1:7.5.1.b @fault:late-brake @fault:ignores-end-of-authority @tour
    Scenario: A shortened authority brings the brake within 0.75 s
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 20 km/h
      When the ZC sends a "train control message" whose "protection point" is 8 m ahead of the train
      Then the VOBC puts out "emergency or service brake" within 0.75 s

  Rule: 04018.1 8.4.6 a) At CBTC level the train goes to a safe state when the wayside's information is too old

    @id:VZC-ATP-MA-006 @req:04018.1:8.4.6.a @fault:runs-on-expired-authority
    Scenario: An authority that is not renewed expires, although packets still come
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      When the bench sets "ZC's answer" to empty packets
      Then the VOBC puts out "emergency or service brake" within the validity time + 2 cycles + 0.75 s

  Rule: 04011.2 5.1.3.2, 5.1.4 a), 5.4.1 Nothing in a packet that has to be discarded lets the train move

    @id:VZC-ATP-MA-009 @fault:<fault>-used-unchecked
    Scenario Outline: The train stays where it is when <news> only in <packets>
      Given the simulated train starts in CM at the stopping mark
      And the profile declares "<item> of the platform" as present
      And the ZC sends a "train control message" whose "<field>" is <value>
      When the tester sends nothing but <packets>
      And the ZC sends a "train control message" whose "<lifted>" is <bait>
      Then the simulated train cannot be moved
      When the ZC comes within reach of the simulated train
      Given the simulated train can move off

      @req:04011.2:5.1.4.a
      Examples:
        | case | news             | packets                                       | item  | field | value                  | lifted           | bait                       | fault         |
        | 01   | the signal opens | packets with "the last sequence number again" | mark  | end   | at the starting signal | protection point | the end of the clear track | authority-end |

      @req:04011.2:5.1.3.2.table1.note-a.2
      Examples:
        | case | news                     | packets                               | item | field     | value     | lifted    | bait   | fault |
        | 02   | the platform doors close | packets whose "data version" is wrong | PSD  | PSD state | notClosed | PSD state | closed | psds  |

      @req:04011.2:5.4.1.illegal
      Examples:
        | case | news                           | packets                                                     | item | field     | value   | lifted    | bait     | fault |
        | 03   | the emergency stop is released | a "train control message" whose "ZC to ZC delay" is 10001   | ESB  | ESB state | pressed | ESB state | released | esbs  |

  Rule: 04018.1 5.10 Passing from one wayside area to the next does not disturb the run

    @id:VZC-ATP-MA-007 @req:04018.1:5.10 @fault:brakes-at-handover
    Scenario: The run goes on undisturbed into the next ZC's area
      Given the simulated train starts in CM at 20 m behind the ZC boundary
      And the next ZC serves the VOBC with the same authority
      And the ZC sends a "train control message" whose "protection point" is the end of the next ZC's area
      And the VOBC has had time to call the next ZC
      Then a careful driver heads for the careful stop at up to the line speed, and passes the train's length + 20 m ahead of the ZC boundary unhindered
      And the simulated train is in CM

  Rule: 04018.1 7.5.1 a) A control command starts to be carried out within 1 s

    @id:VZC-ATP-BRAKE-001 @req:04018.1:7.5.1.a.onboard @fault:late-brake
    Scenario: A brake command is carried out within 1 s
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      When the ZC sends a "train control message" whose "emergency brake command" is yes
      Then the VOBC puts out "emergency brake" within 1 s

  Rule: 04018.1 9.1.6 Table 3 The emergency brake is put out

    @id:VZC-ATP-BRAKE-004 @req:04018.1:9.1.6.table3.emergency-brake @fault:brake-output-dead
    Scenario: An emergency brake that the display shows reaches the vehicle
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 10 km/h
      And the ZC sends a "train control message" whose "emergency brake command" is yes
      And the VOBC shows "indication emergencyBrake" as on
      Then the VOBC puts out "emergency brake"

  Rule: 04011.2 5.4.3.1 Table 10 The reported emergency brake state is the one that the vehicle feeds back

    @id:VZC-ATP-BRAKE-005 @req:04011.2:5.4.3.1.table10.brake-feedback @fault:reports-brake-command
    Scenario: An emergency brake that the VOBC has not commanded is reported too
      Given the simulated train starts in CM at the open line
      And the VOBC sends a "position report" whose "emergency brake state" is released
      When the bench sets "vehicle's own brake" to emergency
      And the brake's build-up time passes
      Then the VOBC sends a "position report" whose "emergency brake state" is applied

  Rule: 04018.1 8.2.5 An emergency brake is not released before standstill

    @id:VZC-ATP-BRAKE-002 @req:04018.1:8.2.5 @fault:releases-brake-early
    Scenario: The emergency brake holds until standstill, although its cause has gone
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 25 km/h
      When the ZC sends a "train control message" whose "emergency brake command" is yes
      Given the VOBC puts out "emergency brake"
      When the ZC sends a "train control message" whose "emergency brake command" is no
      Then the "speed at the release of the emergency brake" is 0 km/h

  Rule: 04018.1 8.2.6, Table A.1 At standstill (1 km/h or less for at least 2 s) the emergency brake releases by itself once its cause has gone

    @id:VZC-ATP-BRAKE-003 @req:04018.1:8.2.6 @fault:driver-releases-brake
    Scenario: At standstill the emergency brake releases by itself
      Given the simulated train starts in CM at the open line
      And the simulated train runs at 5 km/h
      When the ZC sends a "train control message" whose "emergency brake command" is yes
      Given the VOBC puts out "emergency brake"
      When the ZC sends a "train control message" whose "emergency brake command" is no
      And the driver stops the simulated train
      Then the VOBC shows "emergency brake" as off within 2 s + the response time
