@role:zc
Feature: Platform screen doors and buttons in the authority

  Rule: 04011.2 5.4.2.1 Table 4 Each PSD and each emergency stop button (ESB) within the authority is listed with its state

    @id:ZC-PLATFORM-001 @req:04011.2:5.4.2.1.table4.psd @req:04011.2:5.4.2.1.table4.esb @fault:platforms-left-out
    Scenario: The PSD and ESB within the authority are listed
      Given a working link
      And the authority covers a platform with a PSD
      And the authority covers a platform with an ESB
      Then the monitors find no breach of the rule

    @id:ZC-PLATFORM-002 @req:04011.2:5.4.2.1.table4.psd @needs:setPsd @fault:psd-inverted
    Scenario Outline: A PSD that is <state> is reported so in the authority
      Given a working link
      And the authority covers a platform with a PSD
      When the bench sets "PSD" to <state>
      Then the ZC steadily sends a "movement authority" whose "state of that PSD" is <code>

      Examples:
        | case | state             | PSD状态      | code                                         |
        | 01   | notClosed         | 非关闭且锁闭 | 0x55                                         |
        | 02   | closed            | 关闭且锁闭   | 0xAA                                         |
        | 03   | interlockReleased | 互锁解除     | 0xCC or closed in a ZC without that function |

    @id:ZC-PLATFORM-003 @req:04011.2:5.4.2.1.table4.esb @needs:setEsb @fault:esb-inverted @fault:esb-opens-psd
    Scenario: An ESB is reported in the authority as pressed, and then as released
      Given a working link
      And the authority covers a platform with an ESB
      When the bench sets "ESB" to pressed
      Then the ZC steadily sends a "movement authority" whose "state of that ESB" is 0x55
      And the ZC steadily sends a "movement authority" whose "number of pressed ESBs" is 1
      And under 04011.2:5.4.2.1.table4.psd:
      And the ZC steadily sends a "movement authority" whose "number of open PSDs" is 0
      And under 04011.2:5.4.2.1.table4.esb:
      When the bench sets "ESB" to released
      Then the ZC steadily sends a "movement authority" whose "state of that ESB" is 0xAA

    @id:ZC-PLATFORM-020 @req:04011.2:5.4.2.1.table4.esb @fault:platform-dropped-once-front-is-out
    Scenario: A platform stays in the authority while the train is leaving it
      Given the train stands at the platform with its front just out
      And the train has run up to there under an authority
      Then the monitors find no breach of the rule

  Rule: 04011.2 5.4.2.1 Table 4 note e An active PSD or ESB area does not shorten the authority

    @id:ZC-PLATFORM-004 @req:04011.2:5.4.2.1.table4.note-e @req:04011.2:5.4.2.1.table4.psd @needs:setPsd @tour @fault:psd-shortens-authority
    @fault:psd-presses-esb @fault:psd-flickers
    Scenario: An open PSD does not shorten the authority
      Given a working link
      And the authority covers a platform with a PSD
      When the bench sets "PSD" to notClosed
      Then the ZC sends no "control message" whose "protection point" is absent or less than the earlier protection point
      And under 04011.2:5.4.2.1.table4.psd:
      And the ZC steadily sends a "movement authority" whose "state of that PSD" is notClosed
      And the ZC steadily sends a "movement authority" whose "number of open PSDs" is 1
      And under 04011.2:5.4.2.1.table4.esb:
      And the ZC steadily sends a "movement authority" whose "number of pressed ESBs" is 0

    @id:ZC-PLATFORM-005 @req:04011.2:5.4.2.1.table4.note-e @req:04011.2:5.4.2.1.table4.esb @needs:setEsb @fault:esb-shortens-authority
    Scenario: A pressed ESB does not shorten the authority
      Given a working link
      And the authority covers a platform with an ESB
      When the bench sets "ESB" to pressed
      Then the ZC sends no "control message" whose "protection point" is absent or less than the earlier protection point
      And under 04011.2:5.4.2.1.table4.esb:
      And the ZC steadily sends a "movement authority" whose "state of that ESB" is pressed

  Rule: 04011.2 5.4.2.1 Table 4 A train at a platform with unattended turnback is sent the state of its button

    @id:ZC-PLATFORM-006 @req:04011.2:5.4.2.1.table4.turnback-button @req:04018.1:9.4.4.table10 @needs:setTurnbackButton @fault:turnback-button-ignored
    Scenario: The unattended turnback button reaches the train at its platform
      Given the train stands at a platform with unattended turnback
      And a working link
      Then the ZC steadily sends a "movement authority" whose "turnback button" is 0xAA
      When the bench sets "turnback button" to pressed
      Then the ZC steadily sends a "movement authority" whose "turnback button" is 0x55
      When the bench sets "turnback button" to released
      Then the ZC steadily sends a "movement authority" whose "turnback button" is 0xAA
