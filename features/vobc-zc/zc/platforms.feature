@role:zc
Feature: Platform screen doors and buttons in the authority

  @id:ZC-PLATFORM-001 @req:04011.2:5.4.2.1.table4.psd @req:04011.2:5.4.2.1.table4.esb @fault:platforms-left-out
  Scenario: The PSD and ESB within the authority are listed
    Given a working link
    And the authority covers a platform with a PSD
    And the authority covers a platform with an ESB
    Then every packet of the device "lists the PSD and ESB of each platform within its authority"

  @id:ZC-PLATFORM-002 @req:04011.2:5.4.2.1.table4.psd @needs:setPsd @fault:psd-inverted
  Scenario Outline: A PSD that is <state> is reported so
    Given a working link
    And the authority covers a platform with a PSD
    When the PSD is <state>
    Then the authority shows the PSD as <state>

    Examples:
      | case | state             | PSD状态      | code |
      | 01   | notClosed         | 非关闭且锁闭 | 0x55 |
      | 02   | closed            | 关闭且锁闭   | 0xAA |
      | 03   | interlockReleased | 互锁解除     | 0xCC |

  @id:ZC-PLATFORM-003 @req:04011.2:5.4.2.1.table4.esb @needs:setEsb @fault:esb-inverted
  Scenario: An ESB is reported as it is
    Given a working link
    And the authority covers a platform with an ESB
    When the ESB is pressed
    Then the authority shows the ESB as pressed
    When the ESB is released
    Then the authority shows the ESB as released

  @id:ZC-PLATFORM-004 @req:04011.2:5.4.2.1.table4.note-e @req:04011.2:5.4.2.1.table4.psd @needs:setPsd @tour @fault:psd-shortens-authority
  Scenario: An open PSD does not shorten the authority
    Given a working link
    And the authority covers a platform with a PSD
    When the PSD is notClosed
    Then the authority is not shortened
    And the authority shows the PSD as notClosed

  @id:ZC-PLATFORM-005 @req:04011.2:5.4.2.1.table4.note-e @req:04011.2:5.4.2.1.table4.esb @needs:setEsb @fault:esb-shortens-authority
  Scenario: A pressed ESB does not shorten the authority
    Given a working link
    And the authority covers a platform with an ESB
    When the ESB is pressed
    Then the authority is not shortened
    And the authority shows the ESB as pressed

  @id:ZC-PLATFORM-006 @req:04011.2:5.4.2.1.table4.turnback-button @needs:setTurnbackButton @fault:turnback-button-ignored
  Scenario: The unattended turnback button reaches the train at its platform
    Given the train stands at a platform with unattended turnback
    And a working link
    Then the authority's "turnback button" is released
    When the turnback button is pressed
    Then the authority's "turnback button" is pressed
