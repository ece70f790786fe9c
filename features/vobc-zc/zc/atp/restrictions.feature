@role:zc @needs:commandRestriction @needs:clearRestrictions
Feature: Managing temporary restrictions (8.3, Tables 5 and 6)

  Background:
    Given a working link

  @id:ZC-ATP-TSR-001 @req:04018.1:9.2.3.table5.two-step @req:04018.1:8.3.1 @tour @fault:first-command-sets @fault:restriction-left-out
  Scenario: Setting takes two commands
    When the ZC acknowledges the first command to set a restriction
    Then the restriction stays without force
    When the ZC acknowledges the second command to set a restriction
    Then the restriction comes into force

  @id:ZC-ATP-TSR-002 @req:04018.1:9.2.3.table5.two-step @req:04018.1:8.3.1
  @fault:first-command-lifts @fault:second-command-suffices @fault:restriction-never-lifted
  Scenario: Lifting takes two commands, in their order
    Given a restriction that the ATS has set in two steps
    When the ATS sends a second command to lift the restriction
    Then the restriction stays in force
    When the ZC acknowledges the first command to lift a restriction
    Then the restriction stays in force
    When the ZC acknowledges the second command to lift a restriction
    Then the restriction goes out of force

  @id:ZC-ATP-TSR-003 @req:04018.1:9.2.4.table6.status @needs:readRestrictions @fault:restrictions-not-reported
  Scenario: The ATS is told which restrictions are in force
    Given a restriction that the ATS has set in two steps
    Then the ZC reports the restriction to the ATS as set
    When the ATS sends a first command to lift the restriction
    And the ATS sends a second command to lift the restriction
    Then the ZC reports the restriction to the ATS as lifted

  @id:ZC-ATP-TSR-004 @req:04018.1:8.3.4 @needs:restartWayside @needs:readRestrictions @needs:confirmRestrictions
  @fault:asks-no-confirmation @fault:works-unconfirmed @fault:confirmation-ignored
  Scenario: After a restart, restrictions wait for the operator's confirmation
    Given a restriction that the ATS has set in two steps
    When the ZC is restarted, and the train registers anew
    Then the ZC asks the ATS to confirm its restrictions
    When the ATS sends a first command to lift the restriction
    And the ATS sends a second command to lift the restriction
    Then no authority since the restart has left the stretch unrestricted
    When the operator confirms the ZC's restrictions
    Then restrictions can be set again

  @id:ZC-ATP-TSR-005 @req:04018.1:8.3.1.stored @needs:restartWayside @needs:confirmRestrictions @fault:restrictions-not-stored
  Scenario: A stored restriction outlasts a restart
    Given the ZC starts up with its stored restrictions
    And a restriction that the ATS has set in two steps
    When the ZC is restarted, and the train registers anew
    And the operator confirms the ZC's restrictions
    Then the restriction comes into force
