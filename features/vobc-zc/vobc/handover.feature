@role:vobc @needs:placeTrain @needs:driveTrain
Feature: Handover from one ZC to the next

  Background:
    Given the train stands at the place nearBoundary
    And the train is at CBTC level under the played ZC, and not braked
    And the next ZC serves the VOBC with the same authority
    And the ZC sends a "train control message" whose "point covered" is the train's length + 100 m ahead of the boundary to the next ZC
    And the train is driven at 15 km/h, and tells the ZC so
    And the VOBC has registered with the next ZC as well

  Rule: 04011.2 5.4.3.1 During a handover both ZCs get the same position report in a cycle

    @id:VZC-HAND-001 @req:04011.2:5.4.3.1.handover @fault:tells-each-zc-it-controls
    Scenario: Both ZCs of a handover get the same position report
      Then both ZCs get the same report in each of 10 cycles

    @id:VZC-HAND-006 @req:04011.2:5.4.3.1.handover @fault:tells-each-zc-it-controls
    Scenario: Both ZCs get the same answer to a stop guarantee request, and the same brake state
      Given the profile declares "stop guarantee" as offered
      When the ZC sends a "train control message" whose "stop guarantee request" is yes and whose "emergency brake command" is yes
      Then both ZCs get the same report in each of 10 cycles

  Rule: 04011.2 5.4.3.2 The reason is "handover" (0x01) to the ZC left behind, "all ZCs" (0x02) when leaving all, else "other" (0xFF)

    @id:VZC-HAND-002 @req:04011.2:5.4.3.2.reason @fault:reason-always-all-zcs @fault:always-names-first-zc
    Scenario: The VOBC leaves the first ZC for the reason "handover"
      Given the bench sets "ZC's answer" to whatever is due
      And the VOBC sends a "request to deregister on the way"
      Then the VOBC sends a "first request to deregister" whose "deregistration reason" is handover
      And under 04011.2:5.4.3.1.table10.controlling-zc:
      And the VOBC goes on sending to the next ZC a "position report" whose "controlling ZC ID" is the ZC's id for 1 cycle + the allowance

    @id:VZC-HAND-003 @req:04011.2:5.4.3.2.reason @needs:setService @fault:reason-always-handover
    Scenario: A train that leaves both ZCs says so to both
      When the bench sets "service" to out
      Then the VOBC sends a "first request to deregister" whose "deregistration reason" is all ZCs
      And the VOBC sends to the next ZC a "first request to deregister" whose "deregistration reason" is all ZCs

    @id:VZC-HAND-004 @req:04011.2:5.4.3.2.reason @fault:reason-always-all-zcs @fault:reason-always-handover
    Scenario: Leaving only the next ZC is neither a handover nor leaving all
      When the next ZC sends a "ZC deregistration request"
      Given the VOBC has had time to answer the first ZC
      Then the VOBC sends to the next ZC a "first request to deregister" with
        | deregistration reason | all ZCs if it leaves the first too, else other |

  Rule: 04011.2 5.1.3.3 b) The link with each ZC times out by itself

    @id:VZC-HAND-005 @req:04011.2:5.1.3.3.b.5 @interpretation:release-on-bare-udp @fault:one-timer-for-all-zcs
    Scenario: The link with the first ZC is lost at the timeout, although the next is heard
      When the ZC falls silent
      Then the device gives the link up at the timeout
