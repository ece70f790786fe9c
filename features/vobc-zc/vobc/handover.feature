@role:vobc @needs:placeTrain @needs:driveTrain
Feature: Handover from one ZC to the next

  Background:
    Given the train under the played ZC stands at its place "nearBoundary"
    And the train is at CBTC level under the played ZC, and not braked
    And the played ZC and the next one give an authority across their boundary
    And the VOBC tells the ZC the speed of a train that is driven at 15 km/h
    And the VOBC has registered with the next ZC as well

  @id:VZC-HAND-001 @req:04011.2:5.4.3.1.handover @fault:tells-each-zc-it-controls
  Scenario: Both ZCs get the same report
    Then both ZCs get the same report in each of 10 cycles

  @id:VZC-HAND-002 @req:04011.2:5.4.3.2.reason @req:04011.2:5.4.3.1.table10.controlling-zc @fault:reason-always-all-zcs @fault:always-names-first-zc
  Scenario: The VOBC leaves the first ZC for the reason "handover"
    When the train runs on until the VOBC asks the first ZC to deregister it
    Then the VOBC gives the played ZC the reason "handover"
    And the VOBC goes on reporting to the next ZC, which it names as controlling

  @id:VZC-HAND-003 @req:04011.2:5.4.3.2.reason @needs:setService @fault:reason-always-handover
  Scenario: A train that leaves both ZCs says so to both
    When the train is taken out of service, and so has to leave every ZC
    Then the VOBC gives the played ZC the reason "all ZCs"
    And the VOBC gives the next ZC the reason "all ZCs"

  @id:VZC-HAND-004 @req:04011.2:5.4.3.2.reason @fault:reason-always-all-zcs @fault:reason-always-handover
  Scenario: Leaving only the next ZC is neither a handover nor leaving all
    When the next ZC asks the VOBC to deregister
    Then the VOBC gives the next ZC the reason "other" if it stays with the first, and "all ZCs" if not
