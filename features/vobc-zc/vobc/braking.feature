@role:vobc
Feature: The emergency brake and the ZC link

  Rule: 04011.2 5.1.3.3 b) At CBTC level a moving train that loses its link brakes

    @id:VZC-BRAKE-001 @req:04011.2:5.1.3.3.b.8 @needs:driveTrain @needs:readOutputs @fault:no-brake-without-authority
    Scenario: A moving train brakes when its link is lost
      Given the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "point covered" is 100 m ahead of the train
      And the train is driven at 5 km/h, and tells the ZC so
      And the "braking" is none
      When the ZC falls silent
      # The 0.75 s are those of 04018.1 7.5.1.
      Then the VOBC shows "braking" as not none within the timeout + 2 cycles + 0.75 s

  Rule: 04011.2 5.4.2.1 Table 4, note h The controlling ZC's brake command (0x55) brakes the train, without a downgrade
    The report gives the brake as applied with 0xAA and as released with 0x55, the reverse of the command.

    @id:VZC-BRAKE-002 @req:04011.2:5.4.2.1.table4.note-h.3 @tour @fault:ignores-brake-command @fault:downgrades-on-brake-command
    Scenario: The brake command brakes a standing train without downgrading it
      Given the train is at CBTC level under the played ZC, and not braked
      When the ZC sends a "train control message" whose "emergency brake command" is yes
      Then the VOBC sends a "position report" whose "emergency brake state" is applied
      And the VOBC sends a "report of a standstill"
      And the VOBC goes on sending a "position report" whose "emergency brake state" is applied
      And the VOBC has sent no "later position report" whose "control level" is not CBTC

    @id:VZC-BRAKE-003 @req:04011.2:5.4.2.1.table4.note-h.3 @needs:driveTrain @fault:ignores-brake-command @fault:downgrades-on-brake-command
    Scenario: The brake command stops a moving train without downgrading it
      Given the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "point covered" is 100 m ahead of the train
      And the train is driven at 5 km/h, and tells the ZC so
      When the ZC sends a "train control message" whose "emergency brake command" is yes
      Then the VOBC sends a "position report" whose "emergency brake state" is applied
      And the VOBC sends a "report of a standstill"
      And the VOBC goes on sending a "position report" whose "emergency brake state" is applied
      And the VOBC has sent no "later position report" whose "control level" is not CBTC

    @id:VZC-BRAKE-009 @req:04011.2:5.4.2.1.table4.note-h.3 @needs:selectMode @advisory @interpretation:am-after-brake-command @fault:leaves-am-on-brake-command
    Scenario: The brake command leaves a train in AM
      Given the train is at CBTC level under the played ZC, and not braked
      And the driver has selected AM under the played ZC
      When the ZC sends a "train control message" whose "emergency brake command" is yes
      Then the VOBC sends a "position report" whose "emergency brake state" is applied
      And the VOBC goes on sending a "position report" whose "driving mode" is AM for the watching time

  Rule: 04011.2 5.4.2.1 Table 4, note h The brake cannot be released while the command stands
    The report gives the brake as applied with 0xAA and as released with 0x55, the reverse of the command.

    @id:VZC-BRAKE-004 @req:04011.2:5.4.2.1.table4.note-h.4 @needs:releaseBrake @fault:brake-releasable
    Scenario: The brake cannot be released while the command stands
      Given the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "emergency brake command" is yes
      And the VOBC sends a "position report" whose "emergency brake state" is applied
      When the driver presses "brake release"
      Then the VOBC goes on sending a "position report" whose "emergency brake state" is applied
      Given the ZC sends a "train control message" whose "emergency brake command" is no
      And the train under the played ZC is not braked

    @id:VZC-BRAKE-012 @req:04011.2:5.4.2.1.table4.note-h.4 @req:04011.2:5.4.1.illegal @needs:releaseBrake
    @fault:brake-command-used-unchecked
    Scenario: A packet that has to be discarded does not withdraw the command
      Given the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "emergency brake command" is yes
      And the VOBC sends a "position report" whose "emergency brake state" is applied
      When the tester sends nothing but a "train control message" with
        | stop guarantee request  | 0x00 |
        | emergency brake command | no   |
      And 1 cycle + the tester's cycle passes
      And the driver presses "brake release"
      Then the VOBC sends no "position report" whose "emergency brake state" is released for the certain validity time
      And the device is still alive

  Rule: 04018.1 7.1.2 A brake command that Table 4 does not define is not taken for "no command"

    @id:VZC-BRAKE-011 @req:04018.1:7.1.2.brake-command @needs:releaseBrake @interpretation:undefined-codes
    @fault:accepts-illegal-emergency-brake-command
    Scenario Outline: The brake stays on when the command turns to <value>
      Given the train is at CBTC level under the played ZC, and not braked
      And the ZC sends a "train control message" whose "emergency brake command" is yes
      And the VOBC sends a "position report" whose "emergency brake state" is applied
      When the ZC sends a "train control message" whose "emergency brake command" is <value>
      And 1 cycle + the tester's cycle passes
      And the driver presses "brake release"
      Then the VOBC sends no "position report" whose "emergency brake state" is released for the certain validity time
      And the device is still alive

      Examples:
        | case | value |
        | 01   | 0x54  |
        | 02   | 0xFF  |

  Rule: 04011.2 5.4.2.4 Table 7, note 4 Special control brakes the train with the command 0x55, and with 0xAA only keeps the link
    The report gives the brake as applied with 0xAA and as released with 0x55, the reverse of the command.

    @id:VZC-BRAKE-005 @req:04011.2:5.4.2.1.table4.note-h.3 @fault:ignores-special-brake-command
    Scenario: The brake command in special control brakes the train
      Given the train is at CBTC level under the played ZC, and not braked
      When the ZC sends a "special control message" whose "emergency brake command" is yes
      Then the VOBC sends a "position report" whose "emergency brake state" is applied

    @id:VZC-BRAKE-006 @req:04011.2:5.4.2.4.note-4 @fault:brakes-on-any-special-control @fault:special-control-keeps-no-link
    Scenario: Special control without a command keeps the link and brakes no train
      Given the ZC registers the VOBC, and gets a position report
      And the ZC sends an "empty packet"
      And the train under the played ZC is not braked
      When the ZC sends a "special control message" whose "emergency brake command" is no
      Then the VOBC goes on sending a "position report" whose "emergency brake state" is released for the timeout + the quiet time

    @id:VZC-BRAKE-007 @req:04011.2:5.4.2.4.note-4 @fault:brakes-on-any-special-control
    Scenario: Special control without a command does not brake a train at CBTC level
      Given the train is at CBTC level under the played ZC, and not braked
      When the ZC sends a "special control message" whose "emergency brake command" is no
      Then the VOBC sends no "position report" whose "emergency brake state" is applied for the certain validity time
      And the VOBC sends a "position report"

  Rule: 04011.2 5.4.2.1 Table 4, note g The VOBC takes the ZC to ZC delay (0 to 10000 ms) off the validity of an authority

    @id:VZC-BRAKE-008 @req:04011.2:5.4.2.1.table4.note-g.vobc @needs:placeTrain @needs:driveTrain @needs:readOutputs @fault:ignores-zc-delay
    Scenario: The ZC to ZC delay counts against the validity of an authority
      Given the train stands at the place nearBoundary
      And the train is at CBTC level under the played ZC, and not braked
      And the next ZC serves the VOBC with the same authority
      And the ZC sends a "train control message" whose "point covered" is the train's length + 100 m ahead of the boundary to the next ZC
      And the train is driven at 4 km/h, and tells the ZC so
      And the "braking" is none
      When the ZC sends a "train control message" whose "ZC to ZC delay" is the validity time + the allowance
      # The last valid authority left one cycle of the tester before the first delayed one.
      # The 0.75 s are those of 04018.1 7.5.1, and a service brake may take 4 s to stop the train.
      Then the VOBC shows "braking" as not none within the validity time - the tester's cycle + 2 cycles + 0.75 s + 4 s

    @id:VZC-BRAKE-010 @req:04011.2:5.4.2.1.table4.note-g.vobc @needs:placeTrain @needs:driveTrain @needs:readOutputs
    @variant:timeout-9s @fault:ignores-zc-delay @fault:ignores-lesser-zc-delay
    Scenario: A ZC to ZC delay shortens the validity of an authority that is still valid on arrival
      Given the train stands at the place nearBoundary
      And the train is at CBTC level under the played ZC, and not braked
      And the next ZC serves the VOBC with the same authority
      And the ZC sends a "train control message" whose "point covered" is the train's length + 100 m ahead of the boundary to the next ZC
      And the train is driven at 4 km/h, and tells the ZC so
      And the "braking" is none
      And the profile declares "shorter of validity time and timeout" as more than the response time + the tester's cycle + 2 cycles
      And the declared "shorter of validity time and timeout" is more than the answer time + 2 cycles
      When the ZC sends a "train control message" whose "ZC to ZC delay" is the validity time - the tester's cycle
      # A VOBC may drop these and hold on to an earlier authority, so that has to expire first.
      And the validity time passes
      And the next ZC falls silent
      And the tester's cycle passes
      And the ZC falls silent
      Then the VOBC shows "braking" as not none within the tester's cycle + 2 cycles + the response time
