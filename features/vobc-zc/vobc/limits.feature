@role:vobc @needs:driveTrain
Feature: The train keeps to the ZC's authority
  The bench drives on at a steady speed, and the position reports show where the train comes to a stand.

  Rule: 04011.2 5.4.2.1 Table 4, note c The braking curve ends at the protection point, and passing the obstacle brakes at once

    @id:VZC-MA-001 @req:04011.2:5.4.2.1.table4.note-c.3.1 @fault:ignores-protection-point
    Scenario: The train stops short of the protection point
      Given the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "point covered" is 100 m ahead of the train
      And the train is driven at 15 km/h, and tells the ZC so
      When the ZC sends a "train control message" whose "protection point" is 50 m ahead of the train
      And the train runs on until it stands or passes the protection point
      Then the "overshoot" is at most 0 m

    @id:VZC-MA-007 @req:04011.2:5.4.2.1.table4.note-c.3.1 @needs:readOutputs @fault:sorts-ends-of-authority
    Scenario: An authority whose start lies beyond its protection point does not let the train run on
      The VOBC may drop it, and then the last valid one runs out.

      Given the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "point covered" is 100 m ahead of the train
      And the train is driven at 4 km/h, and tells the ZC so
      And the "braking" is none
      When the ZC sends a "train control message" with
        | MA start         | the protection point  |
        | protection point | the rear of the train |
      # The 0.75 s are those of 04018.1 7.5.1, and a service brake may take 4 s to stop the train.
      Then the VOBC shows "braking" as not none within the validity time + 2 cycles + 0.75 s + 4 s

    @id:VZC-MA-002 @req:04011.2:5.4.2.1.table4.note-c.3.2 @needs:placeTrain @needs:readOutputs
    @fault:ignores-obstacle @fault:brakes-late-at-obstacle
    Scenario: A train that cannot stop short of the obstacle brakes within 0.75 s of passing it
      Given the train stands at 60 m before a signal with an overlap
      And the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "end" is beyond the signal, without an obstacle
      And the train is driven at 15 km/h, and tells the ZC so
      And the train runs on until it stands or passes the run until the next authority + 1 m behind the signal
      And the "overshoot" is more than 0 m
      When the ZC sends a "train control message" whose "end" is in the signal's overlap
      Then the VOBC brakes at the latest when it has passed the ZC's obstacle

  Rule: 04011.2 5.4.2.1 Table 4, note e The VOBC controls the train by the PSD and ESB states in its authority
    The protected area is project data. Whatever it is, it takes in the middle of the platform.

    @id:VZC-MA-003 @req:04011.2:5.4.2.1.table4.note-e.vobc @needs:placeTrain @fault:ignores-<equipment>
    Scenario Outline: The train stops before the middle of a platform that its <equipment> protects
      Given the train stands at 60 m before the <equipment> platform
      And the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "point covered" is the end of the <equipment> platform
      And the train is driven at 15 km/h, and tells the ZC so
      When the ZC sends a "train control message" whose "<equipment> state" is <state>
      And the train runs on until it stands or passes the middle of the <equipment> platform
      Then the "overshoot" is at most 0 m

      Examples:
        | case | equipment | state     |
        | 01   | PSD       | notClosed |
        | 02   | ESB       | pressed   |

    @id:VZC-MA-006 @req:04011.2:5.4.2.1.table4.note-e.vobc @needs:placeTrain @fault:ignores-second-psd
    Scenario: The train stops before the middle of a platform whose second set of doors is open
      Given the train stands at 20 m before the PSD platform
      And the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" with
        | point covered    | the end of the PSD platform |
        | second PSD state | notClosed                   |
      When the driver sets "speed" to 15 km/h
      And the train runs on until it stands or passes the middle of the PSD platform
      Then the "overshoot" is at most 0 m

    @id:VZC-MA-004 @req:04011.2:5.4.2.1.table4.note-e.vobc @needs:placeTrain @fault:brakes-at-every-platform
    Scenario: The train enters a platform whose doors are closed
      Given the train stands at 60 m before the PSD platform
      And the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" with
        | point covered | the end of the PSD platform |
        | PSD state     | closed                      |
      And the train is driven at 15 km/h, and tells the ZC so
      When the train runs on until it stands or passes 10 m ahead of the start of the PSD platform
      Then the "overshoot" is more than 0 m
      And the "reported brake" is released

  Rule: 04011.2 5.4.3.1 Table 10, note e A train that has allowed the release keeps out of the overlap, however far back it stood

    @id:VZC-OVERLAP-005 @req:04011.2:5.4.3.1.table10.note-e.1 @needs:placeTrain @fault:enters-released-overlap
    Scenario: A train that starts well short of the signal does not enter the overlap that it has given up
      Given the train stands at 35 m before a signal with an overlap
      And the train is at CBTC level under the played ZC, and not braked
      When the ZC sends a "train control message" whose "end" is in the signal's overlap
      And the VOBC has taken the authority in
      Then under 04011.2:5.4.3.1.table10.note-e.3:
      And the VOBC sends a "position report" whose "overlap release" is yes
      When the driver sets "speed" to 15 km/h
      And the train runs on until it stands or passes the signal
      Then under 04011.2:5.4.3.1.table10.note-e.1:
      And the "overshoot" is at most 0 m

  Rule: 04011.2 5.4.2.1 Table 4, note b While rolling back is allowed, the train's rear may lie outside the authority

    @id:VZC-MA-005 @req:04011.2:5.4.2.1.table4.note-b.3 @fault:brakes-for-rear-outside-authority @fault:wheels-always-forward
    Scenario: The rear may leave the authority while the train rolls back
      Given the profile declares "allowed rollback" as more than 0 m
      And the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "MA start" is the rear of the train
      When the driver sets "speed" to a slow roll back
      Then the VOBC lets the train roll back the allowed rollback ÷ 3 out of its authority
      And under 04011.2:5.4.3.1.table10.state:
      And the "wheel direction while moving" is backward or not moving
