@role:zc
Feature: Deregistration that the ZC begins
  Bench control gives the ZC its reason. Without it the train reports a lost position, which is a reason for some ZCs.

  Background:
    Given a working link
    And the ZC has begun to deregister the train

  @id:ZC-DISMISS-001 @req:04011.2:5.4.2.3.note-2 @tour @fault:dismisses-once @fault:dismissal-accepts-position
  Scenario: The ZC repeats its request and takes no position report
    When the train reports its position
    Then the ZC repeats its deregistration request and takes nothing else

  @id:ZC-DISMISS-002 @req:04011.2:5.4.2.3.note-2 @fault:dismissal-accepts-registration
  Scenario: The ZC takes no registration request meanwhile
    When the train asks to register again on the same connection
    Then the ZC repeats its deregistration request and takes nothing else

  @id:ZC-DISMISS-003 @req:04011.2:5.4.2.3.note-2 @req:04011.2:5.4.3.2.deregister.b @fault:dismissal-ignores-deregistration
  Scenario: The train's deregistration ends the ZC's request
    When the train asks to deregister with the reason other
    Then the ZC confirms the deregistration

  @id:ZC-DISMISS-004 @req:04011.2:5.4.2.3.note-2 @fault:deregistration-never-ends
  Scenario: The timeout ends the ZC's request
    When the tester falls silent
    Then the ZC repeats its deregistration request until the timeout, and no longer
    And the device is still alive

  @id:ZC-DISMISS-005 @req:04011.2:5.4.2.3.note-1 @req:04011.2:5.4.2.3.table6 @fault:dismissal-with-control @fault:illegal-dismissal-command
  Scenario: The request follows Table 6 and travels without control messages
    Then every packet of the device "has a legal deregistration request, and no control message beside it"
